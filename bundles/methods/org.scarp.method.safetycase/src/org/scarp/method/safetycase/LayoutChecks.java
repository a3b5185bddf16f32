package org.scarp.method.safetycase;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.scarp.api.geometry.Point;
import org.scarp.api.input.Arguments;
import org.scarp.api.result.Finding;
import org.scarp.api.result.Refusal;
import org.scarp.api.result.Result;
import org.scarp.api.section.Seepage;
import org.scarp.api.text.Text;
import org.scarp.api.value.Amount;
import org.scarp.api.value.Blank;
import org.scarp.api.value.Option;
import org.scarp.api.value.Unit;
import org.scarp.mechanics.cofferdam.Allowance;
import org.scarp.mechanics.cofferdam.Layout;
import org.scarp.mechanics.cofferdam.Sources;

/** The checks that need only the shape: freeboard, slopes and the level to which the crest is built. */
record LayoutChecks(Profile profile, Arguments arguments) {
    Check freeboard(Result.Builder result) {
        Seepage.Head water = profile.headwater;
        double highest = Math.max(
                water.first(),
                water.later().stream().mapToDouble(Point::y).max().orElse(water.first()));
        if (highest > water.first()) {
            result.finding(Finding.warning(Messages.RISES_LATER));
        }
        Layout layout = new Layout(highest, arguments.get(Layout.WAVE_ALLOWANCE), profile.crestLevel());
        layout.addStep(result);
        double lack = layout.leastCrest() - layout.crestLevel();
        return Check.judged(
                new Option("freeboard", Messages.FREEBOARD),
                layout.leastCrest() - highest,
                layout.crestLevel() - highest,
                layout.verdict(),
                profile.turned(profile.wetEdge),
                lack > 0
                        ? Messages.RAISE.with(new Amount(Math.ceil(100 * lack - 1e-6) / 100, Unit.METRE))
                        : Text.EMPTY);
    }

    /** The steepest piece of a face that is no mere kerb. */
    Check slope(Face face) {
        List<Profile.Piece> pieces = face == Face.WET ? profile.wetFace : profile.dryFace;
        double tallest =
                pieces.stream().mapToDouble(Profile.Piece::height).max().orElseThrow();
        Profile.Piece steepest = pieces.stream()
                .filter(piece -> piece.height() >= tallest / 5)
                .min(Comparator.comparingDouble(Profile.Piece::m))
                .orElseThrow();
        return Check.advised(
                new Option(face.key + "-slope", Messages.INCLINATION.with(face.label)),
                face == Face.WET ? Layout.WET_SLOPE : Layout.DRY_SLOPE,
                steepest.m(),
                profile.turned(steepest.at(0.3)),
                Text.EMPTY,
                Messages.STEEPER);
    }

    /** @throws Refusal if the rule gives no settlement, and none is given */
    Allowance allowance() {
        double base = profile.base();
        double thickness = profile.layersAt(profile.crest().x()).stream()
                .filter(layer -> !Grading.of(layer.soil(), arguments).isRock())
                .mapToDouble(layer -> Math.max(0, Math.min(base, layer.top()) - layer.bottom()))
                .filter(part -> part > 0.005)
                .sum();
        return Allowance.of(profile.height(arguments), thickness, profile.crestLevel(), arguments);
    }

    /** @param values takes what adds the settlements to the result, which waits for the headline */
    Check settlement(Result.Builder result, List<Runnable> values) {
        Option name = new Option("construction-crest", Messages.CREST);
        Point place = profile.turned(profile.crest());
        try {
            Allowance allowance = allowance();
            allowance.addSteps(result);
            values.add(() -> allowance.addValues(result));
            return new Check(
                    name,
                    Amount.factor(allowance.constructionCrest()),
                    new Blank(),
                    Messages.COMPUTED,
                    place,
                    Messages.ALLOWANCES.with(
                            new Amount(allowance.body().settlement(), Unit.METRE),
                            new Amount(allowance.foundation().settlement(), Unit.METRE)),
                    Optional.empty());
        } catch (Refusal e) {
            return Check.lacking(
                    name,
                    "settlement",
                    Messages.CREST,
                    Sources.ALLOWANCE,
                    place,
                    e.finding().message());
        }
    }
}
