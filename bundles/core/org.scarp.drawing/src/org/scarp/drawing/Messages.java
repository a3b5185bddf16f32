package org.scarp.drawing;

import org.scarp.api.text.Phrase;

/** Words on drawings. */
enum Messages implements Phrase {
    ENTRY,
    EXIT,
    INPUT_LOW,
    INPUT_HIGH,
    FROM_START,
    OUTLINE_LAYER,
    CONTOUR_LAYER,
    MESH_LAYER,
    LINES_LAYER,
    NOTES_LAYER,
    TEXT_LAYER
}
