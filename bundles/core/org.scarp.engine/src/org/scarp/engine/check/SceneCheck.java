package org.scarp.engine.check;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNull;
import org.scarp.api.geometry.Curve;
import org.scarp.api.geometry.Point;
import org.scarp.api.result.Finding;
import org.scarp.api.result.Refusal;
import org.scarp.model.Anchor;
import org.scarp.model.Bar;
import org.scarp.model.Barrier;
import org.scarp.model.DistributedLoad;
import org.scarp.model.Element;
import org.scarp.model.Geosynthetic;
import org.scarp.model.Load;
import org.scarp.model.Outline;
import org.scarp.model.PileRow;
import org.scarp.model.PointLoad;
import org.scarp.model.Reinforcement;
import org.scarp.model.RetainingStructure;
import org.scarp.model.SeepageLine;
import org.scarp.model.Stratum;
import org.scarp.model.StrengthSet;
import org.scarp.model.TensionCrack;
import org.scarp.model.Vertex;
import org.scarp.model.Wall;
import org.scarp.model.WaterLine;
import org.scarp.model.WeakContact;
import org.scarp.model.support.Elements;
import org.scarp.model.support.Scene;
import org.scarp.slices.strata.Column;
import org.scarp.slices.strata.Strata;

/** Checks the strata, water, loads and structures of a scene. Later checks run only on what earlier ones let pass. */
final class SceneCheck {
    private static final int MOST_VERTICES = 20_000;
    /**
     * The force of Ito and Matsui grows without bound as piles close up; below this spacing in diameters it is suspect.
     */
    private static final double CLOSE_PILES = 2;

    private final Scene scene;
    private final Findings findings = new Findings();

    private SceneCheck(Scene scene) {
        this.scene = scene;
    }

    static List<Finding> of(Scene scene) {
        SceneCheck check = new SceneCheck(scene);
        check.run();
        return check.findings.list();
    }

    /** A line must have two vertices or more, and run one way in x. */
    static <T extends @NonNull Element & Outline> boolean checkLine(T line, Findings findings) {
        List<Point> points = Snapshots.points(line);
        if (points.size() < 2) {
            findings.error(line, Messages.TOO_FEW_VERTICES, 2);
            return false;
        }
        double way =
                Math.signum(points.get(points.size() - 1).x() - points.get(0).x());
        for (int i = 1; i < points.size(); i++) {
            if (way * (points.get(i).x() - points.get(i - 1).x()) <= Column.SAME_X) {
                findings.error(line, Messages.TURNS_BACK, points.get(i));
                return false;
            }
        }
        return true;
    }

    private void run() {
        if (scene.strata().isEmpty()) {
            findings.error(scene.section(), Messages.NO_STRATA);
        } else if (Elements.all(scene.section(), Vertex.class).size() > MOST_VERTICES) {
            findings.error(scene.section(), Messages.TOO_MANY_VERTICES, MOST_VERTICES);
        } else {
            Stream.of(scene.strata(), scene.water(), scene.active())
                    .<Element>flatMap(List::stream)
                    .forEach(element -> ValueCheck.check(element, findings));
            scene.strata().forEach(this::checkStratum);
            scene.active(SeepageLine.class).forEach(line -> SeepageSnapshots.check(line, findings));
            scene.section().getMeshZones().forEach(zone -> SeepageSnapshots.check(zone, findings));
            scene.strata().stream()
                    .map(Stratum::getMaterial)
                    .filter(Objects::nonNull)
                    .distinct()
                    .forEach(material -> ValueCheck.check(material, findings));
        }
        if (!findings.hasErrors()) {
            checkFit();
        }
        if (!findings.hasErrors()) {
            DoubleSummaryStatistics extent =
                    scene.corners().stream().mapToDouble(Point::x).summaryStatistics();
            scene.water().forEach(this::checkWater);
            scene.active(Load.class).forEach(load -> checkLoad(load, extent));
            scene.active(RetainingStructure.class).forEach(structure -> checkStructure(structure, extent));
            scene.active(Reinforcement.class).forEach(this::checkTie);
            scene.active(WeakContact.class).forEach(contact -> checkLine(contact, findings));
            scene.active(TensionCrack.class).stream()
                    .filter(crack -> crack.getWaterDepth() > crack.getDepth())
                    .forEach(crack -> findings.error(crack, Messages.CRACK_OVERFLOWS));
            scene.active(Barrier.class).stream()
                    .filter(barrier -> Snapshots.points(barrier).size() < 2)
                    .forEach(barrier -> findings.error(barrier, Messages.TOO_FEW_VERTICES, 2));
        }
    }

    private void checkStratum(Stratum stratum) {
        List<Point> outline = Snapshots.points(stratum);
        if (stratum.getMaterial() == null) {
            findings.error(
                    stratum, Messages.NO_MATERIAL, outline.stream().limit(1).toArray());
        }
        if (Set.copyOf(outline).size() < 3) {
            findings.error(stratum, Messages.TOO_FEW_VERTICES, 3);
            return;
        }
        Optional<Point> crossing = Strata.selfCrossing(outline);
        if (crossing.isPresent()) {
            findings.error(stratum, Messages.SELF_CROSSING, crossing.get());
        } else if (Strata.thickness(outline) < 2 * Strata.TOLERANCE) {
            findings.error(stratum, Messages.TOO_THIN, outline.get(0), 2 * Strata.TOLERANCE);
        }
    }

    private void checkFit() {
        try {
            findings.addAll(Strata.faults(Snapshots.joinedRegions(scene, StrengthSet.BY_WATER)));
        } catch (Refusal e) {
            findings.addAll(List.of(e.finding().about(scene.section().getId())));
        }
    }

    private void checkWater(WaterLine line) {
        if (!checkLine(line, findings)) {
            return;
        }
        DoubleSummaryStatistics extent = (line.getStrata().isEmpty() ? scene.strata() : line.getStrata())
                .stream()
                        .flatMap(stratum -> stratum.getVertices().stream())
                        .mapToDouble(Vertex::getX)
                        .summaryStatistics();
        List<Point> points = Snapshots.points(line).stream()
                .sorted(Comparator.comparingDouble(Point::x))
                .toList();
        Curve curve = new Curve(points);
        if (curve.firstX() > extent.getMin() + Strata.TOLERANCE) {
            findings.error(line, Messages.WATER_TOO_SHORT, points.get(0), extent.getMin());
        }
        if (curve.lastX() < extent.getMax() - Strata.TOLERANCE) {
            findings.error(line, Messages.WATER_TOO_SHORT, points.get(points.size() - 1), extent.getMax());
        }
        if (findings.hasErrors() || !line.getStrata().isEmpty()) {
            return;
        }
        Column.sweep(
                        Snapshots.joinedRegions(scene, StrengthSet.BY_WATER),
                        points.stream().map(Point::x).toList())
                .stream()
                .filter(column -> !column.bands().isEmpty())
                .flatMap(column -> Stream.of(
                        new Point(column.left(), column.bands().get(0).top().left()),
                        new Point(column.right(), column.bands().get(0).top().right())))
                .filter(ground -> curve.covers(ground.x()) && curve.at(ground.x()) - ground.y() > 2 * Strata.TOLERANCE)
                .max(Comparator.comparingDouble(ground -> curve.at(ground.x()) - ground.y()))
                .ifPresent(ground -> findings.warning(
                        line,
                        line.isPonded() ? Messages.PONDED : Messages.ARTESIAN,
                        ground,
                        curve.at(ground.x()) - ground.y()));
    }

    private void checkLoad(Load load, DoubleSummaryStatistics extent) {
        if (load instanceof DistributedLoad strip) {
            if (Math.abs(strip.getX2() - strip.getX1()) < Strata.TOLERANCE) {
                findings.error(load, Messages.NO_WIDTH);
            }
            checkInside(load, strip.getX1(), extent);
            checkInside(load, strip.getX2(), extent);
        } else {
            checkInside(load, ((PointLoad) load).getX(), extent);
        }
    }

    private void checkStructure(RetainingStructure structure, DoubleSummaryStatistics extent) {
        checkInside(structure, structure.getX(), extent);
        scene.groundAt(structure.getX()).ifPresent(ground -> {
            double top = Math.min(ground, Snapshots.optional(structure.getTop()).orElse(ground));
            if (structure.getBottom() >= top) {
                findings.error(
                        structure, Messages.ABOVE_GROUND, new Point(structure.getX(), structure.getBottom()), top);
            }
        });
        if (structure instanceof Wall wall && wall.getAdhesion() != null && wall.getFrictionRatio() == null) {
            findings.error(wall, Messages.NEEDS, "adhesion", "frictionRatio");
        }
        if (structure instanceof PileRow row) {
            if (row.getSpacing() == null && (row.getShear() != null || row.isItoMatsui())) {
                findings.error(row, Messages.NEEDS, row.isItoMatsui() ? "itoMatsui" : "shear", "spacing");
            } else if (row.isItoMatsui() && row.getDiameter() == null) {
                findings.error(row, Messages.NEEDS, "itoMatsui", "diameter");
            } else if (row.isItoMatsui() && row.getDiameter() >= row.getSpacing()) {
                findings.error(row, Messages.PILES_TOUCH);
            } else if (row.isItoMatsui()
                    && row.getShear() == null
                    && row.getSpacing() < CLOSE_PILES * row.getDiameter()) {
                findings.warning(row, Messages.PILES_CLOSE, CLOSE_PILES);
            }
        }
    }

    private void checkTie(Reinforcement tie) {
        List<Point> ends = Snapshots.points(tie);
        if (ends.size() != 2) {
            findings.error(tie, Messages.NEEDS_TWO_ENDS);
            return;
        }
        ToDoubleFunction<Point> depth = end -> scene.groundAt(end.x()).orElse(Double.NEGATIVE_INFINITY) - end.y();
        if (depth.applyAsDouble(ends.get(1)) < Strata.TOLERANCE) {
            findings.warning(tie, Messages.TAIL_NOT_BURIED, ends.get(1));
        }
        if (tie instanceof Bar bar && bar.getTension() == 0
                || tie instanceof Geosynthetic sheet && sheet.getTension() == 0) {
            findings.warning(tie, Messages.NO_CAPACITY, ends.get(0));
        }
        if (tie instanceof Anchor anchor && anchor.getBondLength() != null && anchor.getBond() == null) {
            findings.error(tie, Messages.NEEDS, "bondLength", "bond");
        }
    }

    private void checkInside(Element element, double x, DoubleSummaryStatistics extent) {
        if (x < extent.getMin() - Strata.TOLERANCE || x > extent.getMax() + Strata.TOLERANCE) {
            findings.error(element, Messages.OUTSIDE_SECTION, x, extent.getMin(), extent.getMax());
        }
    }
}
