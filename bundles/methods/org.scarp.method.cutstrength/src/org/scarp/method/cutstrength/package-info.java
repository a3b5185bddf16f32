/** Strengths of rock and joints to the TsNIIS guidelines. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.scarp.method.cutstrength;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
