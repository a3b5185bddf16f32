/** The Plugins page, and installing a method. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.scarp.ui.plugins;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
