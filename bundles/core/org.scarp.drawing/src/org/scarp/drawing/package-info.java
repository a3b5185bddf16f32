/** One description of a picture, made from sections and results, for the screen and for SVG. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.scarp.drawing;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
