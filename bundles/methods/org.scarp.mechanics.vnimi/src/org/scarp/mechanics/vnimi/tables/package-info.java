/** Tables of the rules that several methods read. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.scarp.mechanics.vnimi.tables;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
