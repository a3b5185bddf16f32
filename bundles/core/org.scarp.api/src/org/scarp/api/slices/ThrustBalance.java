package org.scarp.api.slices;

/**
 * The thrust that is left at the toe and the moment that is left over, as functions of t = 1 / K and λ, with their
 * derivatives. Each slice obeys ER (m + λ FR A) = EL (m + λ FL A) + V A + H m − C t, in which every term is linear in
 * t.
 */
final class ThrustBalance extends Balance {
    /** Below this cosine between a side force and the mobilised reaction's normal, a slice is as good as locked. */
    private static final double LOCKED = 1e-9;

    private static final int STRIDE = 10;
    // The terms of one slice, side by side so that a pass reads memory in order.
    private static final int COS = 0;
    private static final int SIN = 1;
    private static final int M_RATE = 2;
    private static final int A_RATE = 3;
    private static final int SOURCE = 4;
    private static final int SOURCE_RATE = 5;
    private static final int UPPER = 6;
    private static final int LOWER = 7;
    /** From the middle of this base to that of the next. */
    private static final int RUN = 8;

    private static final int FALL = 9;

    double lambda;
    // The outcome of the last pass.
    double thrustByLambda;
    double moment;
    double momentByT;
    double momentByLambda;
    boolean admissible;
    /** A first guess of t, or NaN. */
    double guess;

    Unsolved failure = Unsolved.LIFTS_OFF;

    private double[] terms = {};
    private int end;
    private double scale;
    /** The moment of V and H about the middles of their bases. */
    private double couple;

    /** Takes a whole mass, with the F that the march has selected for it. */
    void prepare(SlicedMass mass, SliceMarch march) {
        int count = mass.count();
        end = STRIDE * count;
        if (terms.length < end) {
            terms = new double[2 * end];
        }
        double couples = 0;
        double drives = 0;
        double sizes = 0;
        double strengths = 0;
        for (int i = 0; i < count; i++) {
            int at = STRIDE * i;
            double sin = mass.sin(i);
            double cos = mass.cos(i);
            double tanPhi = mass.tanPhi(i);
            double normal = mass.vertical(i) * cos - mass.horizontal(i) * sin;
            double drive = mass.vertical(i) * sin + mass.horizontal(i) * cos;
            double strength = mass.intercept(i) + normal * tanPhi;
            int next = Math.min(i + 2, count);
            terms[at + COS] = cos;
            terms[at + SIN] = sin;
            terms[at + M_RATE] = sin * tanPhi;
            terms[at + A_RATE] = -cos * tanPhi;
            terms[at + SOURCE] = drive;
            terms[at + SOURCE_RATE] = -strength;
            terms[at + UPPER] = march.shape(i);
            terms[at + LOWER] = march.shape(i + 1);
            terms[at + RUN] = (mass.distance(next) - mass.distance(i)) / 2;
            terms[at + FALL] = i + 1 < count ? (mass.descent(next) - mass.descent(i)) / 2 : 0;
            couples += mass.moment(i) + normal * mass.normalArm(i) - drive * mass.shearArm(i);
            drives += drive;
            sizes += Math.abs(drive);
            strengths += strength;
        }
        couple = couples;
        scale = sizes;
        guess = drives > NEGLIGIBLE * sizes && strengths > 0 ? drives / strengths : Double.NaN;
    }

    /** The t that closes the forces at one λ, or NaN with the reason in {@link #failure}. */
    double closeForces(double shearRatio, double start) {
        lambda = shearRatio;
        double low = 0;
        double high = MOST_MOBILISED;
        for (int at = 0; at < end; at += STRIDE) {
            for (int face = UPPER; face <= LOWER; face++) {
                // The denominator m + λFA must be positive.
                double ratio = lambda * terms[at + face];
                double constant = terms[at + COS] + ratio * terms[at + SIN];
                double rate = terms[at + M_RATE] + ratio * terms[at + A_RATE];
                if (constant + rate * low < 0 && rate > 0) {
                    low = -constant / rate;
                } else if (constant + rate * high <= 0) {
                    high = constant > 0 ? -constant / rate : 0;
                }
            }
        }
        if (low >= high) {
            return fail(Unsolved.SMALL_M_ALPHA);
        }
        if (low == 0 && residual(0) <= NEGLIGIBLE * scale) {
            return fail(Unsolved.NO_DRIVING_FORCE);
        }
        double t = root(low, high, start);
        return Double.isNaN(t) ? fail(lambda == 0 ? Unsolved.LIFTS_OFF : Unsolved.SMALL_M_ALPHA) : t;
    }

    private double fail(Unsolved reason) {
        failure = reason;
        return Double.NaN;
    }

    /** One pass down the slices. The moment is taken about the middle of the last base. */
    @Override
    protected double residual(double t) {
        double[] term = terms;
        double thrust = 0;
        double byT = 0;
        double byLambda = 0;
        double sum = couple;
        double sumByT = 0;
        double sumByLambda = 0;
        boolean positive = true;
        for (int at = 0; at < end; at += STRIDE) {
            double m = term[at + COS] + t * term[at + M_RATE];
            double a = term[at + SIN] + t * term[at + A_RATE];
            double upper = lambda * term[at + UPPER];
            double lower = lambda * term[at + LOWER];
            double carried = m + upper * a;
            double denominator = m + lower * a;
            if (carried <= LOCKED || denominator <= LOCKED) {
                positive = false;
            }
            double inverse = 1 / denominator;
            double next = (thrust * carried + term[at + SOURCE] + t * term[at + SOURCE_RATE]) * inverse;
            double shearChange = thrust * term[at + UPPER] - next * term[at + LOWER];
            byT = (byT * carried
                            + (thrust - next) * term[at + M_RATE]
                            + lambda * shearChange * term[at + A_RATE]
                            + term[at + SOURCE_RATE])
                    * inverse;
            byLambda = (byLambda * carried + shearChange * a) * inverse;
            thrust = next;
            double arm = lower * term[at + RUN] - term[at + FALL];
            sum += thrust * arm;
            sumByT += byT * arm;
            sumByLambda += byLambda * arm + thrust * term[at + LOWER] * term[at + RUN];
        }
        admissible = positive;
        slope = byT;
        thrustByLambda = byLambda;
        moment = sum;
        momentByT = sumByT;
        momentByLambda = sumByLambda;
        return thrust;
    }
}
