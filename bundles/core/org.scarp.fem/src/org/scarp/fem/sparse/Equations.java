package org.scarp.fem.sparse;

import org.ejml.data.DMatrixSparseCSC;
import org.ejml.sparse.csc.decomposition.chol.CholeskyUpLooking_DSCC;

/** Symmetric positive definite equations of a fixed pattern, solved by EJML's sparse Cholesky factorisation. */
public final class Equations {
    private final int[] place;
    /** The upper triangle, in the fill-reducing order. */
    private final DMatrixSparseCSC matrix;

    private final CholeskyUpLooking_DSCC cholesky = new CholeskyUpLooking_DSCC();
    private final double[] work;

    public Equations(Pattern pattern) {
        place = pattern.place;
        matrix = pattern.matrix(false);
        work = new double[place.length];
    }

    /** Where the coefficient of two unknowns is kept, in whichever order they are given. */
    public int slot(int one, int other) {
        return Pattern.slot(matrix, Math.min(place[one], place[other]), Math.max(place[one], place[other]));
    }

    /** The coefficients by slot, to be filled in. */
    public double[] coefficients() {
        return matrix.nz_values;
    }

    /** Adds the full symmetric matrix of an element. */
    public void add(int[] unknowns, double[][] block) {
        for (int i = 0; i < unknowns.length; i++) {
            for (int j = 0; j < unknowns.length; j++) {
                if (unknowns[i] >= 0 && unknowns[i] <= unknowns[j]) {
                    matrix.nz_values[slot(unknowns[i], unknowns[j])] += block[i][j];
                }
            }
        }
    }

    /** Factorises the present coefficients; false if they are not positive definite. */
    public boolean factorise() {
        boolean definite = cholesky.decompose(matrix);
        cholesky.setStructureLocked(true);
        return definite;
    }

    /** The number of entries in the factor. */
    public int fill() {
        return cholesky.getL().col_idx[work.length];
    }

    /** The two arrays may be the same. */
    public void solve(double[] rightSide, double[] solution) {
        for (int unknown = 0; unknown < work.length; unknown++) {
            work[place[unknown]] = rightSide[unknown];
        }
        org.ejml.sparse.csc.misc.TriangularSolver_DSCC.solveL(cholesky.getL(), work);
        org.ejml.sparse.csc.misc.TriangularSolver_DSCC.solveTranL(cholesky.getL(), work);
        for (int unknown = 0; unknown < work.length; unknown++) {
            solution[unknown] = work[place[unknown]];
        }
    }
}
