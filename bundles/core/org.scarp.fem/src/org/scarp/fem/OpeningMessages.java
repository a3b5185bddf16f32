package org.scarp.fem;

import org.scarp.api.text.Phrase;

/** Texts about the rock around an opening. */
enum OpeningMessages implements Phrase {
    NO_COVER,
    TOO_FINE,
    OVERSTRESSED,
    ZONE_TOO_LARGE,
    ZONE_AT_SURFACE,
    TRIANGLES,
    EQUATIONS,
    MOBILISED,
    MAJOR,
    MINOR,
    DISPLACEMENT,
    PLASTIC_STRAIN,
    MESH
}
