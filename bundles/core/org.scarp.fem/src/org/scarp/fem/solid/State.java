package org.scarp.fem.solid;

/** The displacements by freedom, the stresses by integration point and the forces by member. */
record State(double[] displacement, double[] stress, double[] forces) {
    static State unloaded(Body body) {
        return new State(
                new double[3 * body.points.size()],
                new double[3 * Soils.STRIDE * body.mesh.count()],
                new double[Member.STRIDE * body.structures.members.size()]);
    }

    State copy() {
        return new State(displacement.clone(), stress.clone(), forces.clone());
    }

    /** The length of a node's vector in an array by freedom. */
    static double length(double[] byFreedom, int node) {
        return Math.sqrt(byFreedom[3 * node] * byFreedom[3 * node] + byFreedom[3 * node + 1] * byFreedom[3 * node + 1]);
    }
}
