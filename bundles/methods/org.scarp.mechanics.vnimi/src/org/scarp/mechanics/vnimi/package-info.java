/** What all methods of the VNIMI rules share: citations, parameters and the way they show their working. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.scarp.mechanics.vnimi;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
