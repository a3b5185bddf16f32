/** What a method answers: values, tables, charts, drawings, verdicts, findings and steps. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.scarp.api.result;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
