/** A report as every format sees it: blocks of finished text, with no markup. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.scarp.report.document;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
