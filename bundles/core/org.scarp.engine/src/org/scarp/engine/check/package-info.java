/** The input check, and the snapshot that is taken of checked input. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.scarp.engine.check;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
