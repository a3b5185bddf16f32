package org.scarp.mechanics.rockcut.strength;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.scarp.api.input.Arguments;
import org.scarp.api.input.Parameter;
import org.scarp.api.input.Range;
import org.scarp.api.result.Refusal;
import org.scarp.api.value.Amount;
import org.scarp.api.value.Unit;
import org.scarp.mechanics.rockcut.CutInputs;
import org.scarp.mechanics.rockcut.Term;
import org.scarp.mechanics.rockcut.Tsniis;
import org.scarp.mechanics.rockcut.Working;
import org.scarp.mechanics.slope.ShearStrength;

/** The beds that a slip surface cuts across, as one rock (4.13). */
public final class Beds {
    private static final int MOST = 200;
    private static final Term SHARE = new Term("t", "t", Messages.THICKNESS, Unit.ONE, Amount.AUTOMATIC);
    private static final Parameter<Double> THICKNESS =
            SHARE.input(Range.atLeast(1e-6).atMost(1e6));
    private static final Parameter<Double> COHESION = CutInputs.COHESION.optional();
    private static final Parameter<Double> UNIAXIAL = CutInputs.UNIAXIAL.optional();

    public static final Parameter<List<Arguments>> TABLE = CutInputs.table(
            "beds",
            Messages.BEDS,
            CutInputs.NAME,
            THICKNESS,
            CutInputs.UNIT_WEIGHT,
            CutInputs.FRICTION,
            COHESION,
            UNIAXIAL);
    public static final Parameter<Boolean> WEAKEST = Parameter.flag("weakest", Messages.WEAKEST, false);

    private final List<Arguments> rows;
    private final boolean weakest;
    private final Working working;

    public Beds(Arguments arguments, Working working) {
        rows = CutInputs.rows(arguments, TABLE, MOST);
        weakest = arguments.get(WEAKEST);
        this.working = working;
        if (weakest) {
            working.note(Messages.WEAKEST_TAKEN);
        }
    }

    /** The cohesion that gives a uniaxial strength, with its step. */
    public static double fromUniaxial(double uniaxial, double friction, Working working) {
        return working.step(
                Term.COHESION,
                "σc / 2 · tan(45° − ρ/2)",
                ShearStrength.ofUniaxial(uniaxial, friction).c(),
                Tsniis.SUBSTITUTE,
                "{0} / 2 · tan(45° − {1}° / 2)",
                uniaxial,
                friction);
    }

    public static void flagSubstitute(Working working) {
        working.warn(Messages.FROM_UNIAXIAL);
    }

    public double unitWeight() {
        return mean(Term.UNIT_WEIGHT, column(CutInputs.UNIT_WEIGHT));
    }

    /** The angle itself is averaged, not its tangent, as in the guidelines' example. */
    public double friction() {
        return strength(Term.FRICTION, column(CutInputs.FRICTION));
    }

    public double cohesion() {
        if (rows.stream().anyMatch(row -> row.find(COHESION).isEmpty())) {
            flagSubstitute(working);
        }
        return strength(
                Term.COHESION,
                IntStream.range(0, rows.size()).mapToDouble(this::cohesion).toArray());
    }

    private double cohesion(int index) {
        Arguments row = rows.get(index);
        return row.find(COHESION)
                .orElseGet(() -> fromUniaxial(
                        row.find(UNIAXIAL).orElseThrow(() -> Refusal.invalidInput(Messages.NO_COHESION, index + 1)),
                        row.get(CutInputs.FRICTION),
                        working.under(CutInputs.name(rows, index, Messages.BED))));
    }

    private double[] column(Parameter<Double> column) {
        return rows.stream().mapToDouble(row -> row.get(column)).toArray();
    }

    private double strength(Term term, double[] values) {
        return weakest
                ? working.step(
                        term,
                        "min " + term.symbol() + "i",
                        DoubleStream.of(values).min().orElseThrow(),
                        Tsniis.clause("4.13"))
                : mean(term, values);
    }

    private double mean(Term term, double[] values) {
        double[] shares = column(THICKNESS);
        double total = DoubleStream.of(shares).sum();
        double weighted = IntStream.range(0, values.length)
                .mapToDouble(i -> values[i] * shares[i])
                .sum();
        return working.step(
                term,
                "Σ " + term.symbol() + "i ti / Σ ti",
                weighted / total,
                Tsniis.clause("4.13"),
                "{0} / {1}",
                weighted,
                total);
    }
}
