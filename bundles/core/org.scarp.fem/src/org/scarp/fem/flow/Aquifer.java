package org.scarp.fem.flow;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.scarp.api.geometry.Point;
import org.scarp.api.result.Finding;
import org.scarp.api.result.Refusal;
import org.scarp.api.section.Permeability;
import org.scarp.api.section.Region;
import org.scarp.api.section.SectionSnapshot;
import org.scarp.api.section.Seepage;
import org.scarp.api.section.Soil;
import org.scarp.api.value.Amount;
import org.scarp.api.value.Unit;
import org.scarp.fem.mesh.Area;
import org.scarp.fem.mesh.Linework;
import org.scarp.fem.mesh.Triangles;

/** A meshed section as seepage sees it: conductances, storage and the nodes of each boundary. */
public final class Aquifer {
    public final Triangles mesh;
    public final SectionSnapshot section;
    public final Seepage seepage;

    /** The index of each triangle's region. */
    public final int[] region;

    /** By side, the saturated conductance between its two ends, from its own triangle. */
    final double[] conductance;

    /** By boundary, its sides, less those under a membrane. */
    final int[][] sides;

    /** By triangle: kxx, kxy and kyy. */
    private final double[][] tensor;

    /** @throws Refusal if a boundary misses the section */
    public Aquifer(SectionSnapshot section, Triangles whole) {
        this.section = section;
        seepage = section.seepage().orElseThrow();
        region = Area.regionsOf(whole, section.regions());
        List<Seepage.Boundary> boundaries = seepage.boundaries();
        sides = boundaries.stream().map(boundary -> sidesOf(boundary, whole)).toArray(int[][]::new);
        BitSet closed = new BitSet();
        for (int b = 0; b < sides.length; b++) {
            if (condition(b) instanceof Seepage.Closed) {
                Arrays.stream(sides[b]).forEach(closed::set);
            }
        }
        mesh = whole.split(closed::get);
        for (int b = 0; b < sides.length; b++) {
            boolean drain = condition(b).equals(new Seepage.Outlet(true));
            sides[b] = Arrays.stream(sides[b])
                    .filter(side -> drain || !closed.get(side))
                    .toArray();
        }
        double[][] byRegion = section.regions().stream().map(Aquifer::tensor).toArray(double[][]::new);
        tensor = Arrays.stream(region).mapToObj(index -> byRegion[index]).toArray(double[][]::new);
        conductance = new double[mesh.corner.length];
        Arrays.setAll(conductance, side -> {
            int next = Triangles.next(side);
            Point flow = velocity(side / 3, new Point(mesh.slopeX(side), mesh.slopeY(side)));
            return mesh.area(side / 3) * (flow.x() * mesh.slopeX(next) + flow.y() * mesh.slopeY(next));
        });
    }

    /**
     * Refuses what can be told before meshing.
     *
     * @throws Refusal that names what is missing
     */
    public static void check(SectionSnapshot section) {
        Seepage seepage = section.seepage().orElseThrow(() -> Refusal.invalidInput(Messages.NO_SEEPAGE));
        for (Region region : section.regions()) {
            Soil soil = region.soil();
            Permeability k = soil.permeability().orElseThrow(() -> lacks(soil, "kx"));
            if (seepage.time().isPresent() && k.specificStorage().isEmpty()) {
                throw lacks(soil, "specificStorage");
            }
            if (seepage.time().isPresent()
                    && !seepage.confined()
                    && k.specificYield().isEmpty()) {
                throw lacks(soil, "specificYield");
            }
        }
        if (seepage.boundaries().stream()
                .map(Seepage.Boundary::condition)
                .noneMatch(condition -> condition instanceof Seepage.Head || condition instanceof Seepage.Flux)) {
            throw Refusal.invalidInput(Messages.NO_SOURCE);
        }
    }

    private static Refusal lacks(Soil soil, String attribute) {
        return Refusal.invalidInput(Finding.error(
                        attribute.equals("kx") ? Messages.NO_PERMEABILITY : Messages.NO_STORAGE, soil.name(), attribute)
                .about(soil.id()));
    }

    /** Only drains and closed lines may stick out of the soil or lie inside it. */
    private static int[] sidesOf(Seepage.Boundary boundary, Triangles mesh) {
        boolean anywhere = boundary.condition() instanceof Seepage.Closed
                || boundary.condition().equals(new Seepage.Outlet(true));
        int[] sides = mesh.sidesOn(boundary.line());
        double found = Arrays.stream(sides)
                .filter(side -> anywhere || mesh.twin[side] < 0)
                .mapToDouble(mesh::length)
                .sum();
        double drawn = IntStream.range(1, boundary.line().size())
                .mapToDouble(
                        i -> boundary.line().get(i).distanceTo(boundary.line().get(i - 1)))
                .sum();
        if (found == 0 || !anywhere && found < drawn - 10 * Linework.TOLERANCE) {
            throw Refusal.invalidInput(Finding.error(
                            anywhere ? Messages.OUTSIDE : Messages.OFF_OUTLINE,
                            boundary.name(),
                            new Amount(drawn - found, Unit.METRE, 2))
                    .about(boundary.id())
                    .at(boundary.line().get(0)));
        }
        return Arrays.stream(sides)
                .filter(side -> anywhere || mesh.twin[side] < 0)
                .toArray();
    }

    private static double[] tensor(Region region) {
        Permeability k = region.soil().permeability().orElseThrow();
        double cos = Math.cos(Math.toRadians(k.angle()));
        double sin = Math.sin(Math.toRadians(k.angle()));
        return new double[] {
            k.kx() * cos * cos + k.ky() * sin * sin,
            (k.kx() - k.ky()) * sin * cos,
            k.kx() * sin * sin + k.ky() * cos * cos
        };
    }

    Seepage.Condition condition(int boundary) {
        return seepage.boundaries().get(boundary).condition();
    }

    Permeability permeability(int t) {
        return section.regions().get(region[t]).soil().permeability().orElseThrow();
    }

    /** Darcy's law in a saturated triangle. */
    Point velocity(int t, Point gradient) {
        double[] k = tensor[t];
        return new Point(-k[0] * gradient.x() - k[1] * gradient.y(), -k[1] * gradient.x() - k[2] * gradient.y());
    }
}
