package org.scarp.editing;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.PointLocation;
import org.locationtech.jts.algorithm.locate.SimplePointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Polygon;
import org.scarp.api.geometry.Point;
import org.scarp.drawing.Traces;
import org.scarp.model.Element;
import org.scarp.model.Load;
import org.scarp.model.SlipSurface;
import org.scarp.model.Stratum;
import org.scarp.model.support.Elements;
import org.scarp.model.support.Ground;
import org.scarp.model.support.Scene;

/** Finds what is drawn at a place. */
public final class Picking {
    private static final double REACH_PIXELS = 5;
    /** The height of a load's arrows. */
    private static final double LOAD_PIXELS = 30;

    private Picking() {}

    /** All that a scene shows, from the back to the front. */
    public static List<Element> shown(Scene scene, List<SlipSurface> surfaces) {
        return Stream.of(scene.strata(), scene.section().getMeshZones(), scene.water(), scene.active(), surfaces)
                .<Element>flatMap(List::stream)
                .toList();
    }

    /** The foremost element whose line passes by a place, at a scale of so many pixels to a metre. */
    public static Optional<Element> lineAt(List<Element> shown, Ground ground, Point place, double scale) {
        return shown.stream()
                .filter(element -> {
                    if (element instanceof Load) {
                        List<Point> line = Traces.of(element, ground).get(0);
                        double height = (place.y() - ground.at(place.x()).y()) * scale;
                        return height > REACH_PIXELS
                                && height < LOAD_PIXELS
                                && place.x() > line.get(0).x() - REACH_PIXELS / scale
                                && place.x() < line.get(line.size() - 1).x() + REACH_PIXELS / scale;
                    }
                    return Traces.of(element, ground).stream()
                            .anyMatch(line -> IntStream.range(1, line.size())
                                    .anyMatch(i -> Snapping.isNear(
                                            place, line.get(i - 1), line.get(i), REACH_PIXELS / scale)));
                })
                .reduce((behind, inFront) -> inFront);
    }

    public static Optional<Stratum> stratumAt(Scene scene, Point place) {
        return scene.strata().stream()
                .filter(stratum -> stratum.getVertices().size() > 2
                        && PointLocation.isInRing(
                                new Coordinate(place.x(), place.y()),
                                Partition.line(Traces.closed(Elements.points(stratum)))
                                        .getCoordinates()))
                .findFirst();
    }

    static boolean contains(Polygon polygon, Point place) {
        return SimplePointInAreaLocator.isContained(new Coordinate(place.x(), place.y()), polygon);
    }
}
