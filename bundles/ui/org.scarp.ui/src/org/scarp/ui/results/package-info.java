/** The views of results. */
@NonNullByDefault(RETURN_TYPE)
package org.scarp.ui.results;

import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
