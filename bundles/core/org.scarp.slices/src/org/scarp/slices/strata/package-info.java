/** Joins strata, and cuts them into vertical columns that show gaps and overlaps. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.scarp.slices.strata;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
