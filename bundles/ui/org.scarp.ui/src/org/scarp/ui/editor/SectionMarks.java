package org.scarp.ui.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.scarp.api.geometry.Point;
import org.scarp.api.result.Finding;
import org.scarp.api.result.Severity;
import org.scarp.drawing.Colours;
import org.scarp.drawing.Extras;
import org.scarp.drawing.ModelPicture;
import org.scarp.drawing.OpeningPicture;
import org.scarp.drawing.Picture;
import org.scarp.drawing.SectionPicture;
import org.scarp.drawing.Traces;
import org.scarp.drawing.Viewport;
import org.scarp.engine.Run;
import org.scarp.model.Analysis;
import org.scarp.model.Element;
import org.scarp.model.support.Ground;
import org.scarp.report.Figures;
import org.scarp.slices.MassDetails;
import org.scarp.ui.Settings;
import org.scarp.ui.Ui;
import org.scarp.ui.document.Document;
import org.scarp.ui.document.Focus;

/**
 * What the editor shows of a document: a section or opening with its results, and over it the selection and the
 * problems.
 */
record SectionMarks(Document document) {
    private static final int MOST_PROBLEMS = 60;
    private static final double PROBLEM_RADIUS = 8;
    private static final double PLACE_RADIUS = 16;
    private static final int RING_STEPS = 24;

    ModelPicture picture() {
        return opening().map(ModelPicture.class::cast).orElseGet(this::section);
    }

    private Optional<OpeningPicture> opening() {
        Focus focus = document.focus();
        return focus.opening()
                .map(opening -> new OpeningPicture(
                        opening,
                        focus.drawnAnalysis()
                                .map(document.calculations()::overlays)
                                .orElse(List.of()),
                        isStale(),
                        Ui.locale()));
    }

    private SectionPicture section() {
        Focus focus = document.focus();
        Optional<Analysis> analysis = focus.drawnAnalysis();
        List<Extras.Trial> trials = Settings.Switch.TRIALS.isOn()
                ? details().trials().stream()
                        .map(trial -> new Extras.Trial(trial.points(), trial.factor()))
                        .toList()
                : List.of();
        return new SectionPicture(
                focus.scene(),
                focus.surfaces(),
                analysis.map(document.calculations()::overlays).orElse(List.of()),
                new Extras(Settings.Switch.DIMENSIONS.isOn(), trials, isStale(), focus.scenario()),
                Ui.locale());
    }

    /** For a file, in which the results of an earlier input could not be told from current ones. */
    Figures.Sized figure() {
        Optional<OpeningPicture> opening = opening();
        if (opening.isPresent()) {
            return Figures.of(isStale() ? new OpeningPicture(opening.get().opening(), Ui.locale()) : opening.get());
        }
        SectionPicture shown = section();
        return Figures.of(new SectionPicture(
                shown.scene(),
                shown.surfaces(),
                isStale() ? List.of() : shown.overlays(),
                shown.extras(),
                shown.locale()));
    }

    /** Of the drawn analysis. */
    MassDetails details() {
        return document.focus()
                .drawnAnalysis()
                .flatMap(document.calculations()::lastRun)
                .map(Run::details)
                .orElse(MassDetails.NONE);
    }

    List<Picture.Mark> highlights(Viewport view, Ground ground) {
        List<Picture.Mark> marks = new ArrayList<>();
        Focus focus = document.focus();
        List<Element> shown = focus.shown();
        focus.element()
                .filter(shown::contains)
                .ifPresent(element -> Traces.of(element, ground)
                        .forEach(line -> marks.add(
                                new Picture.Stroke(view.toPixels(line), Picture.Pen.solid(Colours.SELECTION, 2.5)))));
        details().slices().stream()
                .filter(slice -> slice.number() == focus.slice() && !isStale())
                .forEach(slice -> marks.add(new Picture.Stroke(
                        view.toPixels(Traces.closed(slice.outline())), Picture.Pen.solid(Colours.LOAD, 2))));
        document.calculations().findings().stream()
                .filter(finding -> finding.severity() != Severity.NOTE)
                .limit(MOST_PROBLEMS)
                .forEach(finding -> place(finding, shown, ground)
                        .map(view::toPixels)
                        .ifPresent(at -> addProblem(marks, at, finding.isError())));
        focus.place()
                .map(view::toPixels)
                .ifPresent(at ->
                        marks.add(new Picture.Stroke(ring(at, PLACE_RADIUS), Picture.Pen.solid(Colours.SELECTION, 3))));
        return marks;
    }

    static List<Point> ring(Point centre, double radius) {
        return IntStream.rangeClosed(0, RING_STEPS)
                .mapToDouble(i -> 2 * Math.PI * i / RING_STEPS)
                .mapToObj(angle ->
                        new Point(centre.x() + radius * Math.cos(angle), centre.y() + radius * Math.sin(angle)))
                .toList();
    }

    private boolean isStale() {
        return document.focus()
                .drawnAnalysis()
                .filter(document.calculations()::looksStale)
                .isPresent();
    }

    /**
     * A finding about an element that is drawn, but without a place of its own, stands at the middle of its first edge.
     */
    private Optional<Point> place(Finding finding, List<Element> shown, Ground ground) {
        Optional<Element> drawn = shown.stream()
                .filter(element -> finding.element().equals(Optional.of(element.getId())))
                .findFirst();
        if (finding.point().isPresent()) {
            boolean here = drawn.isPresent()
                    || Stream.<Element>concat(
                                    Stream.of(document.focus().scene().section()),
                                    Stream.concat(
                                            document.focus().scenario().stream(),
                                            document.focus().drawnAnalysis().stream()))
                            .anyMatch(element -> finding.element().equals(Optional.of(element.getId())));
            return finding.point().filter(point -> here);
        }
        return drawn.stream()
                .flatMap(element -> Traces.of(element, ground).stream())
                .filter(line -> line.size() > 1)
                .findFirst()
                .map(line -> new Point(
                        (line.get(0).x() + line.get(1).x()) / 2,
                        (line.get(0).y() + line.get(1).y()) / 2));
    }

    /** The sign stands beside the ring, so that the place itself can be seen and dragged. */
    private static void addProblem(List<Picture.Mark> marks, Point at, boolean error) {
        int colour = error ? Colours.SLIP : Colours.SELECTION;
        Point sign = new Point(at.x() + 12, at.y() - 12);
        marks.add(new Picture.Stroke(ring(at, PROBLEM_RADIUS), Picture.Pen.solid(colour, 2)));
        marks.add(new Picture.Fill(ring(sign, 7), colour, Picture.Pen.NONE));
        marks.add(new Picture.Caption(sign, "!", 0.5, Colours.PAPER, true));
    }
}
