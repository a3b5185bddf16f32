/** Saves reports, drawings and tables, with the dialogs that this takes. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.scarp.ui.export;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
