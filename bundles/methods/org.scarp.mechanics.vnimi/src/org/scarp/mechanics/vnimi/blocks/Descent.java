package org.scarp.mechanics.vnimi.blocks;

import java.util.Comparator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.MultivariateFunction;
import org.apache.commons.math3.optim.PointValuePair;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;

/** Improves a trial of a family with several parameters, by Nelder and Mead's simplex. */
public final class Descent {
    private static final double VOID = 1e30;
    private static final double SETTLED = 1e-6;
    private static final Comparator<PointValuePair> LEAST_FIRST = Comparator.comparingDouble(PointValuePair::getValue);

    private Descent() {}

    /** @param steps the first move of each parameter; 0 holds one fixed */
    public static double[] from(ToDoubleFunction<double[]> function, double[] start, double[] steps, int moves) {
        int[] free = IntStream.range(0, steps.length).filter(i -> steps[i] != 0).toArray();
        UnaryOperator<double[]> whole = scaled -> {
            double[] point = start.clone();
            for (int i = 0; i < free.length; i++) {
                point[free[i]] += scaled[i] * steps[free[i]];
            }
            return point;
        };
        MultivariateFunction finite = scaled -> Math.min(VOID, function.applyAsDouble(whole.apply(scaled)));
        double[][] corners = new double[free.length + 1][free.length];
        IntStream.range(0, free.length).forEach(i -> corners[i + 1][i] = 1);
        NelderMeadSimplex simplex = new NelderMeadSimplex(corners);
        simplex.build(new double[free.length]);
        simplex.evaluate(finite, LEAST_FIRST);
        for (int i = 0;
                i < moves
                        && simplex.getPoint(free.length).getValue()
                                        - simplex.getPoint(0).getValue()
                                > SETTLED;
                i++) {
            simplex.iterate(finite, LEAST_FIRST);
        }
        return whole.apply(simplex.getPoint(0).getPoint());
    }

    public static Trial improve(Function<double[], Trial> family, double[] start, double[] steps, int moves) {
        return family.apply(from(point -> family.apply(point).reserve(), start, steps, moves));
    }
}
