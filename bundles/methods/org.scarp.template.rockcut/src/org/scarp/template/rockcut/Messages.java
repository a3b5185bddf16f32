package org.scarp.template.rockcut;

import org.scarp.api.text.Phrase;

/** Texts of the wizard. */
enum Messages implements Phrase {
    ROCK_CUT,
    SUMMARY,
    HEIGHT,
    ANGLE,
    DIP,
    JOINT_COHESION,
    JOINT_FRICTION,
    ROCK_MASS,
    JOINT,
    ALONG_JOINT,
    NO_DAYLIGHT,
    GROUP
}
