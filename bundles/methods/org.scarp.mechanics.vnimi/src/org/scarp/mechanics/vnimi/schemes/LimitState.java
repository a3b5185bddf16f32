package org.scarp.mechanics.vnimi.schemes;

import static org.scarp.mechanics.vnimi.Working.metres;
import static org.scarp.mechanics.vnimi.Working.number;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import org.scarp.api.geometry.Curve;
import org.scarp.api.input.Parameter;
import org.scarp.api.result.Verdict;
import org.scarp.api.section.Contact;
import org.scarp.api.section.Strength;
import org.scarp.api.text.Text;
import org.scarp.api.value.Amount;
import org.scarp.mechanics.slope.ShearStrength;
import org.scarp.mechanics.vnimi.Terms;
import org.scarp.mechanics.vnimi.Vnimi;
import org.scarp.mechanics.vnimi.Working;
import org.scarp.mechanics.vnimi.blocks.ForcePolygon;
import org.scarp.mechanics.vnimi.blocks.FreeSearch;
import org.scarp.mechanics.vnimi.blocks.Massif;
import org.scarp.mechanics.vnimi.blocks.SearchLimits;
import org.scarp.mechanics.vnimi.blocks.Trial;

/** A wall at the factor at which a scheme's reserve runs out, and all that is shown of it. */
public record LimitState(Scheme scheme, Wall wall, double factor, Trial trial) {
    /** Whether to try freely shaped surfaces as well. */
    public static final Parameter<Boolean> CROSS_CHECK = Parameter.flag("crossCheck", Messages.CROSS_CHECK, true);
    /** A freely shaped surface is reported if it is worse by more than this share. */
    static final double NOTICED = 0.05;

    public static LimitState of(Scheme scheme, Wall wall, double factor) {
        Site site = scheme.site(wall);
        Trial trial = Unknowns.atLimit(own -> scheme.worst(site, own), factor);
        // A search may come upon a worse surface only past its limit. That surface then gives its own, lower factor.
        if (scheme.isFree() && trial.solver().upright() && trial.reserve() < -1e-3) {
            double lower = Unknowns.factor(own -> trial.at(own).reserve()).orElse(factor);
            return new LimitState(scheme, wall, lower, trial.at(lower));
        }
        return new LimitState(scheme, wall, factor, trial);
    }

    /** @param id starts the ids of the section that it is opened as */
    public void describe(Working working, String id, Text title, double required) {
        Unknowns.requireClosure(trial);
        ShearStrength design = working.design(wall.rock(), factor, false);
        if (wall.wetness() > 0 && wall.gradient() == 0) {
            working.warn(Messages.LEVEL_WATER);
        }
        trial.prism()
                .ifPresent(prism -> working.value(
                        "a",
                        "a",
                        Terms.PRISM_WIDTH,
                        metres(Math.max(0, prism.entry().x() - wall.crest().x()))));
        working.crackDepth(design, wall.gamma());
        if (design.c() > 0) {
            working.citing(Vnimi.appendix("1"))
                    .derive(
                            "A",
                            Terms.CHART_HEIGHT,
                            number(wall.gamma() * wall.height() / design.c()),
                            "A = γ H / Cn",
                            "{0} · {1} / {2}",
                            wall.gamma(),
                            wall.height(),
                            design.c());
        }
        scheme.explain(wall, factor, working);
        trial.prism().ifPresent(prism -> {
            WallDrawing drawing = new WallDrawing(wall, prism, scheme.weakness(wall, prism));
            working.result().sketch(drawing.sketch(title));
            trial.explain(working.result());

            working.result().proposal(drawing.section(id, title, required));
        });
    }

    /** The scheme's surfaces are prescribed. This tries free ones on the same wall, and warns of a much worse one. */
    public void crossCheck(Working working, OptionalDouble required) {
        Optional<Scheme.Weakness> weakness = trial.prism().flatMap(prism -> scheme.weakness(wall, prism));
        double depth = trial.prism().stream()
                .flatMap(prism -> prism.nodes().stream())
                .mapToDouble(node -> -node.y())
                .max()
                .orElse(0);
        Massif massif = wall.site(
                        weakness.stream()
                                .filter(weak -> Curve.isFunction(weak.line()))
                                .map(weak -> new Contact(
                                        "",
                                        new Curve(weak.line()),
                                        new Strength.MohrCoulomb(
                                                weak.strength().c(),
                                                weak.strength().phi())))
                                .toList(),
                        Math.max(0, depth))
                .massif();
        FreeSearch search = new FreeSearch(new ForcePolygon(), massif, SearchLimits.NONE);
        DoubleFunction<Trial> trials =
                own -> search.worst(own, working.progress().part(1, 1));
        double threshold = factor * (1 - NOTICED);
        if (trials.apply(threshold).reserve() >= 0) {
            return;
        }
        double free = Unknowns.limit(
                        own -> trials.apply(own).reserve(),
                        threshold,
                        1.15,
                        factor / 100,
                        threshold,
                        Messages.FAILS_ANYHOW)
                .orElse(threshold);
        working.value("nFree", "", Messages.FREE_FACTOR, Amount.factor(free))
                .warn(Messages.FREE_WORSE, Amount.factor(free), Amount.factor(factor));
        required.ifPresent(least -> working.result()
                .verdict(Verdict.atLeast(
                        "free", Messages.FREE_MEETS, Amount.factor(free), Amount.factor(least), Vnimi.OWN)));
        trials.apply(free)
                .prism()
                .ifPresent(prism -> working.result()
                        .sketch(new WallDrawing(wall, prism, weakness).sketch("free", Messages.FREE_SURFACE)));
    }
}
