/** Makes the rows of forms and grids from the model's classes and from declared parameters. */
@NonNullByDefault(RETURN_TYPE)
package org.scarp.ui.forms;

import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
