/** Text that is translated when it is shown, and numbers as people write them. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.scarp.api.text;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
