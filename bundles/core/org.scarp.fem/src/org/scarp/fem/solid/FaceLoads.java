package org.scarp.fem.solid;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.scarp.api.geometry.Point;
import org.scarp.api.section.Region;
import org.scarp.api.section.SurfaceLoad;
import org.scarp.fem.mesh.Linework;
import org.scarp.fem.mesh.Triangles;
import org.scarp.fem.mesh.Verticals;

/** The loads on the free and the parted sides of one stage: water, strips and line loads. */
record FaceLoads(Body body, int stage, Water water, double[] loads) {
    /** How far from a side water is sampled, so as to be on the right hand of a step in it. */
    private static final double BESIDE = 1e-3;

    private static final double[] GAUSS = {0.5 - Math.sqrt(0.15), 0.5, 0.5 + Math.sqrt(0.15)};
    private static final double[] WEIGHTS = {5.0 / 18, 8.0 / 18, 5.0 / 18};

    void addWater() {
        Triangles mesh = body.mesh;
        for (int side = 0; side < mesh.corner.length; side++) {
            int own = side;
            int @Nullable [] wall = body.structures.wallNodes.get(side);
            boolean walled = wall != null && isBuilt(wall[1]);
            if (!body.isThere(side / 3, stage)) {
                if (wall != null && walled) {
                    press(side, wall, point -> -water.pond(point.x() - beside(own), point.y()));
                }
                continue;
            }
            boolean onBase = mesh.twin[side] < 0 && mesh.dx(side) > 0;
            if (body.parted.get(side) && (walled || onBase || !isFree(side))) {
                // An interface carries effective stress, and the water in it presses on both its faces.
                Region region = body.regionOf(side / 3, stage);
                ToDoubleFunction<Point> pore = point -> water.porePressure(region, point.x() - beside(own), point.y());
                press(side, body.nodesOf(side), pore);
                if (wall != null && walled) {
                    press(
                            side,
                            wall,
                            point -> (mesh.twin[own] < 0 ? water.pond(point.x() + beside(own), point.y()) : 0)
                                    - pore.applyAsDouble(point));
                }
            } else if (isFree(side) && !onBase) {
                press(side, body.nodesOf(side), point -> water.pond(point.x() + beside(own), point.y()));
            }
        }
    }

    private boolean isBuilt(int node) {
        return body.structures.lines.stream()
                .anyMatch(line -> line.acts().test(stage) && line.nodes().contains(node));
    }

    /** The step in x out of a vertical side. */
    private double beside(int side) {
        return Math.abs(body.mesh.dx(side)) < Linework.TOLERANCE ? BESIDE * Math.signum(body.mesh.dy(side)) : 0;
    }

    private boolean isFree(int side) {
        return body.mesh.twin[side] < 0 || !body.isThere(body.mesh.twin[side] / 3, stage);
    }

    /** A pressure that pushes into the side's triangle. */
    private void press(int side, int[] nodes, ToDoubleFunction<Point> pressure) {
        for (int i = 0; i < GAUSS.length; i++) {
            double force = WEIGHTS[i] * pressure.applyAsDouble(body.mesh.along(side, GAUSS[i]));
            addForce(nodes, GAUSS[i], -force * body.mesh.dy(side), force * body.mesh.dx(side));
        }
    }

    void addSurfaceLoads() {
        Triangles mesh = body.mesh;
        int[] ground = IntStream.range(0, mesh.corner.length)
                .filter(side -> body.isThere(side / 3, stage) && isFree(side) && mesh.dx(side) < 0)
                .toArray();
        for (SurfaceLoad load : body.stages.get(stage).loads()) {
            if (load instanceof SurfaceLoad.Strip strip) {
                Arrays.stream(ground).forEach(side -> addStrip(strip, side));
            } else if (load instanceof SurfaceLoad.Line line) {
                Point at =
                        new Point(line.x(), new Verticals(body.stages.get(stage).regions()).highestGround(line.x()));
                int side = Arrays.stream(ground)
                        .boxed()
                        .min(Comparator.comparingDouble(
                                other -> at.distanceTo(mesh.along(other, 0), mesh.along(other, 1))))
                        .orElseThrow();
                addInclined(side, shareAt(side, line.x()), line.force(), line.angle());
            }
        }
    }

    private void addStrip(SurfaceLoad.Strip strip, int side) {
        double from = shareAt(side, strip.x2());
        double to = shareAt(side, strip.x1());
        for (int i = 0; i < GAUSS.length && to > from; i++) {
            double share = from + GAUSS[i] * (to - from);
            double x = body.mesh.along(side, share).x();
            double pressure = strip.q1() + (strip.q2() - strip.q1()) * (x - strip.x1()) / (strip.x2() - strip.x1());
            addInclined(side, share, -WEIGHTS[i] * (to - from) * body.mesh.dx(side) * pressure, strip.angle());
        }
    }

    private double shareAt(int side, double x) {
        return Math.max(0, Math.min(1, (x - body.mesh.x[body.mesh.corner[side]]) / body.mesh.dx(side)));
    }

    private void addInclined(int side, double share, double force, double angle) {
        addForce(
                body.nodesOf(side),
                share,
                force * Math.sin(Math.toRadians(angle)),
                -force * Math.cos(Math.toRadians(angle)));
    }

    private void addForce(int[] nodes, double share, double x, double y) {
        double[] shape = {(1 - share) * (1 - 2 * share), 4 * share * (1 - share), share * (2 * share - 1)};
        for (int i = 0; i < 3; i++) {
            loads[3 * nodes[i]] += shape[i] * x;
            loads[3 * nodes[i] + 1] += shape[i] * y;
        }
    }
}
