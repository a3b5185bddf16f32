package org.scarp.ui.imports;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.scarp.api.geometry.Point;
import org.scarp.api.result.Finding;
import org.scarp.api.result.Refusal;
import org.scarp.drawing.SectionPicture;
import org.scarp.engine.check.InputCheck;
import org.scarp.io.dxf.Trace;
import org.scarp.io.section.Imported;
import org.scarp.io.section.Mapping;
import org.scarp.io.section.SectionImport;
import org.scarp.io.section.Source;
import org.scarp.io.section.SourceFile;
import org.scarp.io.section.Survey;
import org.scarp.model.Material;
import org.scarp.model.Project;
import org.scarp.model.ScarpFactory;
import org.scarp.model.support.Scene;
import org.scarp.ui.Ui;

/**
 * How far an import gets with some choices. It is made in the background, and does not change.
 *
 * @param lines of the source, for the preview; of a large drawing, some from each layer
 * @param project holds what would be imported
 */
record Attempt(
        Optional<Source> source,
        List<Survey.Layer> layers,
        List<Point> corners,
        List<Trace> lines,
        Optional<Imported> imported,
        Project project,
        List<Finding> findings) {

    private static final int MOST_SHOWN = 60_000;

    static Attempt none() {
        return new Attempt(
                Optional.empty(),
                List.of(),
                List.of(),
                List.of(),
                Optional.empty(),
                ScarpFactory.eINSTANCE.createProject(),
                List.of());
    }

    /** @param project a copy that may be changed, with the materials that are there already */
    static Attempt of(
            SourceFile file, String sheet, Mapping mapping, List<Material> materials, Project project, Locale locale) {
        Optional<Source> source = Optional.empty();
        Survey survey = new Survey(List.of(), List.of(), List.of());
        List<Trace> lines = List.of();
        Optional<Imported> imported = Optional.empty();
        List<Finding> findings = new ArrayList<>();
        try {
            source = Optional.of(file.source(sheet));
            survey = Survey.of(source.get(), mapping);
            findings.addAll(survey.findings());
            lines = sample(source.get(), mapping, survey);
            imported = Optional.of(
                    SectionImport.build(source.get(), survey, mapping, locale).with(materials));
            findings.addAll(imported.get().findings());
            findings.addAll(imported.get().addTo(project, "", List.of(), locale));
            findings.addAll(Imported.toMend(InputCheck.of(project)));
        } catch (Refusal e) {
            findings.add(e.finding());
        }
        return new Attempt(source, survey.layers(), survey.corners(), lines, imported, project, findings);
    }

    boolean is(Source.Kind kind) {
        return source.filter(read -> read.kind() == kind).isPresent();
    }

    Scene scene() {
        return Scene.of(project.getSections().stream().findFirst().orElseGet(ScarpFactory.eINSTANCE::createSection));
    }

    /** The box of the strata, or else of all lines. */
    List<Point> extent() {
        List<Point> own = scene().corners();
        DoubleSummaryStatistics x = own.stream().mapToDouble(Point::x).summaryStatistics();
        DoubleSummaryStatistics y = own.stream().mapToDouble(Point::y).summaryStatistics();
        return own.isEmpty() ? corners : List.of(new Point(x.getMin(), y.getMin()), new Point(x.getMax(), y.getMax()));
    }

    SectionPicture picture() {
        Scene scene = scene();
        return new SectionPicture(scene, scene.section().getSurfaces(), List.of(), Ui.locale());
    }

    private static List<Trace> sample(Source source, Mapping mapping, Survey survey) {
        long all = survey.layers().stream().mapToLong(Survey.Layer::vertices).sum();
        long share = all <= MOST_SHOWN
                ? all
                : Math.max(1, MOST_SHOWN / survey.layers().size());
        Map<String, Long> taken = new HashMap<>();
        List<Trace> lines = new ArrayList<>();
        source.drawing().trace(source.scale(mapping), layer -> taken.getOrDefault(layer, 0L) < share, trace -> {
            taken.merge(
                    trace.layer(), trace.lines().stream().mapToLong(List::size).sum(), Long::sum);
            lines.add(new Trace(
                    trace.layer(),
                    trace.lines().stream()
                            .map(line -> List.copyOf(line.subList(0, Math.min(line.size(), MOST_SHOWN))))
                            .toList(),
                    trace.filled()));
        });
        return lines;
    }
}
