/** The immutable snapshot of a section in one scenario. Units are m, kN, kPa and degrees. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.scarp.api.section;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
