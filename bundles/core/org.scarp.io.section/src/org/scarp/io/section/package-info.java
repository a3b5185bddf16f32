/** Makes sections and materials from drawings, points, borehole logs and scans. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.scarp.io.section;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
