/** Starts the OSGi framework. It runs outside it, on the JDK alone. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.scarp.launcher;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
