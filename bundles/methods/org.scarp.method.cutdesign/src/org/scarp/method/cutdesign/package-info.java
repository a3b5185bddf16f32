/** A rock cut from its survey to its outline. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.scarp.method.cutdesign;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
