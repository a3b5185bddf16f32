/** Reads surfaces in three dimensions from Surfer grids and from points. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.scarp.engine.relief;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
