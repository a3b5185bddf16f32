/** Runs one analysis many times: to sweep an input, or to solve for it. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.scarp.engine.study;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
