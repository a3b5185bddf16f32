package org.scarp.mechanics.slope;

import java.util.ArrayList;
import java.util.List;
import org.scarp.api.geometry.Point;

/**
 * Closed forms that the VNIMI rules and the TsNIIS guidelines share. The toe is at the origin, and x runs into the
 * hill.
 */
public final class Fisenko {
    private Fisenko() {}

    /**
     * Cm = Cj + (C − Cj) / (1 + a ln(H / l)). The two documents give values of a that differ tenfold for the same rock,
     * so it has no default here.
     */
    public static double massCohesion(double sample, double joint, double a, double height, double blockSize) {
        return joint + (sample - joint) / (1 + a * Math.log(height / blockSize));
    }

    /** The limit height of a face that undercuts a plane: h′ / (1 − √(cot α tan β)). It needs β < α. */
    public static double undercutHeight(double heldDepth, double alpha, double dip) {
        return heldDepth / (1 - Math.sqrt(Degrees.cot(alpha) * Degrees.tan(dip)));
    }

    /** The width of the sliding prism behind the crest. It is not positive where the slope is too low for one. */
    public static double prismWidth(double height, double alpha, ShearStrength rock, double gamma) {
        double chord = Degrees.tan((alpha + rock.phi()) / 2);
        return (2 * height * (1 - Degrees.cot(alpha) * chord) - 2 * rock.crackDepth(gamma))
                / (Degrees.cot(rock.epsilon()) + chord);
    }

    /**
     * The nodes of a circular arc in chords of equal turning, from its upper end to its lower end.
     *
     * @param upperDip the inclination of the tangent at the upper end; that at the lower end follows from the chord
     */
    public static List<Point> arc(Point upper, double upperDip, Point lower, int chords) {
        double chord = Math.atan2(upper.y() - lower.y(), upper.x() - lower.x());
        double half = Math.toRadians(upperDip) - chord;
        double span = upper.distanceTo(lower);
        List<Point> nodes = new ArrayList<>(List.of(upper));
        for (int i = 1; i < chords; i++) {
            double share = (double) i / chords;
            double reach = span * (Math.abs(half) < 1e-9 ? share : Math.sin(half * share) / Math.sin(half));
            double dip = chord + half * (1 - share);
            nodes.add(new Point(upper.x() - reach * Math.cos(dip), upper.y() - reach * Math.sin(dip)));
        }
        nodes.add(lower);
        return nodes;
    }
}
