/** Reads the lines of a DXF drawing, as Autodesk's DXF Reference describes them. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.scarp.io.dxf;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
