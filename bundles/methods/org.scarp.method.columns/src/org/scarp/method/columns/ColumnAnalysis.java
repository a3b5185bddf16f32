package org.scarp.method.columns;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.scarp.api.geometry.Point;
import org.scarp.api.input.Arguments;
import org.scarp.api.input.Domain;
import org.scarp.api.input.Parameter;
import org.scarp.api.input.Range;
import org.scarp.api.method.Progress;
import org.scarp.api.result.Finding;
import org.scarp.api.result.Origin;
import org.scarp.api.result.Provenance;
import org.scarp.api.result.Refusal;
import org.scarp.api.result.Result;
import org.scarp.api.result.Substitution;
import org.scarp.api.slices.Odm;
import org.scarp.api.slices.SliceSolvers;
import org.scarp.api.slices.Unsolved;
import org.scarp.api.value.Amount;
import org.scarp.api.value.Blank;
import org.scarp.api.value.Datum;
import org.scarp.api.value.Option;
import org.scarp.api.value.Unit;

/** Solves a body of columns and reports it. */
final class ColumnAnalysis {
    private static final Option GENERAL = Option.of(Messages.GENERAL);
    private static final Option FORCE = Option.of(Messages.FORCE);
    private static final Option MOMENT = Option.of(Messages.MOMENT);
    private static final Parameter<Option> EQUILIBRIUM = Parameter.choice(
                    "equilibrium", Messages.EQUILIBRIUM, GENERAL, FORCE, MOMENT)
            .withDefault(GENERAL);
    private static final Parameter<Double> ACROSS = Parameter.number(
                    "lambda3", Messages.ACROSS, Unit.ONE, Range.atLeast(0).atMost(1.25))
            .withDefault(0.0);

    static final Parameter<Integer> COLUMNS = Parameter.of(
                    "columns",
                    Messages.COLUMNS,
                    new Domain.Whole(Range.atLeast(10).atMost(200)))
            .withDefault(50);
    static final List<Parameter<?>> PARAMETERS = List.of(EQUILIBRIUM, ACROSS, COLUMNS);
    static final Provenance PROVENANCE = new Provenance(Origin.RECONSTRUCTED, Odm.clause("5.5"), Messages.REMARK);

    /** The values of λ1 that are tried, first upwards from 0 and then downwards. */
    private static final double[][] LAMBDAS = {{0, 0.1, 0.2, 0.35, 0.5, 0.75, 1, 1.25, 1.6, 2}, {0, -0.15, -0.3}};
    /** Factors that differ by less than this share are the same. */
    private static final double SAME = 1e-3;

    private static final double NEARLY_SAME = 0.01;
    private static final double NOTABLE_SHARE = 0.01;
    private static final double MOST_LOCKED = 0.1;
    private static final int MOST_EVALUATIONS = 100;

    private final Body body;
    private final Point axis;
    private final Arguments arguments;
    private final ColumnForces forces;

    ColumnAnalysis(Body body, Point axis, Arguments arguments) {
        this.body = body;
        this.axis = axis;
        this.arguments = arguments;
        forces = new ColumnForces(body, axis, arguments.get(ACROSS));
    }

    /** Returns the factor of safety. */
    double addTo(Result.Builder result, Progress progress) {
        ColumnForces plain = new ColumnForces(body, axis, 0);
        double byForces = plain.factor(false, 0);
        double byMoments = plain.factor(true, 0);
        Option kind = arguments.get(EQUILIBRIUM);
        if (Double.isNaN(kind.equals(MOMENT) ? byMoments : byForces)) {
            throw Refusal.noSolution(plain.strength > 0 ? Unsolved.NO_DRIVING_FORCE : Unsolved.LIFTS_OFF);
        }
        Solution solution = kind.equals(GENERAL)
                ? general(byForces, byMoments, result, progress)
                : new Solution(kind.equals(MOMENT), OptionalDouble.empty());
        OptionalDouble lambda = solution.lambda();
        double factor = forces.factor(solution.byMoments(), lambda.orElse(0));
        if (Double.isNaN(factor) || forces.lockedStrength > MOST_LOCKED * forces.strength) {
            throw Refusal.noSolution(Unsolved.SMALL_M_ALPHA);
        }
        result.value("fos", "K", Messages.FACTOR, Amount.factor(factor));
        lambda.ifPresent(found -> result.value("lambda", "λ1", Messages.LAMBDA, Amount.factor(found)));
        result.value("KForce", "Kf", Messages.BY_FORCES, orBlank(byForces))
                .value("KMoment", "Km", Messages.BY_MOMENTS, orBlank(byMoments))
                .value("volume", "", Messages.VOLUME, new Amount(body.sum(column -> column.volume), Unit.ONE, 1))
                .value("weight", "W", Messages.TOTAL_WEIGHT, new Amount(body.sum(column -> column.weight), Unit.KN, 0))
                .value("area", "A", Messages.AREA, new Amount(body.sum(column -> column.area), Unit.SQUARE_METRE, 1))
                .value("columns", "", Messages.COUNT, new Amount(body.columns().size(), Unit.ONE, 0));
        addSteps(result, !solution.byMoments(), solution.byMoments() || lambda.isPresent());
        addFindings(result);
        PlanMaps.addTo(result, body, forces);
        return factor;
    }

    /** The equilibrium that gives the factor, with the λ1 at which the other holds too, if that matters. */
    private record Solution(boolean byMoments, OptionalDouble lambda) {}

    private boolean isDeterminate(boolean byMoments, double tolerance) {
        double level = forces.factor(byMoments, 0);
        return DoubleStream.of(0.25, 0.5)
                .allMatch(lambda -> Math.abs(forces.factor(byMoments, lambda) / level - 1) < tolerance);
    }

    private Solution general(double byForces, double byMoments, Result.Builder result, Progress progress) {
        if (isDeterminate(false, SAME)) {
            result.finding(Finding.note(Messages.DETERMINATE));
            return new Solution(false, OptionalDouble.empty());
        }
        UnivariateFunction gap = lambda -> {
            progress.report(0.5);
            return forces.factor(false, lambda) - forces.factor(true, lambda);
        };
        for (double[] series : LAMBDAS) {
            double before = gap.value(series[0]);
            for (int n = 1; n < series.length; n++) {
                double now = gap.value(series[n]);
                if (before * now <= 0) {
                    double root = new BrentSolver(1e-7)
                            .solve(
                                    MOST_EVALUATIONS,
                                    gap,
                                    Math.min(series[n - 1], series[n]),
                                    Math.max(series[n - 1], series[n]));
                    if (Math.abs(gap.value(root)) < SAME * byForces) {
                        if (root < 0 || root > SliceSolvers.LAMBDA_LIMIT) {
                            result.finding(Finding.warning(Messages.UNUSUAL_LAMBDA, Amount.factor(root)));
                        }
                        return new Solution(false, OptionalDouble.of(root));
                    }
                }
                before = now;
            }
        }
        for (boolean moments : List.of(true, false)) {
            if (isDeterminate(moments, NEARLY_SAME)) {
                result.finding(Finding.warning(moments ? Messages.ONLY_MOMENTS : Messages.ONLY_FORCES));
                return new Solution(moments, OptionalDouble.empty());
            }
        }
        throw Refusal.noSolution(Messages.NO_LAMBDA, orBlank(byForces), orBlank(byMoments));
    }

    private void addSteps(Result.Builder result, boolean byForces, boolean byMoments) {
        if (byForces) {
            result.step(
                    Messages.FORCE_STEP,
                    "Kf = Σ S cos αx / Σ (N cos θx + H)",
                    Substitution.of("{0} / {1}", forces.resistingForce, forces.drivingForce),
                    Amount.factor(forces.resistingForce / forces.drivingForce),
                    Odm.formula("5.5", "(21)"));
        }
        if (byMoments) {
            Lattice lattice = body.lattice();
            double along = axis.x() / lattice.along();
            result.step(
                    Messages.MOMENT_STEP.with(
                            new Point(lattice.x(along, lattice.count() / 2.0), lattice.y(along, lattice.count() / 2.0)),
                            new Amount(axis.y(), Unit.METRE, 2)),
                    "Km = Σ S (dy cos αx + dx sin αx) / Σ (N cos θx dy − N cos θy dx + V dx + H de)",
                    Substitution.of("{0} / {1}", forces.resistingMoment, forces.drivingMoment),
                    Amount.factor(forces.resistingMoment / forces.drivingMoment),
                    Odm.formula("5.5", "(20)"));
        }
    }

    private void addFindings(Result.Builder result) {
        body.findings().forEach(result::finding);
        if (forces.lockedStrength > NOTABLE_SHARE * forces.strength) {
            result.finding(Finding.warning(
                    Messages.LOCKED, new Amount(100 * forces.lockedStrength / forces.strength, Unit.PERCENT, 1)));
        }
        List<Column> columns = body.columns();
        double tense = IntStream.range(0, columns.size())
                        .filter(k -> forces.normal[k] < columns.get(k).porePressure * columns.get(k).area)
                        .mapToDouble(k -> columns.get(k).area)
                        .sum()
                / body.sum(column -> column.area);
        if (tense > NOTABLE_SHARE) {
            result.finding(Finding.warning(Messages.TENSION, new Amount(100 * tense, Unit.PERCENT, 1)));
        }
    }

    private static Datum orBlank(double factor) {
        return Double.isNaN(factor) ? new Blank() : Amount.factor(factor);
    }
}
