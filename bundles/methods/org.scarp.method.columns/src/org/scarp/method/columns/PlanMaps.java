package org.scarp.method.columns;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.scarp.api.geometry.Mesh;
import org.scarp.api.geometry.Point;
import org.scarp.api.result.Field;
import org.scarp.api.result.Result;
import org.scarp.api.value.Unit;

/** Maps of a solved body, on a mesh through the middles of its columns. */
final class PlanMaps {
    /** A finer body is mapped by every second or third column, which keeps a report small. */
    private static final int MOST_CELLS = 60;

    private PlanMaps() {}

    static void addTo(Result.Builder result, Body body, ColumnForces forces) {
        Lattice lattice = body.lattice();
        List<Column> columns = body.columns();
        int stride = (lattice.count() + MOST_CELLS - 1) / MOST_CELLS;
        // Slivers on the rim have stresses that mean little, and would use up the scale of colours.
        int[] shown = IntStream.range(0, columns.size())
                .filter(k -> columns.get(k).i % stride == 0
                        && columns.get(k).j % stride == 0
                        && columns.get(k).plan > lattice.along() * lattice.across() / 2)
                .toArray();
        Map<List<Integer>, Integer> nodes = new HashMap<>();
        IntStream.range(0, shown.length)
                .forEach(node -> nodes.put(List.of(columns.get(shown[node]).i, columns.get(shown[node]).j), node));
        List<Mesh.Triangle> triangles = new ArrayList<>();
        for (int i = 0; i < lattice.count(); i += stride) {
            for (int j = 0; j < lattice.count(); j += stride) {
                List<Integer> corners = Stream.of(
                                List.of(i, j),
                                List.of(i + stride, j),
                                List.of(i + stride, j + stride),
                                List.of(i, j + stride))
                        .filter(nodes::containsKey)
                        .map(cell -> nodes.getOrDefault(cell, 0))
                        .toList();
                IntStream.range(2, corners.size())
                        .forEach(last -> triangles.add(
                                new Mesh.Triangle(corners.get(0), corners.get(last - 1), corners.get(last))));
            }
        }
        if (triangles.isEmpty()) {
            return;
        }
        Mesh mesh = new Mesh(
                IntStream.of(shown)
                        .mapToObj(columns::get)
                        .map(column -> new Point(
                                lattice.x(column.i + 0.5, column.j + 0.5), lattice.y(column.i + 0.5, column.j + 0.5)))
                        .toList(),
                triangles);
        result.field(new Field(
                        "thickness",
                        Messages.THICKNESS_MAP,
                        Unit.METRE,
                        mesh,
                        IntStream.of(shown)
                                .mapToDouble(k -> columns.get(k).volume / columns.get(k).plan)
                                .toArray()))
                .field(new Field(
                        "stress",
                        Messages.STRESS_MAP,
                        Unit.KPA,
                        mesh,
                        IntStream.of(shown)
                                .mapToDouble(k -> forces.normal[k] / columns.get(k).area - columns.get(k).porePressure)
                                .toArray()))
                .field(new Field(
                        "thrust",
                        Messages.THRUST_MAP,
                        Unit.KN_PER_M,
                        mesh,
                        IntStream.of(shown)
                                .mapToDouble(k -> forces.thrust[k] / lattice.across())
                                .toArray()));
    }
}
