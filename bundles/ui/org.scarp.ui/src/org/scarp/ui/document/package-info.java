/** An open project: its edits, their history, and its calculations. */
@NonNullByDefault(RETURN_TYPE)
package org.scarp.ui.document;

import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
