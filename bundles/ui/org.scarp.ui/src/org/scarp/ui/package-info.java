/** The workbench: window, menus and dialogs. In this bundle, as in SWT and GEF, parameters have no null annotation. */
@NonNullByDefault(RETURN_TYPE)
package org.scarp.ui;

import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
