package org.scarp.drawing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.ObjIntConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNull;
import org.scarp.api.geometry.Point;
import org.scarp.api.result.Sketch;
import org.scarp.api.text.Numbers;
import org.scarp.model.Barrier;
import org.scarp.model.Element;
import org.scarp.model.HeadLine;
import org.scarp.model.Load;
import org.scarp.model.Reinforcement;
import org.scarp.model.RetainingStructure;
import org.scarp.model.Scenario;
import org.scarp.model.Search;
import org.scarp.model.SeepageLine;
import org.scarp.model.SlipSurface;
import org.scarp.model.Stratum;
import org.scarp.model.TensionCrack;
import org.scarp.model.WeakContact;
import org.scarp.model.support.Elements;
import org.scarp.model.support.Ground;
import org.scarp.model.support.Labels;
import org.scarp.model.support.Scene;

/**
 * Draws a scene to scale, straight from the model, so that unfinished geometry shows too.
 *
 * @param surfaces the slip surfaces to show as they are given
 * @param overlays sketches of results
 */
public record SectionPicture(
        Scene scene, List<SlipSurface> surfaces, List<Sketch> overlays, Extras extras, Locale locale)
        implements ModelPicture {
    private static final double ROOM_FOR_LOADS = 66;
    private static final int SCALE_STEPS = 24;
    private static final double SCALE_WIDTH = 96;
    /** What a section without strata offers to draw on. */
    private static final List<Point> BLANK = List.of(new Point(0, -10), new Point(60, 15));

    public SectionPicture(Scene scene, List<SlipSurface> surfaces, List<Sketch> overlays, Locale locale) {
        this(scene, surfaces, overlays, Extras.NONE, locale);
    }

    /** The view that shows all strata, and the water over them. */
    @Override
    public Viewport fit(double width, double height) {
        return Viewport.fit(
                extent(), width, height, ScaleFrame.margins(legend(), width, Math.min(ROOM_FOR_LOADS, height / 6)));
    }

    @Override
    public Viewport.Margins frame(double width) {
        return ScaleFrame.extent(legend(), width);
    }

    /** The whole section, no higher than it needs to be. Its legend also explains the dashed lines of results. */
    public Picture draw(double width, double mostHeight) {
        List<Legend.Entry> entries = new ArrayList<>(legend());
        overlays.forEach(sketch -> SketchPicture.legendEntry(sketch, locale).ifPresent(entries::add));
        List<Point> shown = new ArrayList<>(extent());
        // A result may set its labels under the section.
        double floor = Bounds.of(shown).minY();
        overlays.stream()
                .flatMap(sketch -> sketch.shapes().stream())
                .flatMap(shape -> shape instanceof Sketch.Label label ? Stream.of(label.at()) : Stream.empty())
                .filter(at -> at.y() < floor)
                .forEach(at -> shown.add(new Point(at.x(), at.y() - (floor - at.y()) / 3)));
        return draw(
                Viewport.fitWidth(shown, width, mostHeight, ScaleFrame.margins(entries, width, ROOM_FOR_LOADS)),
                entries);
    }

    @Override
    public Picture draw(Viewport view) {
        return draw(view, legend());
    }

    @Override
    public Picture thumbnail(double width, double height) {
        Sheet sheet = new Sheet();
        drawContent(
                sheet,
                Viewport.fit(
                        extent(),
                        width,
                        height,
                        new Viewport.Margins(8, scene.active(Load.class).isEmpty() ? 8 : 28, 8, 6)));
        return new Picture(
                width,
                height,
                sheet.picture(width, height).marks().stream()
                        .filter(mark -> !(mark instanceof Picture.Caption))
                        .toList());
    }

    private Picture draw(Viewport view, List<Legend.Entry> entries) {
        Sheet sheet = new Sheet();
        ScaleFrame frame = new ScaleFrame(view, entries, locale);
        frame.drawGrid(sheet);
        drawContent(sheet, view);
        frame.drawScales(sheet);
        return sheet.picture(view.width(), view.height());
    }

    private void drawContent(Sheet sheet, Viewport view) {
        Ground ground = Ground.of(scene.strata());
        ElementMarks marks = new ElementMarks(sheet, view, ground, locale);
        SeepageMarks seepage = new SeepageMarks(sheet, view, ground, locale);
        scene.water().forEach(marks::pond);
        seeping(HeadLine.class).forEach(line -> seepage.pond(line, time()));
        for (Stratum stratum : scene.strata()) {
            sheet.hatched(
                    Colours.of(stratum.getMaterial()),
                    Hatching.of(stratum.getMaterial()),
                    view.toPixels(Elements.points(stratum)));
        }
        drawTrials(sheet, view);
        scene.section().getMeshZones().forEach(seepage::zone);
        scene.active(SeepageLine.class).forEach(extras.seeps() ? line -> seepage.line(line, time()) : seepage::idle);
        scene.water().forEach(marks::water);
        scene.active(WeakContact.class).forEach(contact -> marks.trace(contact, ElementMarks.CONTACT));
        scene.active(TensionCrack.class).forEach(crack -> marks.trace(crack, ElementMarks.CRACK));
        scene.active(Barrier.class).forEach(barrier -> marks.trace(barrier, ElementMarks.BARRIER));
        scene.active(Reinforcement.class).forEach(marks::tie);
        scene.active(RetainingStructure.class).forEach(marks::structure);
        scene.active(Load.class).forEach(marks::load);
        for (SlipSurface surface : surfaces) {
            if (surface instanceof Search search) {
                marks.limits(search);
            } else if (overlays.isEmpty() || extras.stale()) {
                marks.trace(surface, new Picture.Pen(Colours.SLIP, 1.5, true));
            }
        }
        int before = sheet.size();
        overlays.forEach(sketch -> SketchPicture.draw(sketch, sheet, view, locale));
        if (extras.stale()) {
            sheet.fadeFrom(before);
        }
        if (extras.dimensions()) {
            Dimensions.draw(ground, sheet, view, locale);
        }
    }

    /** The worst are drawn last. Their scale stands in the top left corner. */
    private void drawTrials(Sheet sheet, Viewport view) {
        DoubleSummaryStatistics range =
                extras.trials().stream().mapToDouble(Extras.Trial::factor).summaryStatistics();
        if (extras.stale() || !(range.getMax() > range.getMin())) {
            return;
        }
        extras.trials().stream()
                .sorted(Comparator.comparingDouble(Extras.Trial::factor).reversed())
                .forEach(trial -> sheet.line(
                        Picture.Pen.solid(
                                Colours.safety((trial.factor() - range.getMin()) / (range.getMax() - range.getMin())),
                                0.45),
                        view.toPixels(trial.points())));
        String least = "K " + Numbers.fixed(range.getMin(), 2, locale);
        double left = frame(view.width()).left() + 10 + Sheet.textWidth(least);
        sheet.text(left - 4, 12, least, 1, Colours.INK);
        for (int i = 0; i < SCALE_STEPS; i++) {
            sheet.box(
                    Colours.safety(i / (SCALE_STEPS - 1.0)),
                    Picture.Pen.NONE,
                    left + SCALE_WIDTH * i / SCALE_STEPS,
                    8,
                    left + SCALE_WIDTH * (i + 1) / SCALE_STEPS + 1,
                    16);
        }
        sheet.text(left + SCALE_WIDTH + 5, 12, Numbers.fixed(range.getMax(), 2, locale), 0, Colours.INK);
    }

    private <T extends @NonNull SeepageLine> List<T> seeping(Class<T> type) {
        return extras.seeps() ? scene.active(type) : List.of();
    }

    private double time() {
        return extras.scenario().map(Scenario::getTime).orElse(0.0);
    }

    private List<Point> extent() {
        List<Point> corners = scene.corners();
        if (corners.isEmpty()) {
            return BLANK;
        }
        Bounds bounds = Bounds.of(corners);
        Stream<Point> water = scene.water().stream()
                .flatMap(line -> Elements.points(line).stream())
                .filter(point -> point.x() >= bounds.minX() && point.x() <= bounds.maxX() && point.y() > bounds.maxY());
        Stream<Point> grids = surfaces.stream()
                .filter(Search.class::isInstance)
                .flatMap(search -> Traces.box((Search) search).stream());
        Stream<Point> ponds = seeping(HeadLine.class).stream()
                .flatMap(line -> DoubleStream.of(line.getHead(), Pond.level(line, time()))
                        .boxed()
                        .flatMap(level -> Pond.of(line, level, Ground.of(scene.strata())).stream()))
                .flatMap(pond -> pond.surface().stream());
        return Stream.of(corners.stream(), water, ponds, grids)
                .flatMap(points -> points)
                .toList();
    }

    private List<Legend.Entry> legend() {
        List<Legend.Entry> entries = new ArrayList<>();
        scene.strata().stream()
                .map(Stratum::getMaterial)
                .filter(Objects::nonNull)
                .distinct()
                .forEach(material -> entries.add(new Legend.Entry(
                        Labels.name(material), Colours.of(material), Hatching.of(material), List.of())));
        ObjIntConsumer<List<? extends @NonNull Element>> lines = (elements, colour) ->
                elements.forEach(element -> entries.add(new Legend.Entry(Labels.name(element), colour, true)));
        lines.accept(scene.water(), Colours.WATER);
        lines.accept(scene.active(WeakContact.class), ElementMarks.CONTACT.colour());
        lines.accept(scene.active(TensionCrack.class), ElementMarks.CRACK.colour());
        lines.accept(scene.active(Barrier.class), ElementMarks.BARRIER.colour());
        seeping(SeepageLine.class)
                .forEach(line -> entries.add(new Legend.Entry(Labels.name(line), SeepageMarks.pens(line))));
        scene.section()
                .getMeshZones()
                .forEach(zone -> entries.add(new Legend.Entry(Labels.name(zone), List.of(SeepageMarks.ZONE))));
        return entries;
    }
}
