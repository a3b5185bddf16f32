/** Opening, saving, autosave and recovery. */
@NonNullByDefault(RETURN_TYPE)
package org.scarp.ui.files;

import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
