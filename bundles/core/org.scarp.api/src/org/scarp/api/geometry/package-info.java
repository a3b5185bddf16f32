/** Plane geometry in metres, x to the right and y up. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.scarp.api.geometry;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
