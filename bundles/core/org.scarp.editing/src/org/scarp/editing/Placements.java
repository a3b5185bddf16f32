package org.scarp.editing;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.NonNull;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Triangle;
import org.scarp.api.geometry.Point;
import org.scarp.api.result.Refusal;
import org.scarp.model.Analysis;
import org.scarp.model.Bar;
import org.scarp.model.DistributedLoad;
import org.scarp.model.Element;
import org.scarp.model.GridSearch;
import org.scarp.model.Outline;
import org.scarp.model.PointLoad;
import org.scarp.model.Reinforcement;
import org.scarp.model.RetainingStructure;
import org.scarp.model.ScarpFactory;
import org.scarp.model.ScarpPackage;
import org.scarp.model.Scenario;
import org.scarp.model.Search;
import org.scarp.model.Section;
import org.scarp.model.SlipCircle;
import org.scarp.model.SlipSurface;
import org.scarp.model.TensionCrack;
import org.scarp.model.WaterLine;
import org.scarp.model.support.Ground;
import org.scarp.slices.strata.Strata;

/** Adds the drawn elements other than strata. A load starts with a value that shows; a resistance starts at zero. */
final class Placements {
    private static final ScarpFactory FACTORY = ScarpFactory.eINSTANCE;
    private static final double STARTING_LOAD = 10;

    private Placements() {}

    /**
     * The first line of a section serves all its scenarios. A later one takes the place of the shown scenario's, which
     * is deleted unless another scenario uses it.
     */
    static Element water(Target target, List<Point> points) {
        Section section = target.scene().section();
        List<Scenario> scenarios = section.getWaterLines().isEmpty()
                ? target.project().getScenarios().stream()
                        .filter(scenario -> scenario.getSection() == section)
                        .toList()
                : target.scenario().stream().toList();
        List<WaterLine> replaced = scenarios.stream()
                .flatMap(scenario -> scenario.getWater().stream())
                .filter(line -> line.getStrata().isEmpty())
                .toList();
        scenarios.forEach(scenario -> scenario.getWater().removeAll(replaced));
        replaced.stream()
                .filter(line -> Removal.users(target.project(), line).isEmpty())
                .forEach(EcoreUtil::remove);
        WaterLine line = addLine(
                target,
                FACTORY.createWaterLine(),
                StrataEdits.toSides(StrataEdits.leftToRight(points), target.ground()));
        scenarios.forEach(scenario -> scenario.getWater().add(line));
        return line;
    }

    /** A scene has one crack, so a second only changes its depth. */
    static Element crack(Target target, List<Point> points) {
        double depth = Snapping.millimetres(depth(target, points.get(0)));
        if (depth <= 0) {
            throw Refusal.invalidInput(Messages.NOT_BELOW_GROUND);
        }
        TensionCrack crack = target.scene().active(TensionCrack.class).stream()
                .findFirst()
                .orElseGet(() -> target.addNamed(FACTORY.createTensionCrack()));
        crack.setDepth(depth);
        return crack;
    }

    static Element contact(Target target, List<Point> points) {
        return addLine(target, FACTORY.createWeakContact(), StrataEdits.leftToRight(points));
    }

    static Element barrier(Target target, List<Point> points) {
        return addLine(target, FACTORY.createBarrier(), points);
    }

    static Element stripLoad(Target target, List<Point> points) {
        List<Point> ends = StrataEdits.leftToRight(points);
        DistributedLoad load = FACTORY.createDistributedLoad();
        load.setX1(inside(target, ends.get(0)));
        load.setX2(inside(target, ends.get(1)));
        load.setQ1(STARTING_LOAD);
        load.setQ2(STARTING_LOAD);
        return target.addNamed(load);
    }

    static Element pointLoad(Target target, List<Point> points) {
        PointLoad load = FACTORY.createPointLoad();
        load.setX(inside(target, points.get(0)));
        load.setForce(STARTING_LOAD);
        return target.addNamed(load);
    }

    static Element support(Target target, RetainingStructure structure, List<Point> points) {
        double x = points.get(0).x();
        double top = Math.max(points.get(0).y(), points.get(1).y());
        structure.setX(x);
        structure.setBottom(Math.min(points.get(0).y(), points.get(1).y()));
        if (depth(target, new Point(x, structure.getBottom())) <= 0) {
            throw Refusal.invalidInput(Messages.NOT_BELOW_GROUND);
        }
        if (Math.abs(depth(target, new Point(x, top))) > Strata.TOLERANCE) {
            structure.setTop(top);
        }
        return target.addNamed(structure);
    }

    /** The head is the end that is nearer to the air. */
    static Element tie(Target target, Reinforcement tie, List<Point> points) {
        if (tie instanceof Bar bar) {
            bar.setSpacing(1);
        }
        return addLine(
                target,
                tie,
                points.stream()
                        .sorted(Comparator.comparingDouble(end -> depth(target, end)))
                        .toList());
    }

    static Element slipLine(Target target, List<Point> points) {
        return use(target, addLine(target, FACTORY.createSlipLine(), StrataEdits.leftToRight(points)));
    }

    static Element slipCircle(Target target, List<Point> points) {
        Point centre = centre(points).orElseThrow(() -> Refusal.invalidInput(Messages.NO_CIRCLE));
        SlipCircle circle = FACTORY.createSlipCircle();
        circle.setXc(Snapping.millimetres(centre.x()));
        circle.setYc(Snapping.millimetres(centre.y()));
        // Rounded down, so that a circle through the toe does not dip under it and take the ground beyond along.
        Point rounded = new Point(circle.getXc(), circle.getYc());
        circle.setRadius(
                Math.floor(1000 * Math.min(rounded.distanceTo(points.get(0)), rounded.distanceTo(points.get(1))))
                        / 1000);

        return use(target, target.addNamed(circle));
    }

    /** The centre of the circle through three points, if its lower half holds the third. */
    static Optional<Point> centre(List<Point> points) {
        if (points.size() < 3) {
            return Optional.empty();
        }
        Coordinate[] corners = Partition.line(points).getCoordinates();
        return Triangle.area(corners[0], corners[1], corners[2])
                        < 1e-6 * Math.pow(Triangle.longestSideLength(corners[0], corners[1], corners[2]), 2)
                ? Optional.empty()
                : Optional.of(Triangle.circumcentre(corners[0], corners[1], corners[2]))
                        .filter(centre -> centre.y > corners[2].y)
                        .map(centre -> new Point(centre.x, centre.y));
    }

    static Element range(Target target, List<Point> points, boolean entry) {
        Search search = target.analysis()
                .map(Analysis::getSurface)
                .filter(Search.class::isInstance)
                .map(Search.class::cast)
                .orElseGet(() -> use(target, target.addNamed(FACTORY.createCircleSearch())));
        List<Double> ends =
                points.stream().map(end -> inside(target, end)).sorted().toList();
        search.eSet(
                entry ? ScarpPackage.Literals.SEARCH__ENTRY_FROM : ScarpPackage.Literals.SEARCH__EXIT_FROM,
                ends.get(0));
        search.eSet(
                entry ? ScarpPackage.Literals.SEARCH__ENTRY_TO : ScarpPackage.Literals.SEARCH__EXIT_TO, ends.get(1));
        return search;
    }

    static Element grid(Target target, List<Point> points) {
        GridSearch grid = target.analysis()
                .map(Analysis::getSurface)
                .filter(GridSearch.class::isInstance)
                .map(GridSearch.class::cast)
                .orElseGet(() -> use(target, target.addNamed(FACTORY.createGridSearch())));
        grid.setX1(points.get(0).x());
        grid.setY1(points.get(0).y());
        grid.setX2(points.get(1).x());
        grid.setY2(points.get(1).y());
        return grid;
    }

    /** Only the analysis that is shown takes the surface, so that no other loses its search unseen. */
    private static <T extends @NonNull SlipSurface> T use(Target target, T surface) {
        target.analysis()
                .filter(analysis -> analysis.getScenario() != null)
                .ifPresent(analysis -> analysis.setSurface(surface));
        return surface;
    }

    private static <T extends @NonNull Element & Outline> T addLine(Target target, T line, List<Point> points) {
        VertexEdits.replace(line, points);
        return target.addNamed(line);
    }

    private static double depth(Target target, Point place) {
        return target.ground().at(place.x()).y() - place.y();
    }

    private static double inside(Target target, Point place) {
        Ground ground = target.ground();
        return Math.min(ground.right(), Math.max(ground.left(), place.x()));
    }
}
