/** The command line, which is also how the workbench is started. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.scarp.cli;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
