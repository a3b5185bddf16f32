/** Turns typed values into a method's arguments, and back. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.scarp.engine.input;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
