/** Quality triangles over a section, and what is read off them. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.scarp.fem.mesh;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
