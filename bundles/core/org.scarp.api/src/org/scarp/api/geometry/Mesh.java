package org.scarp.api.geometry;

import java.util.List;
import java.util.Objects;

/** Triangles over shared nodes. */
public record Mesh(List<Point> nodes, List<Triangle> triangles) {
    public Mesh {
        nodes = List.copyOf(nodes);
        triangles = List.copyOf(triangles);
        for (Triangle triangle : triangles) {
            Objects.checkIndex(triangle.a(), nodes.size());
            Objects.checkIndex(triangle.b(), nodes.size());
            Objects.checkIndex(triangle.c(), nodes.size());
        }
    }

    /** The indices of three corner nodes. */
    public record Triangle(int a, int b, int c) {}
}
