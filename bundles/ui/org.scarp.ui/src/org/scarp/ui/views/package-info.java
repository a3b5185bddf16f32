/** The views around the editor. */
@NonNullByDefault(RETURN_TYPE)
package org.scarp.ui.views;

import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
