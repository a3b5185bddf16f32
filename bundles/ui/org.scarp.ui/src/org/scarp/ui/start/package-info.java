/** The welcome page and the wizard. */
@NonNullByDefault(RETURN_TYPE)
package org.scarp.ui.start;

import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
