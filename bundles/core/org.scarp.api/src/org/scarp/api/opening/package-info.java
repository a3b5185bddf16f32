/**
 * An underground opening with its rock and support. Stresses and moduli are in MPa here, and compression is positive.
 */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.scarp.api.opening;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
