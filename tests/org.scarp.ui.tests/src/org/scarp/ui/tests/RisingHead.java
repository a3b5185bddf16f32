package org.scarp.ui.tests;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.scarp.api.geometry.Mesh;
import org.scarp.api.geometry.Point;
import org.scarp.api.input.Arguments;
import org.scarp.api.input.Parameter;
import org.scarp.api.method.Calculator;
import org.scarp.api.method.Progress;
import org.scarp.api.result.Field;
import org.scarp.api.result.Origin;
import org.scarp.api.result.Plot;
import org.scarp.api.result.Provenance;
import org.scarp.api.result.Reference;
import org.scarp.api.result.Result;
import org.scarp.api.text.Text;
import org.scarp.api.value.Amount;
import org.scarp.api.value.Unit;

/** A third party's plots on 30,000 triangles: the head is x times the number of the frame. */
public final class RisingHead implements Calculator {
    private static final int COLUMNS = 250;
    private static final int ROWS = 60;
    private static final double CELL = 0.2;

    @Override
    public Text summary() {
        return Text.of("A head that rises along a strip.");
    }

    @Override
    public Provenance provenance() {
        return new Provenance(Origin.DERIVED, new Reference(Text.of("Darcy"), Text.EMPTY), Text.EMPTY);
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of();
    }

    @Override
    public void calculate(Arguments arguments, Result.Builder result, Progress progress) {
        List<Point> nodes = new ArrayList<>();
        List<Mesh.Triangle> triangles = new ArrayList<>();
        for (int i = 0; i <= COLUMNS; i++) {
            for (int j = 0; j <= ROWS; j++) {
                int node = nodes.size();
                nodes.add(new Point(i * CELL, j * CELL));
                if (i < COLUMNS && j < ROWS) {
                    triangles.add(new Mesh.Triangle(node, node + ROWS + 1, node + 1));
                    triangles.add(new Mesh.Triangle(node + 1, node + ROWS + 1, node + ROWS + 2));
                }
            }
        }
        Mesh mesh = new Mesh(nodes, triangles);
        List<Plot.Frame> frames = IntStream.rangeClosed(1, 3)
                .mapToObj(day -> new Plot.Frame(
                        new Amount(day, Unit.DAY),
                        new Field(
                                "head",
                                Text.of("Head"),
                                Unit.METRE,
                                mesh,
                                nodes.stream()
                                        .mapToDouble(node -> day * node.x())
                                        .toArray()),
                        List.of()))
                .toList();
        result.value("discharge", "q", Text.of("Discharge"), new Amount(1.2e-5, Unit.M2_PER_DAY))
                .plot(Plot.of(Plot.Style.MESH, frames.get(0).field(), List.of()))
                .plot(new Plot("rise", Text.of("Rising head"), Plot.Style.CONTOURS, frames));
    }
}
