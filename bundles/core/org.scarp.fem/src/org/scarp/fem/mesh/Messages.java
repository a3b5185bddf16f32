package org.scarp.fem.mesh;

import org.scarp.api.text.Phrase;

/** The texts of meshing. */
enum Messages implements Phrase {
    TOO_CLOSE
}
