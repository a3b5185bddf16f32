package org.scarp.method.safetycase;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.scarp.api.elements.Flow;
import org.scarp.api.geometry.Point;
import org.scarp.api.input.Arguments;
import org.scarp.api.method.Progress;
import org.scarp.api.method.SectionContext;
import org.scarp.api.result.Finding;
import org.scarp.api.result.Proposal;
import org.scarp.api.result.Refusal;
import org.scarp.api.result.Result;
import org.scarp.api.result.Substitution;
import org.scarp.api.section.Region;
import org.scarp.api.section.Seepage;
import org.scarp.api.template.Draft;
import org.scarp.api.text.Phrase;
import org.scarp.api.text.Text;
import org.scarp.api.value.Amount;
import org.scarp.api.value.Unit;
import org.scarp.mechanics.cofferdam.Heave;
import org.scarp.mechanics.cofferdam.Sources;
import org.scarp.mechanics.cofferdam.Surcharge;

/**
 * Sizes drains and surcharges. Each starts from a rule of statics, and grows until the seepage with it meets the check.
 */
record Remedies(SectionContext steady, Profile profile, Arguments arguments, Result.Builder result) {
    /** How much larger than the first each size is. */
    private static final double[] GROWTH = {1, 1.5, 2.25, 3.4};

    private static final double THINNEST = 0.3;
    /** How far a surface drain reaches above the exit point. */
    private static final double ABOVE_EXIT = 0.5;
    /** The gravel for which first sizes are worked out, and which is added if no material is chosen. */
    private static final double GAMMA = 18;

    private static final double GAMMA_SAT = 20.5;
    private static final double PHI = 38;
    /** The steepest outer slope of a fill; the gravel meets condition (7) on it. */
    private static final double STEEPEST = 3;

    /** The section with a remedy, and its steady flow. */
    private record Remedied(SectionContext context, Profile profile, Flow flow) {}

    /** @param required the factor at which the cover is to hold the wetted soil */
    Optional<Proposal> surfaceDrain(Emergence emergence, double required, Progress progress) {
        Emergence.Spot spot = emergence.worst().orElseThrow();
        Point exit = emergence.exit().orElseThrow();
        double first = coverThickness(spot, exit.y() - profile.dryToe().y(), required);
        return firstThat(Messages.SURFACE_DRAIN, progress, this::standsWith, growth -> {
            double thickness = roundedUp(Math.max(THINNEST, first) * growth, 10);
            double level = Math.min(profile.dryEdge.y(), roundedUp(exit.y() + ABOVE_EXIT * growth, 10));
            double edge = profile.onDrySide(level).x() + thickness * Math.max(1, spot.m());
            return fill(
                    Messages.ADD_SURFACE_DRAIN.with(metres(thickness), metres(level)),
                    Messages.SURFACE_DRAIN,
                    new Fill(profile, level, edge, Math.max(spot.m(), STEEPEST * Math.pow(growth, 0.4))));
        });
    }

    /**
     * An infinite slope with seepage along it, under a dry cover. On too steep a slope only the fill's toe can help.
     */
    private double coverThickness(Emergence.Spot spot, double depth, double required) {
        double dry = spot.m() * 2 / spot.slope().orElseThrow().required();
        double gamma = spot.grading().soil().belowWater().gamma();
        if (dry <= required) {
            return depth;
        }
        double thickness = depth * (required * gamma - dry * (gamma - Heave.GAMMA_W)) / (GAMMA * (dry - required));
        result.step(
                Messages.COVER_STEP,
                "t = z ([K] γsat − m tan φ (γsat − γw)) / (γp (m tan φ − [K]))",
                Substitution.of(
                        "{0} · ({1} · {2} − {3} · ({2} − {4})) / ({5} · ({3} − {1}))",
                        depth, required, gamma, dry, Heave.GAMMA_W, GAMMA),
                new Amount(thickness, Unit.METRE, 2),
                Sources.ADDED);
        return Math.min(thickness, depth);
    }

    /** It lies no lower than the tailwater, into which it must empty, and reaches past the exit point. */
    Optional<Proposal> horizontalDrain(Emergence emergence, Progress progress) {
        Point mouth = profile.shore();
        double first = mouth.x() - emergence.exit().orElseThrow().x() + profile.height(arguments) / 3;
        return firstThat(Messages.HORIZONTAL_DRAIN, progress, this::standsWith, growth -> {
            double length = roundedUp(
                    Math.min(first * growth, mouth.x() - profile.crest().x()), 2);
            Draft drain = element("drain", Messages.HORIZONTAL_DRAIN)
                    .vertices(List.of(profile.turned(new Point(mouth.x() - length, mouth.y())), profile.turned(mouth)));
            return new Proposal(
                    Messages.ADD_HORIZONTAL_DRAIN.with(metres(length), metres(mouth.y())),
                    List.of(new Proposal.Addition(drain)));
        });
    }

    private boolean standsWith(Remedied with) {
        return new Emergence(with.profile, with.flow, arguments).stands();
    }

    /** It covers every column that heaves, and is as thick as the worst of them needs. */
    Optional<Proposal> surcharge(Uplift uplift, Progress progress) {
        List<Uplift.Column> failing = uplift.failing();
        Surcharge thickest = failing.stream()
                .map(column -> new Surcharge(
                        column.depth(),
                        column.limit(),
                        profile.tailwater > column.at().y() ? GAMMA_SAT - Heave.GAMMA_W : GAMMA))
                .max(Comparator.comparingDouble(Surcharge::thickness))
                .orElseThrow();
        thickest.addStep(result);
        double ground =
                failing.stream().mapToDouble(column -> column.at().y()).max().orElseThrow();
        double far =
                failing.stream().mapToDouble(column -> column.at().x()).max().orElseThrow();
        Predicate<Remedied> holds =
                with -> new Uplift(with.profile, with.flow, arguments).failing().isEmpty();
        return firstThat(Messages.SURCHARGE, progress, holds, growth -> {
            double thickness = roundedUp(Math.max(THINNEST, thickest.thickness()) * growth, 10);
            double start = profile.onDrySide(ground + thickness).x();
            double width = roundedUp((Math.max(0, far - start) + 1) * Math.sqrt(growth), 2);
            return fill(
                    Messages.ADD_SURCHARGE.with(metres(thickness), metres(Math.min(width, profile.end() - start))),
                    Messages.SURCHARGE,
                    new Fill(profile, ground + thickness, start + width, STEEPEST));
        });
    }

    /**
     * A berm on the dry toe. It is tried by Spencer's method, less what strength reduction has fallen short of that.
     */
    Optional<Proposal> berm(List<Trial> failing, Progress progress) {
        Predicate<Remedied> holds = with -> failing.stream().allMatch(trial -> {
            List<Slide> slides =
                    Stream.concat(trial.deep.stream(), trial.shallow.stream()).toList();
            double least = Collections.min(slides, Slide.BY_FACTOR).factor();
            double sliced = slides.stream()
                    .filter(slide -> slide.method() == Messages.BY_SLICES)
                    .mapToDouble(Slide::factor)
                    .min()
                    .orElse(least);
            double found =
                    new Trial(trial.loadCase, with.context, with.profile, arguments).leastBySlices(progress.part(1, 1));
            return found * least / sliced >= trial.loadCase.criterion().required();
        });
        double face = profile.dryEdge.y() - profile.dryToe().y();
        return firstThat(Messages.SURCHARGE, progress, holds, growth -> {
            double height = roundedUp(face * Math.sqrt(growth) / 3.5, 10);
            double width = roundedUp(face * growth * 0.6, 2);
            double level = profile.dryToe().y() + height;
            return fill(
                    Messages.ADD_BERM.with(metres(height), metres(width)),
                    Messages.SURCHARGE,
                    new Fill(profile, level, profile.onDrySide(level).x() + width, STEEPEST * Math.pow(growth, 0.3)));
        });
    }

    private Optional<Proposal> firstThat(
            Text name, Progress progress, Predicate<Remedied> meets, DoubleFunction<Proposal> ofGrowth) {
        Finding reason = Finding.warning(Messages.NO_REMEDY, name);
        for (int i = 0; i < GROWTH.length; i++) {
            Proposal proposal = ofGrowth.apply(GROWTH[i]);
            try {
                SectionContext with = steady.variant(proposal.changes(), Result.builder());
                Flow flow = with.elements()
                        .seepage(
                                Inputs.forSteadyFlow(arguments),
                                progress.part((double) i / GROWTH.length, (i + 1.0) / GROWTH.length));
                if (meets.test(new Remedied(with, new Profile(with.section()), flow))) {
                    result.finding(Finding.note(Messages.TRIED));
                    return Optional.of(proposal);
                }
            } catch (Refusal e) {
                reason = Finding.warning(
                        Messages.REMEDY_REFUSED, name, e.finding().message());
            }
        }
        result.finding(reason);
        return Optional.empty();
    }

    private Proposal fill(Text label, Phrase name, Fill fill) {
        List<Proposal.Change> changes = new ArrayList<>();
        String material = arguments.find(Inputs.DRAIN_SOIL).orElse(steady.scenarioId() + "-drain-gravel");
        if (arguments.find(Inputs.DRAIN_SOIL).isEmpty()
                && profile.section.regions().stream()
                        .noneMatch(region -> region.soil().id().equals(material))) {
            changes.add(new Proposal.Addition(Draft.element("material", material, Messages.GRAVEL)
                    .set("gamma", GAMMA)
                    .set("gammaSat", GAMMA_SAT)
                    .set("c", 0)
                    .set("phi", PHI)
                    .set("modulus", 50_000)
                    .set("nu", 0.27)
                    .set("kx", 2e-3)
                    .set("specificStorage", 1e-4)
                    .set("specificYield", 0.3)
                    .set("hatch", "pebbles")));
        }
        changes.addAll(fill.changes(element("stratum", name).set("material", material)));
        return new Proposal(label, changes);
    }

    /** With an id that no stratum or boundary has, since one that had it would be replaced. */
    private Draft element(String tag, Phrase name) {
        Set<String> taken = Stream.concat(
                        profile.section.regions().stream().map(Region::id),
                        profile.section.seepage().orElseThrow().boundaries().stream()
                                .map(Seepage.Boundary::id))
                .collect(Collectors.toSet());
        String id = IntStream.iterate(1, n -> n + 1)
                .mapToObj(n -> steady.scenarioId() + "-" + name.key() + "-" + n)
                .filter(free -> !taken.contains(free))
                .findFirst()
                .orElseThrow();
        return Draft.element(tag, id, name);
    }

    private static double roundedUp(double value, int stepsInOne) {
        return Math.ceil(value * stepsInOne - 1e-6) / stepsInOne;
    }

    private static Amount metres(double value) {
        return new Amount(Math.rint(100 * value) / 100, Unit.METRE);
    }
}
