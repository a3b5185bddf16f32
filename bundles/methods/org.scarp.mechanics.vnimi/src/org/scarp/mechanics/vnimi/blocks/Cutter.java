package org.scarp.mechanics.vnimi.blocks;

import org.scarp.api.geometry.Point;
import org.scarp.api.section.Groundwater;
import org.scarp.api.section.PorePressure;
import org.scarp.api.section.Strength;
import org.scarp.mechanics.slope.Degrees;

/** Sums a {@link Cut}, column by column. Within a band everything but a computed pore pressure is linear. */
final class Cutter {
    private static final int PRESSURE_SAMPLES = 4;

    private final Frame frame;
    private final double dx;
    private final double dy;
    private final double length;
    private double inside;
    private double hard;
    private double overburden;
    private double cohesion;
    private double friction;
    private double stress;
    private double stressFriction;
    private double water;

    Cutter(Frame frame, double dx, double dy) {
        this.frame = frame;
        this.dx = dx;
        this.dy = dy;
        length = Math.sqrt(dx * dx + dy * dy);
    }

    /** Adds the share of the line that crosses a column from a point, whose x is its offset there. */
    void add(Column column, double offset, double y, double share) {
        double run = dx * share;
        double rise = dy * share;
        for (Band band : column.bands()) {
            double underTop = band.top().at(offset) - y;
            double underTopEnd = band.top().at(offset + run) - y - rise;
            if (underTop <= 0 && underTopEnd <= 0) {
                continue;
            }
            double underBottom = band.bottom().at(offset) - y;
            double underBottomEnd = band.bottom().at(offset + run) - y - rise;
            overburden += band.state().gamma()
                    * run
                    * (Edge.meanPositive(underTop, underTopEnd) - Edge.meanPositive(underBottom, underBottomEnd));
            if (underBottom > 0 && underBottomEnd > 0) {
                continue;
            }
            double from =
                    Math.max(startOfPositive(underTop, underTopEnd), startOfPositive(-underBottom, -underBottomEnd));
            double to = 1
                    - Math.max(startOfPositive(underTopEnd, underTop), startOfPositive(-underBottomEnd, -underBottom));
            if (to > from) {
                addPiece(column, band, offset + run * from, y + rise * from, share * (to - from));
            }
        }
    }

    Cut cut() {
        double byLength = inside > 0 ? friction / inside : 0;
        return new Cut(
                length,
                inside,
                hard,
                overburden,
                cohesion,
                byLength,
                stress > 0 ? stressFriction / stress : byLength,
                water);
    }

    /** The share at which a linear quantity, which is not negative throughout, stops being negative. */
    private static double startOfPositive(double first, double last) {
        return first >= 0 ? 0 : first / (first - last);
    }

    private void addPiece(Column column, Band band, double offset, double y, double share) {
        double piece = length * share;
        double middle = offset + dx * share / 2;
        double level = y + dy * share / 2;
        double above = column.overburden(middle, level);
        double pressure = 0;
        if (band.region().soil().ru().isPresent()) {
            pressure = band.region().soil().ru().getAsDouble() * above;
        } else if (band.water().isPresent()) {
            Groundwater line = band.water().get();
            pressure = line.computed().isPresent()
                    ? computed(line.computed().get(), column.left() + offset, y, share)
                    : line.gamma() * Math.max(0, band.waterLevel().at(middle) - level);
        }
        Strength.MohrCoulomb strength = band.strength(frame, middle, level, dy / dx);
        double tan =
                band.state().strength() instanceof Strength.Anisotropic ? Degrees.tan(strength.phi()) : band.tanPhi();
        double effective = Math.max(0, above - pressure) * piece;
        inside += piece;
        hard += band.isHard() ? piece : 0;
        cohesion += strength.c() * piece;
        friction += tan * piece;
        stress += effective;
        stressFriction += tan * effective;
        water += pressure * piece;
    }

    private double computed(PorePressure field, double x, double y, double share) {
        double sum = 0;
        for (int i = 0; i < PRESSURE_SAMPLES; i++) {
            double along = share * (i + 0.5) / PRESSURE_SAMPLES;
            Point drawn = frame.out(new Point(x + dx * along, y + dy * along));
            sum += field.at(drawn.x(), drawn.y());
        }
        return sum / PRESSURE_SAMPLES;
    }
}
