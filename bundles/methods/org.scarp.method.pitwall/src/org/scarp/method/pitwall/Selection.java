package org.scarp.method.pitwall;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.scarp.api.text.Phrase;

/** Table 3.1: the schemes that the rules ask for. A homogeneous slope is always among them. */
record Selection(List<Phrase> schemes, boolean uncovered) {
    static final double OBLIQUE = 20;
    static final double GENTLE = 25;
    static final double STEEP = 70;
    static final double LEVEL = 5;
    private static final double INTO_WALL = -50;

    /** Beds as they lie in the section, with the design friction angle of their contacts. */
    record Beds(double dip, double phi, boolean plastic, boolean folded, boolean oblique) {}

    static boolean topples(double dip) {
        return dip >= STEEP || dip <= INTO_WALL;
    }

    static Selection of(double alpha, Optional<Beds> given) {
        List<Phrase> schemes = new ArrayList<>(List.of(Messages.HOMOGENEOUS_SLOPE));
        boolean uncovered = false;
        if (given.isPresent()) {
            Beds beds = given.get();
            double dip = beds.dip();
            if (topples(dip)) {
                schemes.add(Messages.TOPPLING_CORRECTION);
            }
            if (beds.folded()) {
                schemes.add(Messages.SYNCLINE_TRANSFER);
            }
            if (beds.oblique()) {
                schemes.add(Messages.DIAGONAL_BEDDING_3D);
            }
            if (dip > beds.phi() && alpha > dip) {
                schemes.add(Messages.UNDERCUT_BENCH_HEIGHT);
            } else if (dip > beds.phi() && dip < STEEP) {
                schemes.add(alpha == dip ? Messages.BEDDING_PARALLEL_SLOPE : Messages.STEEP_CONCORDANT_BEDDING);
            } else if (dip <= beds.phi() && dip >= GENTLE) {
                uncovered = true;
            } else if (alpha > dip && Math.abs(dip) < GENTLE && (dip > LEVEL || beds.plastic())) {
                schemes.add(Messages.GENTLE_BEDDING);
            }
        }
        return new Selection(schemes, uncovered);
    }
}
