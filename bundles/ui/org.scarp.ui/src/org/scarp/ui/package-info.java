/** The workbench application: window, menus and dialogs. SWT, JFace and GEF carry no null annotations, so parameters have none. */
@NonNullByDefault(RETURN_TYPE)
package org.scarp.ui;

import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
