package org.scarp.api.slices;

/**
 * The equilibrium of a run of slices at a given factor, found slice by slice from the upper end: formulas (5) to (8) of
 * ODM 218.2.006-2010, with the sums of (3) and (4). It keeps the last state and reuses its arrays, so one thread owns
 * it.
 */
public final class SliceMarch implements SliceForces {
    private final Shape shape;
    private double[] normals = {};
    private double[] strengths = {};
    private double[] thrusts = {};
    private double[] shapes = {};
    private int from;
    private int to;
    private double lambda;
    private boolean interslice;
    private double drivingForce;
    private double resistingForce;
    private double drivingMoment;
    private double resistingMoment;

    private double appliedFactor;

    /** F on an inner face, which lies a share t of the way along the body. */
    private interface Shape {
        double at(SlicedMass mass, int j, double t);
    }

    public SliceMarch(IntersliceFunction function) {
        shape = (mass, j, t) -> function.at(t);
    }

    /** F is the prescribed tangent, to be run with λ = 1. */
    SliceMarch(SideInclination inclination) {
        shape = (mass, j, t) -> inclination.tangent(mass, j);
    }

    /** Takes the slices between two faces as a body of its own: F is stretched over it, and is 0 on both faces. */
    public void select(SlicedMass mass, int firstFace, int lastFace) {
        if (shapes.length <= mass.count()) {
            int capacity = 2 * mass.count() + 1;
            normals = new double[capacity];
            strengths = new double[capacity];
            thrusts = new double[capacity];
            shapes = new double[capacity];
        }
        from = firstFace;
        to = lastFace;
        double start = mass.distance(from);
        double perMetre = 1 / (mass.distance(to) - start);
        for (int j = from + 1; j < to; j++) {
            shapes[j] = shape.at(mass, j, (mass.distance(j) - start) * perMetre);
        }
        shapes[from] = 0;
        shapes[to] = 0;
    }

    /** Finds the forces on the selected slices as if they did not act on each other, by formula (6). */
    public void runWithoutInterslice(SlicedMass mass) {
        interslice = false;
        for (int i = from; i < to; i++) {
            normals[i] = mass.vertical(i) * mass.cos(i) - mass.horizontal(i) * mass.sin(i);
        }
        sum(mass);
    }

    /**
     * Finds the forces on the selected slices. The document iterates in each slice; that loop is linear, and is solved
     * here in closed form.
     *
     * @param startThrust E on the first face
     * @return false if a denominator m + λFA is not positive, which leaves the forces without meaning
     */
    public boolean run(SlicedMass mass, double factor, double shearRatio, double startThrust) {
        interslice = true;
        appliedFactor = factor;
        lambda = shearRatio;
        thrusts[from] = startThrust;
        for (int i = from; i < to; i++) {
            double sin = mass.sin(i);
            double cos = mass.cos(i);
            double friction = mass.tanPhi(i) / factor;
            double intercept = mass.intercept(i) / factor;
            double m = cos + sin * friction;
            double a = sin - cos * friction;
            double b = mass.horizontal(i) - intercept * cos;
            double upper = lambda * shapes[i];
            double lower = lambda * shapes[i + 1];
            if (m + upper * a <= 0 || m + lower * a <= 0) {
                return false;
            }
            normals[i] = (mass.vertical(i) - intercept * sin + upper * thrusts[i] - lower * (thrusts[i] + b))
                    / (m + lower * a);
            thrusts[i + 1] = thrusts[i] + normals[i] * a + b;
        }
        sum(mass);
        return true;
    }

    private void sum(SlicedMass mass) {
        drivingForce = 0;
        resistingForce = 0;
        drivingMoment = 0;
        resistingMoment = 0;
        for (int i = from; i < to; i++) {
            strengths[i] = mass.intercept(i) + normals[i] * mass.tanPhi(i);
            drivingForce += normals[i] * mass.sin(i) + mass.horizontal(i);
            resistingForce += strengths[i] * mass.cos(i);
            drivingMoment += normals[i] * mass.normalArm(i) + mass.moment(i);
            resistingMoment += strengths[i] * mass.shearArm(i);
        }
    }

    /** Tf = Σ (N sin α + H). */
    public double drivingForce() {
        return drivingForce;
    }

    /** Rf = Σ S cos α. */
    public double resistingForce() {
        return resistingForce;
    }

    /** Tm = Σ (N f + M). */
    public double drivingMoment() {
        return drivingMoment;
    }

    /** Rm = Σ S R. */
    public double resistingMoment() {
        return resistingMoment;
    }

    @Override
    public double normal(int i) {
        return normals[i];
    }

    @Override
    public double strength(int i) {
        return strengths[i];
    }

    @Override
    public double mobilised(int i, double factor) {
        return strengths[i] / (interslice ? appliedFactor : factor);
    }

    @Override
    public boolean hasInterslice() {
        return interslice;
    }

    @Override
    public double thrust(int j) {
        return interslice ? thrusts[j] : 0;
    }

    @Override
    public double shear(int j) {
        return lambda * shapes[j] * thrust(j);
    }

    /** F on face j. */
    double shape(int j) {
        return shapes[j];
    }
}
