package org.scarp.io.section;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNull;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.TopologyException;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.util.AssertionFailedException;
import org.scarp.api.geometry.Curve;
import org.scarp.api.geometry.Point;
import org.scarp.api.result.Finding;
import org.scarp.api.result.Refusal;
import org.scarp.editing.Polygons;
import org.scarp.io.dxf.Trace;
import org.scarp.model.Element;
import org.scarp.model.Outline;
import org.scarp.model.ScarpFactory;
import org.scarp.model.Section;
import org.scarp.model.SlipCircle;
import org.scarp.model.SlipLine;
import org.scarp.model.SlipSurface;
import org.scarp.model.Stratum;
import org.scarp.model.WaterLine;
import org.scarp.model.support.Elements;
import org.scarp.model.support.Ground;

/** Makes a section from the layers of a source, by their roles. */
public final class SectionImport {
    private static final int MOST_VERTICES = 100_000;
    private static final int MOST_LINES = 100;
    private static final ScarpFactory FACTORY = ScarpFactory.eINSTANCE;

    private final Mapping mapping;
    private final Locale locale;
    private final Map<String, Role> roles = new LinkedHashMap<>();
    private final Map<String, List<Trace>> traces = new LinkedHashMap<>();
    private final List<Finding> findings = new ArrayList<>();
    private final Section section = FACTORY.createSection();
    private final Map<Stratum, String> soils = new LinkedHashMap<>();

    private SectionImport(Mapping mapping, Locale locale) {
        this.mapping = mapping;
        this.locale = locale;
    }

    /**
     * @param survey of the same source and mapping
     * @throws Refusal that says why the lines make no section
     */
    public static Imported build(Source source, Survey survey, Mapping mapping, Locale locale) {
        if (source.kind() == Source.Kind.MATERIALS) {
            return new Imported(Optional.empty(), Map.of(), source.materials(), List.of());
        }
        // At a thousandth of its size, a section would fall to pieces under the tolerance.
        survey.findings().stream()
                .filter(finding -> finding.key().equals(Messages.TOO_SMALL.key()))
                .forEach(small -> {
                    throw Refusal.invalidInput(Messages.CHOOSE_UNITS);
                });
        SectionImport made = new SectionImport(mapping, locale);
        made.collect(source, survey);
        try {
            made.addStrata();
        } catch (TopologyException | AssertionFailedException e) {
            throw Refusal.invalidInput(Messages.CANNOT_JOIN, mapping.tolerance());
        }
        made.layers(Role.WATER).forEach(made::addWater);
        made.layers(Role.SLIP).forEach(made::addSlips);
        return new Imported(Optional.of(made.section), made.soils, source.materials(), made.findings);
    }

    static void limitLines(int count) {
        if (count > MOST_LINES) {
            throw Refusal.invalidInput(Messages.TOO_MANY_LINES, MOST_LINES);
        }
    }

    private void collect(Source source, Survey survey) {
        List<Survey.Layer> taken = survey.layers().stream()
                .filter(layer -> layer.role() != Role.NONE)
                .toList();
        if (taken.stream().mapToLong(Survey.Layer::vertices).sum() > MOST_VERTICES) {
            throw Refusal.invalidInput(Messages.TOO_DETAILED, MOST_VERTICES);
        }
        taken.forEach(layer -> roles.put(layer.name(), layer.role()));
        source.drawing()
                .trace(
                        source.scale(mapping),
                        roles::containsKey,
                        trace -> traces.computeIfAbsent(trace.layer(), fresh -> new ArrayList<>())
                                .add(trace));
        List<String> others = survey.layers().stream()
                .map(Survey.Layer::name)
                .filter(name -> !roles.containsKey(name))
                .toList();
        if (!others.isEmpty() && source.kind() != Source.Kind.BOREHOLES) {
            findings.add(Finding.note(Messages.LAYERS_LEFT_OUT, Survey.list(others)));
        }
    }

    private void addStrata() {
        List<Trace> ground = traces(Role.GROUND);
        List<Trace> dividing = traces(Role.STRATUM, Role.BASE, Role.BOUNDARY);
        if (ground.isEmpty() && dividing.isEmpty()) {
            throw Refusal.invalidInput(Messages.NOTHING_MAPPED);
        }
        if (layers(Role.GROUND).size() > 1) {
            findings.add(Finding.warning(Messages.SEVERAL_GROUNDS, Survey.list(layers(Role.GROUND))));
        }
        Network network = new Enclosure(ground, dividing, mapping, findings::add).section();
        Map<String, List<Trace>> joined = network.lines().stream().collect(Collectors.groupingBy(Trace::layer));
        Naming naming = new Naming(network.faces(), Joints.fine(mapping.tolerance()), findings::add);
        List<String> soilLayers = layers(Role.STRATUM, Role.BASE);
        soilLayers.forEach(
                layer -> naming.add(layer, joined.getOrDefault(layer, List.of()), roles.get(layer) == Role.BASE));
        Map<String, List<Polygon>> named = naming.named(locale);
        int regions = 0;
        for (Map.Entry<String, List<Polygon>> soil : named.entrySet()) {
            Geometry whole = OverlayNGRobust.union(List.<Geometry>copyOf(soil.getValue()));
            regions += whole.getNumGeometries();
            Polygons.withoutHoles(whole).forEach(polygon -> {
                Stratum stratum = FACTORY.createStratum();
                fill(
                        stratum,
                        Stream.of(polygon.getExteriorRing().getCoordinates())
                                .skip(1)
                                .map(Sides::point)
                                .toList());
                section.getStrata().add(stratum);
                soils.put(stratum, soil.getKey());
            });
        }
        soilLayers.stream()
                .filter(layer -> !named.containsKey(layer))
                .limit(MOST_LINES)
                .forEach(layer -> findings.add(Finding.warning(Messages.UNUSED_LAYER, layer)));
        findings.add(Finding.note(Messages.JOINED, mapping.tolerance(), regions));
    }

    /** A line that spans less than half of what the longest does is a piece that failed to join, or a symbol. */
    private void addWater(String layer) {
        List<List<Point>> chains = Chains.of(layer, lines(layer), mapping.tolerance(), findings::add);
        Ground ground = Ground.of(section.getStrata());
        List<List<Point>> pieces = new ArrayList<>();
        for (List<Point> chain : chains) {
            List<Point> longest = chains.get(0);
            double shared =
                    Math.min(Chains.last(chain).x(), Chains.last(longest).x())
                            - Math.max(chain.get(0).x(), longest.get(0).x());
            if (shared < Chains.width(longest) / 2) {
                pieces.add(chain);
                continue;
            }
            WaterLine line = FACTORY.createWaterLine();
            line.setName(name(layer, section.getWaterLines()));
            List<Point> points = new ArrayList<>(chain);
            if (chain.get(0).x() > ground.left()) {
                points.add(0, extended(line, chain.get(0), ground.left()));
            }
            if (Chains.last(chain).x() < ground.right()) {
                points.add(extended(line, Chains.last(chain), ground.right()));
            }
            fill(line, points);
            section.getWaterLines().add(line);
            limitLines(section.getWaterLines().size());
        }
        if (!pieces.isEmpty()) {
            Point first = pieces.get(0).get(0);
            findings.add(Finding.warning(Messages.SHORT_PIECES, layer, pieces.size(), first)
                    .at(first));
        }
    }

    private Point extended(WaterLine line, Point end, double side) {
        if (Math.abs(side - end.x()) > mapping.tolerance()) {
            findings.add(Finding.warning(Messages.WATER_EXTENDED, line.getName(), end)
                    .at(end));
        }
        return new Point(side, end.y());
    }

    /** An arc that turns back is still a slip circle, so it is not joined to anything. */
    private void addSlips(String layer) {
        Map<Boolean, List<List<Point>>> parted = lines(layer).stream()
                .collect(Collectors.partitioningBy(line -> !Curve.isFunction(Chains.rightwards(line))
                        && Chains.circle(line).isPresent()));
        List<List<Point>> lines = new ArrayList<>(parted.getOrDefault(true, List.of()));
        lines.addAll(Chains.of(layer, parted.getOrDefault(false, List.of()), mapping.tolerance(), findings::add));
        for (List<Point> points : lines) {
            SlipSurface surface = Chains.circle(points)
                    .map(circle -> circle(circle, points))
                    .orElseGet(() -> {
                        SlipLine line = FACTORY.createSlipLine();
                        fill(line, points);
                        return line;
                    });
            surface.setName(name(layer, section.getSurfaces()));
            section.getSurfaces().add(surface);
            limitLines(section.getSurfaces().size());
        }
    }

    private static SlipSurface circle(Chains.Circle found, List<Point> points) {
        SlipCircle circle = FACTORY.createSlipCircle();
        circle.setXc(tidy(found.centre().x()));
        circle.setYc(tidy(found.centre().y()));
        circle.setRadius(tidy(found.radius()));
        if (Curve.isFunction(points)) {
            circle.setX1(tidy(points.get(0).x()));
            circle.setX2(tidy(Chains.last(points).x()));
        }
        return circle;
    }

    private String name(String layer, List<? extends @NonNull Element> others) {
        return IntStream.iterate(1, n -> n + 1)
                .mapToObj(n -> n == 1
                        ? Roles.element(layer)
                        : Messages.NUMBERED.with(Roles.element(layer), n).in(locale))
                .filter(name ->
                        others.stream().noneMatch(other -> other.getName().equals(name)))
                .findFirst()
                .orElseThrow();
    }

    private List<String> layers(Role... wanted) {
        return roles.keySet().stream()
                .filter(layer -> List.of(wanted).contains(roles.get(layer)))
                .toList();
    }

    private List<Trace> traces(Role... wanted) {
        return layers(wanted).stream()
                .flatMap(layer -> traces.getOrDefault(layer, List.of()).stream())
                .toList();
    }

    private List<List<Point>> lines(String layer) {
        return traces.getOrDefault(layer, List.of()).stream()
                .flatMap(trace -> trace.lines().stream())
                .toList();
    }

    private static void fill(Outline outline, List<Point> points) {
        points.stream()
                .map(point -> new Point(tidy(point.x()), tidy(point.y())))
                .distinct()
                .forEach(point -> outline.getVertices().add(Elements.vertex(point.x(), point.y())));
    }

    /** To micrometres, which keeps the file readable and moves nothing. */
    private static double tidy(double value) {
        return Math.rint(value * 1e6) / 1e6 + 0.0;
    }
}
