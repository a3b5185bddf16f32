package org.scarp.tests.fem;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.scarp.fem.mesh.Triangles;
import org.scarp.fem.sparse.Equations;
import org.scarp.fem.sparse.Pattern;
import org.scarp.fem.sparse.Unsymmetric;

class EquationsTest {
    private static final double[][] BLOCK = {{3, -1, -1}, {-1, 3, -1}, {-1, -1, 3}};

    private final Triangles mesh = MeshTest.mesh(0.5, List.of(MeshTest.points(0, 0, 50, 0, 50, 50, 0, 50)));
    private final List<int[]> elements = IntStream.range(0, mesh.count())
            .mapToObj(t -> Arrays.copyOfRange(mesh.corner, 3 * t, 3 * t + 3))
            .toList();
    private final double[] wanted = new Random(1).doubles(mesh.nodeCount()).toArray();

    /** George (1973): nested dissection of a k × k grid of squares fills 7.75 k² log2 k, and a band k³. */
    @Test
    void choleskySolvesWithTheFillOfNestedDissection() {
        Equations equations = new Equations(new Pattern(elements, mesh.x, mesh.y));
        elements.forEach(element -> equations.add(element, BLOCK));
        assertTrue(equations.factorise());
        double[] solution = rightSide(BLOCK);
        equations.solve(solution, solution);
        assertArrayEquals(wanted, solution, 1e-10);
        assertTrue(equations.fill() < 7.75 * mesh.nodeCount() * Math.log(Math.sqrt(mesh.nodeCount())) / Math.log(2));
    }

    @Test
    void anIndefiniteMatrixIsTold() {
        Equations equations = new Equations(new Pattern(elements, mesh.x, mesh.y));
        elements.forEach(element -> equations.add(element, new double[][] {{1, 2, 2}, {2, 1, 2}, {2, 2, 1}}));
        assertFalse(equations.factorise());
    }

    @Test
    void luSolvesAnUnsymmetricMatrix() {
        double[][] block = {{4, -2, 0}, {-1, 3, -1}, {0.5, -1, 5}};
        Unsymmetric equations = new Unsymmetric(new Pattern(elements, mesh.x, mesh.y));
        elements.forEach(element ->
                IntStream.range(0, 9).forEach(k -> equations.add(element[k / 3], element[k % 3], block[k / 3][k % 3])));
        assertArrayEquals(wanted, equations.solve(rightSide(block)).orElseThrow(), 1e-10);
    }

    private double[] rightSide(double[][] block) {
        double[] right = new double[wanted.length];
        elements.forEach(element -> IntStream.range(0, 9)
                .forEach(k -> right[element[k / 3]] += block[k / 3][k % 3] * wanted[element[k % 3]]));
        return right;
    }
}
