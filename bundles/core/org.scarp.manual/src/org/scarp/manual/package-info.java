/** The manual, as it comes with the product. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.scarp.manual;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
