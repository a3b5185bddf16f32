package org.scarp.mechanics.rockcut.stability;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.scarp.api.text.Text;
import org.scarp.mechanics.rockcut.schemes.JointSet;
import org.scarp.mechanics.rockcut.schemes.Plane;
import org.scarp.mechanics.rockcut.schemes.Scheme;
import org.scarp.mechanics.rockcut.schemes.Vector;
import org.scarp.mechanics.rockcut.schemes.Wedge;
import org.scarp.mechanics.slope.Degrees;

/**
 * The joints of a face, at design strengths: how they lie, and which schemes of table 1 they call for.
 *
 * @param direction the azimuth towards which the face dips
 */
public record Jointing(double alpha, double direction, List<JointSet> sets) {
    /** A set whose strike is nearer than this to the face's runs along it. */
    private static final double ALONG = 30;

    private static final double ROUNDING = 1e-9;

    /**
     * A scheme with its sets, the lower one first.
     *
     * @param beyond whether table 1 does not ask for it. Its conditions leave gaps: beds a little flatter than the face
     *     or a little steeper than ρj would stand far higher than their neighbours. So mechanisms run wherever they can
     *     form.
     */
    public record Choice(Scheme scheme, List<JointSet> sets, boolean beyond) {
        public Text names() {
            return Text.join(" + ", sets.stream().map(JointSet::name).toList());
        }
    }

    /** The angle between the dip directions, from 0 to 180°. */
    double offset(JointSet set) {
        return Math.abs(Math.IEEEremainder(set.direction() - direction, 360));
    }

    public Orientation orientation(JointSet set) {
        if (set.dip() == 0 || set.dip() == 90) {
            return set.dip() == 0 ? Orientation.HORIZONTAL : Orientation.VERTICAL;
        }
        if (offset(set) < ALONG - ROUNDING) {
            return set.dip() > set.strength().phi() + ROUNDING ? Orientation.UNFAVOURABLE : Orientation.FLAT;
        }
        return offset(set) > 180 - ALONG + ROUNDING ? Orientation.INTO_HILL : Orientation.CROSSING;
    }

    public boolean isFavourable() {
        return sets.stream().noneMatch(set -> orientation(set) == Orientation.UNFAVOURABLE);
    }

    /** Positive towards the cut. */
    double apparentDip(JointSet set) {
        double cosine = Degrees.cos(offset(set));
        return Math.toDegrees(Math.atan2(Degrees.sin(set.dip()) * cosine, Degrees.cos(set.dip())));
    }

    /** A set that runs along the face and dips to the cut keeps its true dip. */
    Plane plane(JointSet set) {
        return new Plane(offset(set) < ALONG - ROUNDING ? set.dip() : apparentDip(set), set.strength());
    }

    /** ω, the angle between the face and a set. */
    private double toFace(JointSet set) {
        return Math.toDegrees(Math.acos(Math.max(-1, Math.min(1, set.normal().dot(Vector.normal(alpha, direction))))));
    }

    /** The mass itself is always checked, since no set can make a slope stronger. */
    public List<Choice> choices(boolean weatheredLayer) {
        List<Choice> choices = new ArrayList<>();
        Scheme mass = alpha == 90 ? Scheme.I : sets.isEmpty() ? Scheme.XII : Scheme.IX;
        choices.add(new Choice(mass, List.of(), false));
        for (int i = 0; i < sets.size(); i++) {
            JointSet set = sets.get(i);
            if (orientation(set) == Orientation.UNFAVOURABLE) {
                addUnfavourable(set, choices);
            }
            if (alpha < 90 && canBeBase(set)) {
                boolean asked = !plane(set).slides()
                        && toFace(set) <= 90 - set.strength().phi() + ROUNDING;
                choices.add(new Choice(Scheme.X, List.of(set), !asked));
            }
            sets.subList(i + 1, sets.size()).stream()
                    .filter(other -> formWedge(set, other))
                    .forEach(other -> choices.add(new Choice(Scheme.XI, List.of(set, other), false)));
        }
        if (weatheredLayer) {
            choices.add(new Choice(Scheme.XIII, List.of(), false));
        }
        choices.sort(Comparator.comparing(Choice::scheme));
        return choices;
    }

    boolean formWedge(JointSet first, JointSet second) {
        return Wedge.of(alpha, direction, 1, first, second).isPresent();
    }

    /** Whether a body can slide out of the face on a set, taken as a plane of the section. */
    private boolean canBeBase(JointSet set) {
        if (set.dip() == 90 || plane(set).dip() >= alpha - ROUNDING) {
            return false;
        }
        return orientation(set) != Orientation.CROSSING
                || set.dip() <= set.strength().phi()
                || !plane(set).slides() && toFace(set) <= 90 - set.strength().phi();
    }

    private void addUnfavourable(JointSet set, List<Choice> choices) {
        boolean undercut = set.dip() < alpha - ROUNDING;
        boolean steep = set.dip() > alpha + ROUNDING;
        choices.add(new Choice(steep ? Scheme.V : Scheme.IV, List.of(set), undercut));
        if (undercut) {
            choices.add(new Choice(alpha == 90 ? Scheme.II : Scheme.III, List.of(set), false));
        }
        for (JointSet other : sets) {
            if (undercut && orientation(other) == Orientation.INTO_HILL) {
                choices.add(new Choice(Scheme.VIII, List.of(set, other), false));
            }
            if (canBeBase(other) && plane(other).dip() < set.dip() - ROUNDING) {
                boolean towardsCut = other.dip() > 0 && offset(other) < ALONG - ROUNDING;
                choices.add(new Choice(steep ? Scheme.VII : Scheme.VI, List.of(other, set), undercut || !towardsCut));
            }
        }
    }
}
