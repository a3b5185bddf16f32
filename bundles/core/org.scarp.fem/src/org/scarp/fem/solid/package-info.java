/** Plane strain on six-node triangles, with beams, bars and interfaces. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.scarp.fem.solid;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
