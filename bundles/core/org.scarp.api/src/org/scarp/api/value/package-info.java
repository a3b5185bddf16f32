/** Quantities, units, and the values that results and tables hold. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.scarp.api.value;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
