package org.scarp.method.columns;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.scarp.api.geometry.Point;
import org.scarp.api.result.Finding;
import org.scarp.api.result.Refusal;
import org.scarp.api.section.Groundwater;
import org.scarp.api.section.Region;
import org.scarp.api.section.SectionSnapshot;
import org.scarp.api.section.Soil;
import org.scarp.api.section.Strength;
import org.scarp.api.section.SurfaceLoad;
import org.scarp.api.slices.SlicedMass;

/** A section drawn out along y, over an ellipsoid of revolution with a cylindrical middle part. */
final class ExtrudedSection implements Site {
    private static final double PUDDLE = 0.01;

    private final SectionSnapshot section;
    private final Lattice lattice;
    private final Point centre;
    private final double radius;
    private final double halfCylinder;
    private final double semiAxis;
    private final Map<Double, List<Band>> profiles = new HashMap<>();

    /** A stratum on a vertical. */
    private record Band(Region region, Layer layer, double gammaW) {}

    /** The lattice spans the plane mass and the width of the slide, which is the same at the ground. */
    ExtrudedSection(SectionSnapshot section, SlicedMass mass, Lattice lattice, double cylinder) {
        this.section = section;
        this.lattice = lattice;
        centre = mass.centre();
        radius = centre.distanceTo(mass.foot(0));
        halfCylinder = cylinder / 2;
        double nearest = IntStream.range(0, mass.count())
                .mapToDouble(j -> centre.distanceTo(top(mass, j), top(mass, j + 1)))
                .min()
                .orElseThrow();
        semiAxis = (lattice.width() - cylinder) / 2 / Math.sqrt(1 - Math.pow(nearest / radius, 2));
    }

    @Override
    public double ground(double x, double y) {
        return profile(x).stream().mapToDouble(band -> band.layer().top()).max().orElse(Double.NaN);
    }

    /** Beyond the ellipsoid it stands over everything. */
    @Override
    public double slip(double x, double y) {
        double beyond = Math.abs(y) > halfCylinder ? (Math.abs(y) - halfCylinder) / semiAxis : 0;
        double squared = radius * radius * (1 - beyond * beyond) - Math.pow(x - centre.x(), 2);
        return squared > 0 ? centre.y() - Math.sqrt(squared) : Double.POSITIVE_INFINITY;
    }

    @Override
    public double slope(double x, double y, double dx, double dy) {
        double aside = Math.abs(y) > halfCylinder
                ? radius * radius * Math.copySign(Math.abs(y) - halfCylinder, y) / (semiAxis * semiAxis)
                : 0;
        return ((x - centre.x()) * dx + aside * dy) / (centre.y() - slip(x, y)) / Math.hypot(dx, dy);
    }

    @Override
    public Vertical vertical(double x, double y, double base, double top) {
        List<Band> bands = profile(x);
        if (section.water().stream()
                .anyMatch(line ->
                        line.ponded() && line.line().covers(x) && line.line().at(x) > top + PUDDLE)) {
            throw Refusal.invalidInput(
                    Finding.error(Messages.PONDED, new Point(x, top)).at(new Point(x, top)));
        }
        // A chord of the plane mass may graze a boundary that the true arc dips under by a hair.
        Band holder = bands.stream()
                .filter(band -> band.layer().top() > base
                        && !(band.region().soil().aboveWater().strength() instanceof Strength.Impenetrable))
                .min(Comparator.comparingDouble(band -> band.layer().top()))
                .orElse(bands.get(0));
        Soil soil = holder.region().soil();
        double[] sums = Layer.weigh(bands.stream().map(Band::layer).toList(), base);
        double head = Math.max(0, holder.layer().waterLevel() - base);
        if (!((head > 0 ? soil.belowWater() : soil.aboveWater()).strength() instanceof Strength.MohrCoulomb strength)) {
            throw Refusal.invalidInput(Messages.NOT_LINEAR, soil.name());
        }
        double down = 0;
        double along = 0;
        for (SurfaceLoad load : section.loads()) {
            double angle = Math.toRadians(
                    load instanceof SurfaceLoad.Strip strip ? strip.angle() : ((SurfaceLoad.Line) load).angle());
            down += pressure(load, x) * Math.cos(angle);
            along += pressure(load, x) * Math.sin(angle) * lattice.cos();
        }
        return new Vertical(
                sums[0],
                sums[1],
                strength.c(),
                Math.tan(Math.toRadians(strength.phi())),
                soil.ru().isPresent() ? soil.ru().getAsDouble() * sums[0] : holder.gammaW() * head,
                down,
                along);
    }

    /** The mean over the column that holds x, so that no load slips between the points of a column. */
    private double pressure(SurfaceLoad load, double x) {
        double left = lattice.corner().x() + Math.floor((x - lattice.corner().x()) / lattice.along()) * lattice.along();
        double right = left + lattice.along();
        if (load instanceof SurfaceLoad.Line line) {
            return line.x() >= left && line.x() < right ? line.force() / lattice.along() : 0;
        }
        SurfaceLoad.Strip strip = (SurfaceLoad.Strip) load;
        double from = Math.max(left, strip.x1());
        double to = Math.min(right, strip.x2());
        return to <= from
                ? 0
                : (strip.q1() + (strip.q2() - strip.q1()) * ((from + to) / 2 - strip.x1()) / (strip.x2() - strip.x1()))
                        * (to - from)
                        / lattice.along();
    }

    private List<Band> profile(double x) {
        return profiles.computeIfAbsent(
                x,
                fresh -> section.regions().stream()
                        .flatMap(region -> bands(region, x))
                        .toList());
    }

    private Stream<Band> bands(Region region, double x) {
        List<Point> ring = region.outline();
        double[] levels = IntStream.range(0, ring.size())
                .filter(k ->
                        ring.get(k).x() <= x != ring.get((k + 1) % ring.size()).x() <= x)
                .mapToDouble(k -> {
                    Point from = ring.get(k);
                    Point to = ring.get((k + 1) % ring.size());
                    return from.y() + (to.y() - from.y()) * (x - from.x()) / (to.x() - from.x());
                })
                .sorted()
                .toArray();
        Optional<Groundwater> water = section.waterOf(region);
        double level = water.map(line -> line.level(x)).orElse(Double.NEGATIVE_INFINITY);
        return IntStream.range(0, levels.length / 2)
                .mapToObj(k -> new Band(
                        region,
                        new Layer(
                                levels[2 * k],
                                levels[2 * k + 1],
                                region.soil().aboveWater().gamma(),
                                region.soil().belowWater().gamma(),
                                level),
                        water.map(Groundwater::gamma).orElse(0.0)));
    }

    private static Point top(SlicedMass mass, int face) {
        return new Point(mass.foot(face).x(), mass.foot(face).y() + mass.height(face));
    }
}
