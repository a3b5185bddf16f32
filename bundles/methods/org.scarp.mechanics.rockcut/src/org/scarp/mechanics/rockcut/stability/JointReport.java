package org.scarp.mechanics.rockcut.stability;

import java.util.ArrayList;
import java.util.List;
import org.scarp.api.text.Text;
import org.scarp.api.value.Flag;
import org.scarp.mechanics.rockcut.Listing;
import org.scarp.mechanics.rockcut.Term;
import org.scarp.mechanics.rockcut.Working;
import org.scarp.mechanics.rockcut.schemes.JointSet;
import org.scarp.mechanics.rockcut.schemes.Plane;
import org.scarp.mechanics.rockcut.schemes.Vector;
import org.scarp.mechanics.rockcut.schemes.Wedge;

/** Shows how the joints lie: tables, warnings and the stereonet. */
public final class JointReport {
    private static final Term OFFSET = Term.degrees("offset", "Δ", Messages.OFFSET);
    private static final Term APPARENT = Term.degrees("apparent", "βa", Messages.APPARENT);
    private static final Term TREND = Term.degrees("trend", "A", Messages.TREND);

    private JointReport() {}

    /** The line in which two sets meet. */
    record Crossing(JointSet first, JointSet second, Vector line) {}

    public static void add(Jointing jointing, Working working) {
        if (jointing.sets().isEmpty()) {
            return;
        }
        working.result()
                .table(new Listing<>("sets", Messages.SETS_TITLE, jointing.sets())
                        .words("name", Messages.SET_NAME, JointSet::name)
                        .numbers(SetInputs.DIP_TERM, JointSet::dip)
                        .numbers(SetInputs.DIRECTION_TERM, JointSet::direction)
                        .numbers(OFFSET, set -> Math.min(jointing.offset(set), 180 - jointing.offset(set)))
                        .numbers(APPARENT, set -> set.dip() == 90 ? Double.NaN : jointing.apparentDip(set))
                        .numbers(Term.DESIGN_FRICTION, set -> set.strength().phi())
                        .words(
                                "orientation",
                                Messages.ORIENTATION,
                                set -> jointing.orientation(set).option())
                        .build());
        List<Crossing> crossings = crossings(jointing.sets());
        if (!crossings.isEmpty()) {
            working.result()
                    .table(new Listing<>("intersections", Messages.LINES_TITLE, crossings)
                            .words(
                                    "sets",
                                    Messages.PAIR,
                                    pair -> Text.format("{0} + {1}", pair.first.name(), pair.second.name()))
                            .numbers(Wedge.PLUNGE, pair -> pair.line.plunge())
                            .numbers(TREND, pair -> pair.line.trend())
                            .words(
                                    "wedge",
                                    Messages.DAYLIGHTS,
                                    pair -> new Flag(jointing.formWedge(pair.first, pair.second)))
                            .build());
        }
        jointing.sets().forEach(set -> warn(jointing, set, working));
        working.result().sketch(Stereonet.of(jointing, crossings));
    }

    private static List<Crossing> crossings(List<JointSet> sets) {
        List<Crossing> crossings = new ArrayList<>();
        for (int i = 0; i < sets.size(); i++) {
            for (JointSet other : sets.subList(i + 1, sets.size())) {
                Vector line = sets.get(i).normal().cross(other.normal());
                if (line.length() > 1e-7) {
                    crossings.add(new Crossing(sets.get(i), other, line));
                }
            }
        }
        return crossings;
    }

    private static void warn(Jointing jointing, JointSet set, Working working) {
        Orientation orientation = jointing.orientation(set);
        // Goodman and Bray's condition for slip between steep slabs.
        if (orientation == Orientation.INTO_HILL
                && 90 - set.dip() + set.strength().phi() < jointing.alpha()) {
            working.warn(Messages.TOPPLING, set.name());
        }
        Plane plane = jointing.plane(set);
        if (orientation == Orientation.CROSSING && plane.slides() && plane.dip() < jointing.alpha()) {
            working.note(Messages.OBLIQUE, set.name());
        }
    }
}
