/** Sliding prisms cut into blocks, their equilibrium, and the search for the worst. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.scarp.mechanics.vnimi.blocks;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
