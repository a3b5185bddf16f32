/** The schemes of the rules for a slope that is given by a few numbers. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.scarp.mechanics.vnimi.schemes;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
