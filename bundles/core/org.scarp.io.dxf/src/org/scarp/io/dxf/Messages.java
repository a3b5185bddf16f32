package org.scarp.io.dxf;

import org.scarp.api.text.Phrase;

/** What is wrong with a drawing, and what is left out of it. */
enum Messages implements Phrase {
    DWG,
    NOT_DXF,
    AT_LINE,
    AT_BYTE,
    BAD_CODE,
    BAD_NUMBER,
    CUT_SHORT,
    NO_ENTITIES,
    TOO_LARGE,
    TOO_MUCH,
    TOO_MANY_NAMES,
    BLOCK_IN_ITSELF,
    NESTED_TOO_DEEP,
    LEFT_OUT,
    NOT_IN_MODEL,
    DAMAGED,
    MISSING_BLOCKS,
    TOO_FAR,
    NOT_FLAT
}
