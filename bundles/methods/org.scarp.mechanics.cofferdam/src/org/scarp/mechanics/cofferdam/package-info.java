/** The formulas of soil cofferdams that calculators, safety case and wizard share. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.scarp.mechanics.cofferdam;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
