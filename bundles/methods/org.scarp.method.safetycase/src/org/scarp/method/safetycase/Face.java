package org.scarp.method.safetycase;

import org.scarp.api.text.Text;

/** A side of the cofferdam. */
enum Face {
    WET("wet", Messages.WET_FACE),
    DRY("dry", Messages.DRY_FACE);

    final String key;
    final Text label;

    Face(String key, Text label) {
        this.key = key;
        this.label = label;
    }

    /** 1 if it slides towards the section's +x, else −1. */
    int direction(Profile profile) {
        return this == DRY ? profile.dry : -profile.dry;
    }

    /** Whether an x of the section lies on this side of the crest's far edge. */
    boolean holds(double x, Profile profile) {
        return this == DRY ? profile.dry * x >= profile.wetEdge.x() : profile.dry * x <= profile.dryEdge.x();
    }

    /** The section's x of the point of the face that lies about a depth below the crest. */
    double below(double depth, Profile profile) {
        Profile.Piece first = (this == DRY ? profile.dryFace : profile.wetFace).get(0);
        return profile.turned(first.at(Math.min(1, depth / first.height()))).x();
    }
}
