/** Rock that softens, dilates and weakens in time. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.scarp.method.softening;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
