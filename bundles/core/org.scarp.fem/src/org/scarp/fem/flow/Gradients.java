package org.scarp.fem.flow;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.scarp.api.elements.Flow;
import org.scarp.api.geometry.Point;
import org.scarp.api.section.Seepage;
import org.scarp.api.section.Soil;
import org.scarp.fem.mesh.Triangles;

/** Hydraulic gradients along outlets and contacts. They are singular at corners, so each is a mean over a length. */
public final class Gradients {
    private final FlowField field;
    private final Triangles mesh;
    private final double length;

    public Gradients(FlowField field, double length) {
        this.field = field;
        this.length = length;
        mesh = field.mesh;
    }

    /** Where water leaves the ground, but not into a drain or through a side of the section. */
    public Optional<Flow.Gradient> exit() {
        int[] sides = IntStream.range(0, field.aquifer.sides.length)
                .filter(b -> field.aquifer.condition(b) instanceof Seepage.Head head && head.openWater()
                        || field.aquifer.condition(b).equals(new Seepage.Outlet(false)))
                .flatMap(b -> Arrays.stream(field.aquifer.sides[b]))
                .distinct()
                .filter(side -> isWet(side) && field.supply[mesh.corner[side]] < 0 && field.supply[mesh.end(side)] < 0)
                .toArray();
        return greatest(sides, side -> field.gradient(side / 3));
    }

    public List<Flow.ContactGradients> contacts() {
        Map<List<Soil>, List<Integer>> byPair = new LinkedHashMap<>();
        for (int side = 0; side < mesh.corner.length; side++) {
            if (mesh.twin[side] >= 0
                    && isWet(side)
                    && !soil(side).id().equals(soil(mesh.twin[side]).id())) {
                byPair.computeIfAbsent(List.of(soil(side), soil(mesh.twin[side])), pair -> new ArrayList<>())
                        .add(side);
            }
        }
        return byPair.entrySet().stream()
                .map(pair -> {
                    int[] sides =
                            pair.getValue().stream().mapToInt(side -> side).toArray();
                    return new Flow.ContactGradients(
                            pair.getKey().get(0),
                            pair.getKey().get(1),
                            greatest(sides, side -> component(side, mesh.dx(side), mesh.dy(side)))
                                    .orElseThrow(),
                            greatest(sides, side -> component(side, mesh.dy(side), -mesh.dx(side)))
                                    .orElseThrow());
                })
                .sorted(Comparator.comparing((Flow.ContactGradients contact) ->
                                contact.soil().name())
                        .thenComparing(contact -> contact.other().name()))
                .toList();
    }

    /** The part of the gradient along a vector as long as the side. */
    private Point component(int side, double x, double y) {
        Point gradient = field.gradient(side / 3);
        double share = (gradient.x() * x + gradient.y() * y) / (mesh.length(side) * mesh.length(side));
        return new Point(share * x, share * y);
    }

    private Soil soil(int side) {
        return field.aquifer
                .section
                .regions()
                .get(field.aquifer.region[side / 3])
                .soil();
    }

    private boolean isWet(int side) {
        return field.isWet(mesh.corner[side]) && field.isWet(mesh.end(side));
    }

    /** Each mean is over the length that starts at a node, or what there is of it if the line is shorter. */
    private Optional<Flow.Gradient> greatest(int[] sides, IntFunction<Point> value) {
        Map<Integer, Integer> starting = new HashMap<>();
        Map<Integer, Integer> ending = new HashMap<>();
        for (int side : sides) {
            starting.put(mesh.corner[side], side);
            ending.put(mesh.end(side), side);
        }
        List<Flow.Gradient> means = new ArrayList<>();
        for (int side : sides) {
            IntUnaryOperator ahead = from -> starting.getOrDefault(mesh.end(from), -1);
            IntUnaryOperator behind = from -> ending.getOrDefault(mesh.corner[from], -1);
            mean(side, ahead, behind.applyAsInt(side) < 0, value).ifPresent(means::add);
            mean(side, behind, ahead.applyAsInt(side) < 0, value).ifPresent(means::add);
        }
        return means.stream().max(Comparator.comparingDouble(Flow.Gradient::value));
    }

    private Optional<Flow.Gradient> mean(int first, IntUnaryOperator next, boolean atEnd, IntFunction<Point> value) {
        double covered = 0;
        double sum = 0;
        int middle = first;
        int side = first;
        do {
            double part = Math.min(mesh.length(side), length - covered);
            middle = covered < length / 2 ? side : middle;
            covered += part;
            sum += part * value.apply(side).distanceTo(new Point(0, 0));
            side = next.applyAsInt(side);
        } while (side >= 0 && side != first && covered < length);
        Point rise = value.apply(middle);
        double theta = Math.toDegrees(Math.atan2(Math.abs(rise.x()), rise.y()));
        return side >= 0 || atEnd || covered >= length
                ? Optional.of(new Flow.Gradient(sum / covered, mesh.along(middle, 0.5), theta))
                : Optional.empty();
    }
}
