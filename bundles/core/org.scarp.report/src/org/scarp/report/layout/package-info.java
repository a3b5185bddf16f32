/** Sets a report on A4 pages with the shipped fonts. Lengths are in points, and y runs down. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.scarp.report.layout;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
