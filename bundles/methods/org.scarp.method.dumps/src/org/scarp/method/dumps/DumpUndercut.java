package org.scarp.method.dumps;

import static org.scarp.mechanics.vnimi.Symbols.ALPHA;
import static org.scarp.mechanics.vnimi.Symbols.COHESION;
import static org.scarp.mechanics.vnimi.Symbols.GAMMA;
import static org.scarp.mechanics.vnimi.Symbols.HEIGHT;
import static org.scarp.mechanics.vnimi.Symbols.PHI;
import static org.scarp.mechanics.vnimi.Symbols.REQUIRED;
import static org.scarp.mechanics.vnimi.Working.metres;
import static org.scarp.mechanics.vnimi.Working.number;

import java.util.List;
import java.util.function.DoubleFunction;
import org.scarp.api.geometry.Point;
import org.scarp.api.input.Arguments;
import org.scarp.api.input.Parameter;
import org.scarp.api.input.Range;
import org.scarp.api.result.Origin;
import org.scarp.api.result.Refusal;
import org.scarp.api.value.Unit;
import org.scarp.mechanics.slope.Degrees;
import org.scarp.mechanics.slope.ShearStrength;
import org.scarp.mechanics.vnimi.Rule;
import org.scarp.mechanics.vnimi.Symbols;
import org.scarp.mechanics.vnimi.Vnimi;
import org.scarp.mechanics.vnimi.Working;
import org.scarp.mechanics.vnimi.blocks.ForcePolygon;
import org.scarp.mechanics.vnimi.blocks.Mechanism;
import org.scarp.mechanics.vnimi.blocks.Trial;
import org.scarp.mechanics.vnimi.schemes.Homogeneous;
import org.scarp.mechanics.vnimi.schemes.LimitState;
import org.scarp.mechanics.vnimi.schemes.Scheme;
import org.scarp.mechanics.vnimi.schemes.Site;
import org.scarp.mechanics.vnimi.schemes.Unknowns;
import org.scarp.mechanics.vnimi.schemes.Wall;

/** Section 9.2: how high a cut may be made in the toe of a dump on a strong base. */
public final class DumpUndercut extends Rule {
    private static final Parameter<Double> CUT = Parameter.number(
            "alphaCut", Messages.CUT_ANGLE, Unit.DEGREE, Range.atLeast(40).atMost(90));

    /** Fisenko's surface from the toe of the cut, with its head anywhere on the dump above. */
    private record ThroughCut(double angle) implements Scheme {
        @Override
        public Trial worst(Site site, double factor) {
            Wall wall = site.wall();
            ShearStrength design = wall.rock().reduced(factor);
            double crack = design.crackDepth(wall.gamma());
            Point edge = wall.face().get(1);
            double reach = wall.crest().x() + wall.height() - edge.x();
            return Trial.worst(
                    share -> {
                        Point head = site.under(edge.x() + reach * share * share * share, crack);
                        Point toe = new Point(0, 0);
                        Trial worst = Homogeneous.BY_POLYGON.trial(site, factor, head, toe, angle - design.epsilon());
                        return worst.or(Trial.worst(
                                bulge -> new ForcePolygon()
                                        .trial(
                                                site.massif(),
                                                new Mechanism(head)
                                                        .arc(
                                                                Mechanism.dip(head, toe) + bulge,
                                                                toe,
                                                                8,
                                                                any -> design.phi()),
                                                factor),
                                0.5,
                                30,
                                3));
                    },
                    0.01,
                    1,
                    14);
        }
    }

    public DumpUndercut() {
        super(
                Messages.UNDERCUT_SUMMARY,
                Origin.SUBSTITUTE,
                Vnimi.clause("9.2"),
                Messages.UNDERCUT_REMARK,
                HEIGHT,
                ALPHA,
                CUT,
                REQUIRED,
                COHESION,
                PHI,
                GAMMA);
    }

    @Override
    protected void calculate(Arguments arguments, Working working) {
        double height = arguments.get(HEIGHT);
        double angle = arguments.get(CUT);
        double required = arguments.get(REQUIRED);
        if (arguments.get(COHESION) == 0) {
            throw Refusal.noSolution(Messages.COHESIONLESS);
        }
        if (angle <= arguments.get(ALPHA)) {
            throw Refusal.invalidInput(Messages.CUT_FLATTER);
        }
        Scheme scheme = new ThroughCut(angle);
        DoubleFunction<Wall> walls = cut -> {
            Point edge = new Point(cut * Degrees.cot(angle), cut);
            return Wall.dry(
                    List.of(
                            new Point(0, 0),
                            edge,
                            new Point(edge.x() + (height - cut) * Degrees.cot(arguments.get(ALPHA)), height)),
                    arguments.get(GAMMA),
                    Symbols.rock(arguments));
        };
        double most = 0.999 * height;
        double found = Unknowns.limit(
                        cut -> scheme.reserve(walls.apply(cut).site(), required),
                        most / 4,
                        2,
                        Math.min(0.1, most / 4),
                        most,
                        Messages.NO_CUT)
                .orElse(height);
        double crack = Symbols.rock(arguments).reduced(required).crackDepth(arguments.get(GAMMA));
        double cut = angle == 90 ? Math.min(found, crack) : found;
        working.value("h", "h", Messages.CUT_HEIGHT, metres(cut))
                .derive(
                        "Hprime",
                        Messages.RELATIVE_HEIGHT,
                        number(cut / crack),
                        "H′ = h / H90",
                        "{0} / {1}",
                        cut,
                        crack);
        if (angle == 90 && found < 0.99 * Math.min(crack, height)) {
            working.note(Messages.BELOW_CRACK);
        }
        Wall wall = walls.apply(Math.min(cut, most));
        Unknowns.factor(scheme, wall)
                .ifPresent(factor -> LimitState.of(scheme, wall, factor)
                        .describe(working, "undercut", Messages.DUMP_UNDERCUT, required));
    }
}
