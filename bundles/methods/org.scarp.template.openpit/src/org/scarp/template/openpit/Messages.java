package org.scarp.template.openpit;

import org.scarp.api.text.Phrase;

/** Texts of the wizards. */
enum Messages implements Phrase {
    PIT_WALL,
    PIT_WALL_SUMMARY,
    DUMP,
    DUMP_SUMMARY,
    BENCHES,
    BENCH_HEIGHT,
    TIERS,
    TIER_HEIGHT,
    FACE_ANGLE,
    BERM,
    TILT,
    DEPTH,
    ROCK_MASS,
    WASTE,
    FOUNDATION,
    TOO_STEEP,
    WHOLE_WALL
}
