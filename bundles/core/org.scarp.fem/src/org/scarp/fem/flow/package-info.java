/** Seepage on three-node triangles. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.scarp.fem.flow;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
