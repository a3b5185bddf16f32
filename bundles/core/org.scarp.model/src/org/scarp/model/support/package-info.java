/** What the generated model does not say: units, ranges, labels, and what a scenario sees. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.scarp.model.support;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
