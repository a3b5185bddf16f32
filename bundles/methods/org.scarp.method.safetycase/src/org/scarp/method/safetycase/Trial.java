package org.scarp.method.safetycase;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.scarp.api.elements.Collapse;
import org.scarp.api.elements.Loading;
import org.scarp.api.elements.Meshing;
import org.scarp.api.geometry.Point;
import org.scarp.api.input.Arguments;
import org.scarp.api.method.Progress;
import org.scarp.api.method.SectionContext;
import org.scarp.api.result.Finding;
import org.scarp.api.result.Plot;
import org.scarp.api.result.Proposal;
import org.scarp.api.result.Refusal;
import org.scarp.api.result.Result;
import org.scarp.api.result.Severity;
import org.scarp.api.result.Sketch;
import org.scarp.api.result.Status;
import org.scarp.api.section.SurfaceLoad;
import org.scarp.api.template.Draft;
import org.scarp.api.text.Text;
import org.scarp.api.value.Amount;
import org.scarp.mechanics.cofferdam.Criterion;

/** Finds the slides of one load case, by Spencer's method and by strength reduction. */
final class Trial {
    private static final String SPENCER = "lem.spencer";
    private static final double BRACKET = 0.01;
    private static final double SKIN_SHARE = 0.15;
    /**
     * Warnings that need no word here. Surface slides have a row of their own, both methods are listed, the search is
     * kept off the crest on purpose, and the steady flow tells of its own faults.
     */
    private static final Set<String> FORESEEN =
            Set.of("skin-slide", "above-slices", "minimum-at-range", "sealed", "trapped");
    /** A case with this many times its required factor by both methods is not worth a finer mesh. */
    private static final double AMPLE = 1.3;

    final LoadCase loadCase;
    /** What each method found below the surface layer, and inside it if that slid first. */
    final List<Slide> deep = new ArrayList<>();

    final List<Slide> shallow = new ArrayList<>();
    final List<Finding> warnings = new ArrayList<>();
    /** Why a method has no factor. */
    final List<Text> gaps = new ArrayList<>();

    final List<Plot> plots = new ArrayList<>();

    private final Profile profile;
    private final Arguments arguments;

    private final SectionContext context;
    private final double skin;

    Trial(LoadCase loadCase, SectionContext steady, Profile profile, Arguments arguments) {
        this.loadCase = loadCase;
        this.profile = profile;
        this.arguments = arguments;
        skin = arguments.find(Inputs.SKIN).orElse(SKIN_SHARE * profile.height(arguments));
        List<Proposal.Change> changes = new ArrayList<>(loadCase.settings(steady.scenarioId()));
        changes.add(new Proposal.Addition(Draft.element(
                        arguments.get(Inputs.NONCIRCULAR) ? "noncircularSearch" : "circleSearch",
                        search(steady),
                        Text.EMPTY)
                .set("direction", loadCase.face().direction(profile) > 0 ? "right" : "left")
                .set(
                        loadCase.face().direction(profile) > 0 ? "exitFrom" : "exitTo",
                        loadCase.face().below(skin / 2, profile))));
        changes.add(new Proposal.Setting(steady.analysisId(), "surface", search(steady)));
        context = steady.variant(changes, Result.builder());
    }

    private static String search(SectionContext context) {
        return context.analysisId() + "-own-search-of-one-face";
    }

    void run(Progress progress) {
        double flowing = loadCase.days().isPresent() ? 0.6 : 0;
        if (loadCase.days().isPresent()) {
            Result.Builder details = Result.builder();
            context.variant(List.of(), details)
                    .elements()
                    .seepage(Inputs.forDrawdown(arguments), progress.part(0, flowing));
            keep(details.build());
        }
        attempt(() -> slice(progress.part(flowing, flowing + 0.1)));
        if (arguments.get(Inputs.REDUCES)) {
            attempt(() -> reduce(progress.part(flowing + 0.1, 1)));
        }
        progress.report(1);
    }

    /** The least factor by Spencer's method alone, at any depth. */
    double leastBySlices(Progress progress) {
        return factor(context.bySlices(SPENCER, progress));
    }

    private void attempt(Runnable method) {
        try {
            method.run();
        } catch (Refusal e) {
            if (e.status() != Status.NO_SOLUTION) {
                throw e;
            }
            gaps.add(e.finding().message());
        }
    }

    private void slice(Progress progress) {
        Result found = context.bySlices(SPENCER, progress.part(0, 0.5));
        if (((Amount) found.table("mechanisms").orElseThrow().column("depth").get(0)).value() < skin) {
            shallow.add(slide(found));
            found = context.variant(List.of(new Proposal.Setting(search(context), "minDepth", skin)), Result.builder())
                    .bySlices(SPENCER, progress.part(0.5, 1));
        }
        deep.add(slide(found));
        keep(found);
    }

    private static Slide slide(Result found) {
        return new Slide(factor(found), Slide.line(found, "slices", Sketch.Role.SLIP_SURFACE), Messages.BY_SLICES);
    }

    private static double factor(Result found) {
        return ((Amount) found.value("fos").orElseThrow()).value();
    }

    /** A strength reduction, with what it shows. */
    private record Reduced(Collapse collapse, Result shown) {}

    private Reduced reduced(Meshing meshing, Progress progress) {
        Result.Builder details = Result.builder();
        Collapse collapse = context.variant(List.of(), details)
                .elements()
                .reduceStrength(
                        meshing,
                        new Loading(true, false, loadCase.face().direction(profile), true),
                        BRACKET,
                        OptionalDouble.of(skin),
                        point -> loadCase.face().holds(point.x(), profile) && !isUnderSlabs(point),
                        progress);
        return new Reduced(collapse, details.build());
    }

    private void reduce(Progress progress) {
        boolean close = Math.min(margin(), skinMargin()) < AMPLE;
        Meshing meshing = Inputs.forReduction(arguments, close);
        Reduced reduced = reduced(meshing, progress.part(0, close ? 1 : 0.5));
        Meshing finer = Inputs.forReduction(arguments, true);
        if (!finer.equals(meshing)
                && reduced.collapse.first().stands()
                        < AMPLE * loadCase.criterion().required()) {
            reduced = reduced(finer, progress.part(0.5, 1));
        }
        Collapse collapse = reduced.collapse;
        Result shown = reduced.shown;
        keep(shown);
        Slide first = new Slide(
                collapse.first().stands(), Slide.line(shown, "slide", Sketch.Role.SLIP_SURFACE), Messages.BY_REDUCTION);
        if (!collapse.isSkinSlide()) {
            deep.add(first);
        } else if (!first.line().stream().allMatch(profile::isUnderCrest)) {
            shallow.add(first);
        }
        collapse.deep()
                .ifPresent(next -> deep.add(new Slide(
                        next.stands(), Slide.line(shown, "slide", Sketch.Role.OTHER_SURFACE), Messages.BY_REDUCTION)));
        if (!collapse.isSkinSlide()
                && collapse.first().direction() != loadCase.face().direction(profile)) {
            warnings.add(Finding.warning(Messages.OTHER_WAY, loadCase));
        }
    }

    /**
     * Sand gives way at the edge of any flexible load. That is a matter of the pavement and no slide of a face, so the
     * soil there is not reduced, and slip surfaces must come out on the face.
     */
    private boolean isUnderSlabs(Point point) {
        return point.y() > profile.crest().y() - skin / 2
                && profile.isUnderCrest(point)
                && profile.section.loads().stream()
                        .flatMapToDouble(load -> load instanceof SurfaceLoad.Strip strip
                                ? DoubleStream.of(strip.x1(), strip.x2())
                                : DoubleStream.of(((SurfaceLoad.Line) load).x()))
                        .anyMatch(edge -> Math.abs(point.x() - edge) < 1.5 * skin);
    }

    private void keep(Result result) {
        plots.addAll(result.plots());
        result.findings().stream()
                .filter(finding -> finding.severity() == Severity.WARNING)
                .filter(finding -> !FORESEEN.contains(finding.key()))
                .forEach(finding -> warnings.add(new Finding(
                        finding.severity(),
                        finding.key(),
                        Messages.IN_CASE.with(loadCase, finding.message()),
                        finding.element(),
                        finding.point())));
    }

    Optional<Slide> leastDeep() {
        return deep.stream().min(Slide.BY_FACTOR);
    }

    Optional<Slide> leastShallow() {
        return shallow.stream().min(Slide.BY_FACTOR);
    }

    /** The least factor below the surface layer, over the required one; 0 if there is none. */
    double margin() {
        return leastDeep().map(Slide::factor).orElse(0.0) / loadCase.criterion().required();
    }

    /** What a slide of the surface layer must meet. */
    Criterion skinCriterion() {
        return arguments
                .find(Inputs.SKIN_FACTOR)
                .map(own -> new Criterion(own, 1, 1))
                .orElse(loadCase.criterion());
    }

    /** Infinite if no such slide came first. */
    double skinMargin() {
        return leastShallow().map(Slide::factor).orElse(Double.POSITIVE_INFINITY)
                / skinCriterion().required();
    }
}
