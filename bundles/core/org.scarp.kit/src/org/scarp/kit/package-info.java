/** The checks that any method must pass: {@code scarp test}. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.scarp.kit;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
