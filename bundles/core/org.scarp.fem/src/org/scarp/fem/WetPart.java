package org.scarp.fem;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.scarp.api.geometry.Mesh;
import org.scarp.api.geometry.Point;
import org.scarp.api.result.Field;
import org.scarp.api.text.Text;
import org.scarp.api.value.Unit;
import org.scarp.fem.flow.FlowField;
import org.scarp.fem.mesh.Triangles;

/** The part of a mesh that lies under the phreatic line, with the triangles that the line crosses cut along it. */
final class WetPart {
    private final FlowField field;
    private final double[] pressure;
    private final List<Point> nodes = new ArrayList<>();
    private final List<Double> heads = new ArrayList<>();
    private final Map<List<Integer>, Integer> made = new HashMap<>();

    private WetPart(FlowField field) {
        this.field = field;
        pressure = field.pressureHeads();
    }

    /** The total head there, or everywhere if nothing is wet. */
    static Field heads(FlowField field, String key, Text title) {
        WetPart part = new WetPart(field);
        List<Mesh.Triangle> triangles = IntStream.range(0, field.mesh.count())
                .boxed()
                .flatMap(part::cut)
                .toList();
        return triangles.isEmpty()
                ? new Field(key, title, Unit.METRE, field.mesh.toMesh(), field.head)
                : new Field(
                        key,
                        title,
                        Unit.METRE,
                        new Mesh(part.nodes, triangles),
                        part.heads.stream().mapToDouble(head -> head).toArray());
    }

    private Stream<Mesh.Triangle> cut(int t) {
        List<Integer> ring = new ArrayList<>();
        for (int side = 3 * t; side < 3 * t + 3; side++) {
            int from = field.mesh.corner[side];
            int to = field.mesh.end(side);
            if (field.isWet(from)) {
                ring.add(node(from, from));
            }
            if (field.isWet(from) != field.isWet(to) && Math.max(pressure[from], pressure[to]) > 0) {
                ring.add(node(Math.min(from, to), Math.max(from, to)));
            }
        }
        return IntStream.range(2, ring.size())
                .mapToObj(i -> new Mesh.Triangle(ring.get(0), ring.get(i - 1), ring.get(i)));
    }

    private int node(int from, int to) {
        return made.computeIfAbsent(List.of(from, to), key -> {
            Triangles mesh = field.mesh;
            double share = from == to ? 0 : pressure[from] / (pressure[from] - pressure[to]);
            nodes.add(new Point(
                    mesh.x[from] + share * (mesh.x[to] - mesh.x[from]),
                    mesh.y[from] + share * (mesh.y[to] - mesh.y[from])));
            heads.add(field.head[from] + share * (field.head[to] - field.head[from]));
            return nodes.size() - 1;
        });
    }
}
