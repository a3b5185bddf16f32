/**
 * What the editor's gestures do to the model. Each edit is called inside one undoable step, and one that cannot be made
 * throws a {@link org.scarp.api.result.Refusal} that says why.
 */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.scarp.editing;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
