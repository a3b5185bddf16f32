package org.scarp.fem.sparse;

import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixSparseCSC;

/** Which unknowns are coupled, in a fill-reducing order. */
public final class Pattern {
    /** The place of each unknown in the order. */
    final int[] place;

    /** By place, those that it is coupled with, ascending. */
    private final int[][] columns;

    /**
     * @param elements the unknowns that each element couples; negative ones are passed over
     * @param x where each unknown lies
     */
    public Pattern(List<int[]> elements, double[] x, double[] y) {
        int[][] neighbours = neighbours(elements, x.length);
        place = Dissection.order(neighbours, x, y);
        columns = new int[x.length][];
        for (int unknown = 0; unknown < x.length; unknown++) {
            int[] rows = neighbours[unknown];
            Arrays.setAll(rows, i -> place[rows[i]]);
            Arrays.sort(rows);
            columns[place[unknown]] = rows;
        }
    }

    /** For each unknown, itself and those that share an element with it. */
    private static int[][] neighbours(List<int[]> elements, int count) {
        int[][] neighbours = new int[count][8];
        int[] lengths = new int[count];
        for (int unknown = 0; unknown < count; unknown++) {
            neighbours[unknown][lengths[unknown]++] = unknown;
        }
        for (int[] element : elements) {
            for (int unknown : element) {
                for (int i = 0; unknown >= 0 && i < element.length; i++) {
                    int at = 0;
                    while (at < lengths[unknown] && neighbours[unknown][at] != element[i]) {
                        at++;
                    }
                    if (at == lengths[unknown] && element[i] >= 0) {
                        if (at == neighbours[unknown].length) {
                            neighbours[unknown] = Arrays.copyOf(neighbours[unknown], 2 * at);
                        }
                        neighbours[unknown][lengths[unknown]++] = element[i];
                    }
                }
            }
        }
        Arrays.setAll(neighbours, unknown -> Arrays.copyOf(neighbours[unknown], lengths[unknown]));
        return neighbours;
    }

    /** A matrix of zeros, whole or its upper triangle alone. */
    DMatrixSparseCSC matrix(boolean whole) {
        int[] lengths = new int[place.length];
        Arrays.setAll(
                lengths, column -> whole ? columns[column].length : Arrays.binarySearch(columns[column], column) + 1);
        DMatrixSparseCSC matrix = new DMatrixSparseCSC(
                place.length, place.length, Arrays.stream(lengths).sum());
        for (int column = 0; column < place.length; column++) {
            System.arraycopy(columns[column], 0, matrix.nz_rows, matrix.col_idx[column], lengths[column]);
            matrix.col_idx[column + 1] = matrix.col_idx[column] + lengths[column];
        }
        matrix.nz_length = matrix.col_idx[place.length];
        matrix.indicesSorted = true;
        return matrix;
    }

    static int slot(DMatrixSparseCSC matrix, int row, int column) {
        return Arrays.binarySearch(matrix.nz_rows, matrix.col_idx[column], matrix.col_idx[column + 1], row);
    }
}
