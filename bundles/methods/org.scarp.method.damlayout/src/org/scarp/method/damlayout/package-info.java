/** Layout, junction and settlement of soil cofferdams. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.scarp.method.damlayout;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
