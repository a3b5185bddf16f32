/** The GEF editor of a section. */
@NonNullByDefault(RETURN_TYPE)
package org.scarp.ui.editor;

import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
