package org.scarp.mechanics.vnimi.blocks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.scarp.api.geometry.Point;
import org.scarp.api.result.Refusal;
import org.scarp.api.section.SectionSnapshot;
import org.scarp.api.section.Strength;
import org.scarp.mechanics.slope.ShearStrength;

/** A section in the {@link Frame} of one direction of sliding, ready to be cut along any line. */
public final class Massif {
    private final SectionSnapshot section;
    private final Frame frame;
    private final List<Column> columns;
    private final double[] lefts;
    private final GroundLine ground;
    private final Surcharge surcharge;
    private final double hair;

    /** @throws Refusal if a soil has a curved envelope */
    public Massif(SectionSnapshot section, Frame frame) {
        this.section = section;
        this.frame = frame;
        columns = Column.of(section, frame);
        lefts = columns.stream().mapToDouble(Column::left).toArray();
        hair = 1e-9 * (columns.get(columns.size() - 1).right() - lefts[0]);
        List<Point> line = new ArrayList<>();
        for (Column column : columns) {
            Point start = new Point(column.left(), column.ground().start());
            if (line.isEmpty() || line.get(line.size() - 1).distanceTo(start) > 100 * hair) {
                line.add(start);
            }
            if (column.right() - column.left() > hair) {
                line.add(new Point(column.right(), column.ground().at(column.right() - column.left())));
            }
        }
        ground = new GroundLine(line);
        surcharge = new Surcharge(section, ground, frame);
    }

    public SectionSnapshot section() {
        return section;
    }

    public Frame frame() {
        return frame;
    }

    public GroundLine ground() {
        return ground;
    }

    Surcharge surcharge() {
        return surcharge;
    }

    List<Column> columns() {
        return columns;
    }

    /** A length far above rounding, and far below anything that matters. */
    double hair() {
        return hair;
    }

    /** @param side 1 to count a line on a boundary to the stratum above it, −1 to that below */
    Cut cut(Point from, Point to, int side) {
        double dx = to.x() - from.x();
        double dy = to.y() - from.y();
        double y = from.y() + side * hair;
        Cutter cutter = new Cutter(frame, dx, dy);
        int last = columnAt(Math.max(from.x(), to.x()));
        if (dx == 0) {
            cutter.add(columns.get(last), from.x() - lefts[last], y, 1);
            return cutter.cut();
        }
        for (int i = columnAt(Math.min(from.x(), to.x())); i <= last; i++) {
            double atLeft = (lefts[i] - from.x()) / dx;
            double atRight = (columns.get(i).right() - from.x()) / dx;
            double start = Math.max(0, Math.min(atLeft, atRight));
            double share = Math.min(1, Math.max(atLeft, atRight)) - start;
            if (share > 0) {
                cutter.add(columns.get(i), from.x() + dx * start - lefts[i], y + dy * start, share);
            }
        }
        return cutter.cut();
    }

    /** The general strength of the soil just above or below a point. */
    ShearStrength strength(Point point, int side) {
        Column column = columns.get(columnAt(point.x()));
        double offset = point.x() - column.left();
        double y = point.y() + side * hair;
        Band found = column.bands().get(0);
        for (Band band : column.bands()) {
            if (band.bottom().at(offset) <= y) {
                found = band;
            }
        }
        Strength.MohrCoulomb strength = found.strength(frame, offset, y, Double.NaN);
        return new ShearStrength(strength.c(), strength.phi());
    }

    /** The depth at which the overburden reaches the uniaxial design strength of its layer: formula (5.3). */
    double crackDepth(double x, double factor) {
        Column column = columns.get(columnAt(x));
        double offset = x - column.left();
        double depth = 0;
        double stress = 0;
        for (int i = column.bands().size() - 1; i >= 0 && !column.bands().get(i).isHard(); i--) {
            Band band = column.bands().get(i);
            double tan = band.tanPhi() / factor;
            double cohesion = band.strength(frame, offset, band.top().at(offset), Double.NaN)
                            .c()
                    / factor;
            double lacking = Math.max(0, 2 * cohesion * (tan + Math.sqrt(1 + tan * tan)) - stress)
                    / band.state().gamma();
            double thickness = band.top().at(offset) - band.bottom().at(offset);
            if (lacking <= thickness) {
                return depth + lacking;
            }
            depth += thickness;
            stress += band.state().gamma() * thickness;
        }
        return depth;
    }

    private int columnAt(double x) {
        int found = Arrays.binarySearch(lefts, x + 0.0);
        return Math.max(0, found < 0 ? -found - 2 : found);
    }
}
