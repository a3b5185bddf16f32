/** Controls that know nothing of the model: forms, grids and pictures. */
@NonNullByDefault(RETURN_TYPE)
package org.scarp.ui.widgets;

import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
