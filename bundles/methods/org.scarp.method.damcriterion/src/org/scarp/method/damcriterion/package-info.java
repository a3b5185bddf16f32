/** The stability criterion and the seismic cases of soil cofferdams. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.scarp.method.damcriterion;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
