package org.scarp.fem.solid;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.scarp.api.geometry.Point;
import org.scarp.api.section.Deformability;
import org.scarp.api.section.Region;
import org.scarp.api.section.Strength;
import org.scarp.fem.mesh.Triangles;
import org.scarp.fem.mesh.Verticals;

/**
 * The six-node triangles of one stage, each with three integration points. Stresses are effective, and tension is
 * positive.
 */
final class Soils {
    /** What is kept at a point: σx, σy, σz, τ and the accumulated plastic shear strain. */
    static final int STRIDE = 5;

    /** The triangles that are there. */
    final int[] active;

    private final Body body;
    private final int stage;
    private final Triangles mesh;
    private final Water water;
    /** By point: ∂N/∂x and ∂N/∂y of the six nodes. */
    private final double[] slopes;
    /** By point: c, tan φ, tan ψ and the tensile strength, unreduced. */
    private final double[] strength;

    private final double[] reduced;
    private final double[] weight;
    private final MohrCoulomb law = new MohrCoulomb();

    Soils(Body body, int stage, Water water) {
        this.body = body;
        this.stage = stage;
        this.water = water;
        mesh = body.mesh;
        active = IntStream.range(0, mesh.count())
                .filter(t -> body.isThere(t, stage))
                .toArray();
        slopes = new double[36 * mesh.count()];
        strength = new double[12 * mesh.count()];
        reduced = new double[3 * MohrCoulomb.STRIDE * mesh.count()];
        weight = IntStream.range(0, mesh.count())
                .mapToDouble(t -> mesh.area(t) / 3)
                .toArray();
        for (int t : active) {
            for (int point = 3 * t; point < 3 * t + 3; point++) {
                setSlopes(point);
                setSoil(point, body.regionOf(t, stage));
            }
        }
    }

    /** The c and φ of a linear envelope; empty for the other kinds, which stay elastic. */
    static Optional<Strength.MohrCoulomb> basic(Strength strength) {
        return strength instanceof Strength.Growing growing
                ? Optional.of(growing.atTop())
                : strength instanceof Strength.MohrCoulomb linear ? Optional.of(linear) : Optional.empty();
    }

    /** Point 3 t + k lies nearest to corner k of triangle t. */
    Point place(int point) {
        int node = mesh.corner[point];
        return new Point(
                (mesh.x[node] + mesh.mean(mesh.x, point / 3)) / 2, (mesh.y[node] + mesh.mean(mesh.y, point / 3)) / 2);
    }

    private static double share(int point, int corner) {
        return point % 3 == corner ? 2.0 / 3 : 1.0 / 6;
    }

    private void setSlopes(int point) {
        int first = point - point % 3;
        for (int k = 0; k < 3; k++) {
            int next = (k + 1) % 3;
            double own = share(point, k);
            double other = share(point, next);
            slopes[12 * point + 2 * k] = (4 * own - 1) * mesh.slopeX(first + k);
            slopes[12 * point + 2 * k + 1] = (4 * own - 1) * mesh.slopeY(first + k);
            slopes[12 * point + 6 + 2 * k] = 4 * (own * mesh.slopeX(first + next) + other * mesh.slopeX(first + k));
            slopes[12 * point + 7 + 2 * k] = 4 * (own * mesh.slopeY(first + next) + other * mesh.slopeY(first + k));
        }
    }

    private void setSoil(int point, Region region) {
        Point place = place(point);
        Deformability soil = region.soil().deformability().orElseThrow();
        double shear = soil.modulus() / (2 * (1 + soil.nu()));
        reduced[MohrCoulomb.STRIDE * point] = 2 * shear * soil.nu() / (1 - 2 * soil.nu());
        reduced[MohrCoulomb.STRIDE * point + 1] = shear;
        Strength given = water.state(region, place.x(), place.y()).strength();
        Optional<Strength.MohrCoulomb> linear = basic(given);
        double c = linear.map(Strength.MohrCoulomb::c).orElse(Double.POSITIVE_INFINITY);
        if (given instanceof Strength.Growing growing) {
            double datum = growing.datum()
                    .orElseGet(() -> new Verticals(List.of(region))
                            .at(place.x()).stream()
                                    .mapToDouble(Verticals.Span::top)
                                    .filter(top -> top >= place.y())
                                    .min()
                                    .orElse(place.y()));
            c += growing.rate() * Math.max(0, datum - place.y());
        }
        strength[4 * point] = c;
        strength[4 * point + 1] =
                Math.tan(Math.toRadians(linear.map(Strength.MohrCoulomb::phi).orElse(0.0)));
        strength[4 * point + 2] = Math.tan(Math.toRadians(soil.dilation()));
        strength[4 * point + 3] = soil.tensileStrength().orElse(Double.POSITIVE_INFINITY);
    }

    /** Divides c and tan φ at each point by its factor. Dilation is no more than the friction that is left. */
    void reduce(IntToDoubleFunction factor) {
        for (int t : active) {
            for (int point = 3 * t; point < 3 * t + 3; point++) {
                double divisor = factor.applyAsDouble(point);
                double tanPhi = strength[4 * point + 1] / divisor;
                double tanPsi = Math.min(tanPhi, strength[4 * point + 2]);
                double cosPhi = 1 / Math.sqrt(1 + tanPhi * tanPhi);
                int at = MohrCoulomb.STRIDE * point;
                reduced[at + 2] = 2 * strength[4 * point] / divisor * cosPhi;
                reduced[at + 3] = tanPhi * cosPhi;
                reduced[at + 4] = tanPsi / Math.sqrt(1 + tanPsi * tanPsi);
                reduced[at + 5] = strength[4 * point + 3];
            }
        }
    }

    int[] freedoms(int t) {
        return IntStream.range(0, 12)
                .map(i -> 3 * body.nodes[6 * t + i / 2] + i % 2)
                .toArray();
    }

    double[][] matrix(int t) {
        double[][] matrix = new double[12][12];
        for (int point = 3 * t; point < 3 * t + 3; point++) {
            double lambda = weight[t] * reduced[MohrCoulomb.STRIDE * point];
            double shear = weight[t] * reduced[MohrCoulomb.STRIDE * point + 1];
            int at = 12 * point;
            for (int i = 0; i < 12; i++) {
                for (int j = 0; j < 12; j++) {
                    double direct = slopes[at + i] * slopes[at + j];
                    double crossed = slopes[at + (i ^ 1)] * slopes[at + (j ^ 1)];
                    matrix[i][j] += lambda * direct + shear * (i % 2 == j % 2 ? 2 * direct + crossed : crossed);
                }
            }
        }
        return matrix;
    }

    /** Adds the total weight, times a factor for each axis, and the push of the pore water on the grains. */
    void addBodyLoads(double alongX, double alongY, double[] loads) {
        for (int t : active) {
            Region region = body.regionOf(t, stage);
            for (int point = 3 * t; point < 3 * t + 3; point++) {
                Point place = place(point);
                double gamma = water.state(region, place.x(), place.y()).gamma();
                double pore = water.porePressure(region, place.x(), place.y());
                for (int i = 0; i < 6; i++) {
                    double own = share(point, i % 3);
                    double shape = i < 3 ? own * (2 * own - 1) : 4 * own * share(point, (i + 1) % 3);
                    int node = body.nodes[6 * t + i];
                    loads[3 * node] += weight[t] * (shape * gamma * alongX + pore * slopes[12 * point + 2 * i]);
                    loads[3 * node + 1] += weight[t] * (shape * gamma * alongY + pore * slopes[12 * point + 2 * i + 1]);
                }
            }
        }
    }

    /** Finds the stresses after a motion, and takes what they carry off the loads. */
    void respond(double[] before, double[] motion, boolean plastic, double[] after, double[] loads) {
        double[] moved = new double[12];
        double[] carried = new double[12];
        for (int t : active) {
            for (int i = 0; i < 6; i++) {
                moved[2 * i] = motion[3 * body.nodes[6 * t + i]];
                moved[2 * i + 1] = motion[3 * body.nodes[6 * t + i] + 1];
            }
            Arrays.fill(carried, 0);
            for (int point = 3 * t; point < 3 * t + 3; point++) {
                strain(point, moved, before, plastic, after);
                int at = STRIDE * point;
                for (int i = 0; i < 12; i += 2) {
                    carried[i] += slopes[12 * point + i] * after[at] + slopes[12 * point + i + 1] * after[at + 3];
                    carried[i + 1] +=
                            slopes[12 * point + i + 1] * after[at + 1] + slopes[12 * point + i] * after[at + 3];
                }
            }
            for (int i = 0; i < 6; i++) {
                loads[3 * body.nodes[6 * t + i]] -= weight[t] * carried[2 * i];
                loads[3 * body.nodes[6 * t + i] + 1] -= weight[t] * carried[2 * i + 1];
            }
        }
    }

    private void strain(int point, double[] moved, double[] before, boolean plastic, double[] after) {
        double alongX = 0;
        double alongY = 0;
        double skew = 0;
        for (int i = 0; i < 12; i += 2) {
            alongX += slopes[12 * point + i] * moved[i];
            alongY += slopes[12 * point + i + 1] * moved[i + 1];
            skew += slopes[12 * point + i + 1] * moved[i] + slopes[12 * point + i] * moved[i + 1];
        }
        int at = STRIDE * point;
        int of = MohrCoulomb.STRIDE * point;
        double swell = reduced[of] * (alongX + alongY);
        double shear = reduced[of + 1];
        after[at] = before[at] + swell + 2 * shear * alongX;
        after[at + 1] = before[at + 1] + swell + 2 * shear * alongY;
        after[at + 2] = before[at + 2] + swell;
        after[at + 3] = before[at + 3] + shear * skew;
        after[at + 4] = before[at + 4];
        double half = (after[at] - after[at + 1]) / 2;
        double tau = after[at + 3];
        if (plastic && law.correct(after, at, reduced, of)) {
            half -= (after[at] - after[at + 1]) / 2;
            tau -= after[at + 3];
            after[at + 4] += Math.sqrt(half * half + tau * tau) / shear;
        }
    }

    /** The greatest shear strain of a motion at a point. */
    double shearStrain(int point, double[] motion) {
        double stretch = 0;
        double skew = 0;
        for (int i = 0; i < 6; i++) {
            int node = body.nodes[6 * (point / 3) + i];
            stretch += slopes[12 * point + 2 * i] * motion[3 * node]
                    - slopes[12 * point + 2 * i + 1] * motion[3 * node + 1];
            skew += slopes[12 * point + 2 * i + 1] * motion[3 * node]
                    + slopes[12 * point + 2 * i] * motion[3 * node + 1];
        }
        return Math.hypot(stretch, skew);
    }

    /** The share of its strength that the stress at a point takes: 1 where the soil yields. */
    double mobilised(int point, double[] stress) {
        int at = STRIDE * point;
        int of = MohrCoulomb.STRIDE * point;
        double centre = (stress[at] + stress[at + 1]) / 2;
        double radius = Math.hypot((stress[at] - stress[at + 1]) / 2, stress[at + 3]);
        double major = Math.max(centre + radius, stress[at + 2]);
        double minor = Math.min(centre - radius, stress[at + 2]);
        double room = reduced[of + 2] - (major + minor) * reduced[of + 3];
        return room <= major - minor || major >= reduced[of + 5] - 1e-9 ? 1 : (major - minor) / room;
    }

    /** The K0 procedure: formulas (12), (12a) and (14) of the ODM. */
    void setAtRest(double[] stress) {
        Verticals verticals = new Verticals(body.stages.get(stage).regions());
        for (int t : active) {
            Region region = body.regionOf(t, stage);
            Deformability soil = region.soil().deformability().orElseThrow();
            for (int point = 3 * t; point < 3 * t + 3; point++) {
                Point place = place(point);
                double tanPhi = strength[4 * point + 1];
                double k0 = soil.k0()
                        .orElse(
                                Double.isFinite(strength[4 * point])
                                        ? 1 - tanPhi / Math.hypot(1, tanPhi)
                                        : soil.nu() / (1 - soil.nu()));
                double vertical = water.overburden(place.x(), place.y())
                        + water.pond(place.x(), verticals.ground(place.x()))
                        - water.porePressure(region, place.x(), place.y());
                stress[STRIDE * point] = -k0 * vertical;
                stress[STRIDE * point + 1] = -vertical;
                stress[STRIDE * point + 2] = -k0 * vertical;
            }
        }
    }
}
