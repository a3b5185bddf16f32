package org.scarp.fem.sparse;

import java.util.Arrays;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.interfaces.linsol.LinearSolverSparse;
import org.ejml.sparse.FillReducing;
import org.ejml.sparse.csc.factory.LinearSolverFactory_DSCC;

/** Equations of a symmetric pattern but any coefficients, solved by EJML's sparse LU factorisation. */
public final class Unsymmetric {
    private final int[] place;
    private final DMatrixSparseCSC matrix;
    private final LinearSolverSparse<DMatrixSparseCSC, DMatrixRMaj> solver =
            LinearSolverFactory_DSCC.lu(FillReducing.NONE);

    public Unsymmetric(Pattern pattern) {
        place = pattern.place;
        matrix = pattern.matrix(true);
    }

    public void clear() {
        Arrays.fill(matrix.nz_values, 0);
    }

    public void add(int equation, int unknown, double coefficient) {
        matrix.nz_values[Pattern.slot(matrix, place[equation], place[unknown])] += coefficient;
    }

    /** Empty if the matrix is singular. */
    public Optional<double[]> solve(double[] rightSide) {
        if (!solver.setA(matrix)) {
            return Optional.empty();
        }
        DMatrixRMaj right = new DMatrixRMaj(place.length, 1);
        DMatrixRMaj solution = new DMatrixRMaj(place.length, 1);
        for (int unknown = 0; unknown < place.length; unknown++) {
            right.data[place[unknown]] = rightSide[unknown];
        }
        solver.solve(right, solution);
        return Optional.of(
                Arrays.stream(place).mapToDouble(at -> solution.data[at]).toArray());
    }
}
