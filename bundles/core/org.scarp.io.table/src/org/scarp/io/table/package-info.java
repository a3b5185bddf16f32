/** Reads tables from CSV, XLSX and pasted text. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.scarp.io.table;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
