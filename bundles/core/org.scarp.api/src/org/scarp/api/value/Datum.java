package org.scarp.api.value;

import org.scarp.api.text.Text;

/** One value of a result, or one cell of a table. */
public sealed interface Datum extends Text permits Amount, Flag, Option, Words, Blank {}
