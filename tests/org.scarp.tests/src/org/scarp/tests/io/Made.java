package org.scarp.tests.io;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.scarp.api.geometry.Point;
import org.scarp.api.result.Finding;
import org.scarp.api.result.Severity;
import org.scarp.engine.check.InputCheck;
import org.scarp.io.section.Imported;
import org.scarp.io.section.Mapping;
import org.scarp.io.section.SectionImport;
import org.scarp.io.section.Source;
import org.scarp.io.section.SourceFile;
import org.scarp.io.section.Survey;
import org.scarp.model.Project;
import org.scarp.model.ScarpFactory;
import org.scarp.model.Section;
import org.scarp.model.Stratum;
import org.scarp.model.support.Elements;
import org.scarp.model.support.Labels;

/** A project that an import has made, with all that it reported. */
record Made(Project project, List<Finding> findings) {

    static Made of(Source source, Mapping mapping) {
        Survey survey = Survey.of(source, mapping);
        Imported imported = SectionImport.build(source, survey, mapping, Locale.ENGLISH);
        Project project = ScarpFactory.eINSTANCE.createProject();
        imported.addTo(project, "Section", List.of("lem.bishop"), Locale.ENGLISH);
        return new Made(
                project,
                Stream.of(survey.findings(), imported.findings(), Imported.toMend(InputCheck.of(project)))
                        .flatMap(List::stream)
                        .toList());
    }

    static Made drawn(String entities) {
        return drawn(entities, Mapping.DEFAULT.tolerance(), OptionalDouble.empty());
    }

    static Made drawn(String entities, double tolerance, OptionalDouble bottom) {
        return of(
                Source.of(Dxfs.read(Dxfs.metres("", entities))),
                new Mapping(OptionalDouble.empty(), 1, 1, 0, 0, tolerance, bottom, Map.of()));
    }

    static Made pasted(String table) {
        return of(SourceFile.pasted(table, Locale.ENGLISH).source(""), Mapping.DEFAULT);
    }

    Section section() {
        return project.getSections().get(0);
    }

    /** By the name of the material, to a hundredth of a square metre. */
    Map<String, Double> areas() {
        Map<String, Double> areas = new TreeMap<>();
        for (Stratum stratum : section().getStrata()) {
            List<Point> ring = Elements.points(stratum);
            double twice = IntStream.range(0, ring.size())
                    .mapToDouble(i -> (ring.get(i).x()
                                    - ring.get((i + 1) % ring.size()).x())
                            * (ring.get(i).y() + ring.get((i + 1) % ring.size()).y()))
                    .sum();
            areas.merge(Labels.name(stratum), Math.abs(twice) / 2, Double::sum);
        }
        areas.replaceAll((name, area) -> Math.rint(100 * area) / 100);
        return areas;
    }

    /** The keys of the warnings, among them the errors of the input check. */
    List<String> warnings() {
        return findings.stream()
                .filter(finding -> finding.severity() != Severity.NOTE)
                .map(Finding::key)
                .toList();
    }

    /** The material at a point. */
    String at(double x, double y) {
        return section().getStrata().stream()
                .filter(stratum -> {
                    List<Point> ring = Elements.points(stratum);
                    return IntStream.range(0, ring.size())
                                            .filter(i -> isAbove(ring.get(i), ring.get((i + 1) % ring.size()), x, y))
                                            .count()
                                    % 2
                            == 1;
                })
                .map(Labels::name)
                .collect(Collectors.joining("+"));
    }

    private static boolean isAbove(Point from, Point to, double x, double y) {
        return from.x() > x != to.x() > x && from.y() + (to.y() - from.y()) * (x - from.x()) / (to.x() - from.x()) > y;
    }
}
