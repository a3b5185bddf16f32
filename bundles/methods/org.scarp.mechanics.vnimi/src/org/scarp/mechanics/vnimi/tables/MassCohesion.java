package org.scarp.mechanics.vnimi.tables;

import static org.scarp.mechanics.vnimi.Working.number;
import static org.scarp.mechanics.vnimi.Working.stress;

import java.util.List;
import java.util.OptionalDouble;
import org.scarp.api.input.Arguments;
import org.scarp.api.input.Parameter;
import org.scarp.api.input.Range;
import org.scarp.api.result.Refusal;
import org.scarp.api.text.Phrase;
import org.scarp.api.value.Amount;
import org.scarp.api.value.Option;
import org.scarp.api.value.Unit;
import org.scarp.mechanics.slope.Fisenko;
import org.scarp.mechanics.slope.ShearStrength;
import org.scarp.mechanics.vnimi.Symbols;
import org.scarp.mechanics.vnimi.Terms;
import org.scarp.mechanics.vnimi.Vnimi;
import org.scarp.mechanics.vnimi.Working;

/** Structural weakening by formulas (6.1) and (6.2), with table 6.1. */
public record MassCohesion(double sample, double joint, OptionalDouble lambda, double a, double blockSize) {
    public static final Parameter<Double> SAMPLE = Symbols.stress("C0", Terms.SAMPLE_COHESION);
    public static final Parameter<Double> UNIAXIAL = Symbols.stress("sigma0", Messages.UNIAXIAL);
    private static final Parameter<Double> LAMBDA = Parameter.number(
                    "lambda", Messages.GIVEN_LAMBDA, Unit.ONE, Range.above(0).atMost(1))
            .optional();
    private static final Parameter<Double> COEFFICIENT = Parameter.number(
                    "a", Messages.COEFFICIENT, Unit.ONE, Range.atLeast(0).atMost(50))
            .optional();
    private static final Parameter<Option> KIND = Symbols.choice(
                    "rockClass",
                    Messages.ROCK_CLASS,
                    Messages.LOOSE,
                    Messages.COMPACTED,
                    Messages.KAOLINISED,
                    Messages.OBLIQUE,
                    Messages.MEDIUM,
                    Messages.STRONG,
                    Messages.IGNEOUS)
            .optional();
    private static final Parameter<Double> BLOCK_SIZE = Parameter.number(
                    "l", Messages.BLOCK_SIZE, Unit.METRE, Range.atLeast(0.001).atMost(100))
            .optional();
    /** How the sample's cohesion is weakened: by one of the first three. */
    public static final List<Parameter<?>> PARAMETERS = List.of(KIND, COEFFICIENT, LAMBDA, BLOCK_SIZE);

    /** Table 6.1. The cohesions are in kgf/cm². */
    private static final List<Row> TABLE = List.of(
            new Row(Messages.LOOSE, 4, 9, 0.5),
            new Row(Messages.COMPACTED, 10, 20, 2),
            new Row(Messages.KAOLINISED, 30, 80, 2),
            new Row(Messages.OBLIQUE, 30, 80, 3),
            new Row(Messages.MEDIUM, 100, 150, 3),
            new Row(Messages.MEDIUM, 150, 170, 4),
            new Row(Messages.MEDIUM, 170, 200, 5),
            new Row(Messages.STRONG, 200, 300, 6),
            new Row(Messages.STRONG, 300, Double.POSITIVE_INFINITY, 7),
            new Row(Messages.IGNEOUS, 200, Double.POSITIVE_INFINITY, 10));

    private record Row(Phrase kind, double from, double to, double a) {}

    /** @param joint the cohesion between blocks */
    public static MassCohesion of(Arguments arguments, double sample, double joint) {
        Symbols.requireOne(arguments, KIND, COEFFICIENT, LAMBDA);
        if (arguments.find(LAMBDA).isPresent()) {
            return new MassCohesion(sample, 0, OptionalDouble.of(arguments.get(LAMBDA)), 0, 1);
        }
        if (joint > sample) {
            throw Refusal.invalidInput(Messages.JOINT_STRONGER);
        }
        return new MassCohesion(
                sample,
                joint,
                OptionalDouble.empty(),
                arguments.find(COEFFICIENT).orElseGet(() -> tabulated(arguments, sample)),
                arguments.get(BLOCK_SIZE));
    }

    /** Adds the step from a uniaxial strength to the cohesion of a sample. */
    public static double fromUniaxial(double uniaxial, double phi, Working working) {
        double sample = ShearStrength.ofUniaxial(uniaxial, phi).c();
        working.citing(Vnimi.clause("3.4"))
                .derive(
                        "C0",
                        Terms.SAMPLE_COHESION,
                        stress(sample),
                        "C0 = σ0 tan(45° − φ / 2) / 2",
                        "{0} · tan(45° − {1}° / 2) / 2",
                        uniaxial,
                        phi);
        return sample;
    }

    /** A slope no higher than a block has the strength of a sample. */
    public double at(double height) {
        return lambda.isPresent()
                ? lambda.getAsDouble() * sample
                : Fisenko.massCohesion(sample, joint, a, Math.max(height, blockSize), blockSize);
    }

    public void explain(double height, Working working) {
        if (lambda.isPresent()) {
            working.citing(Vnimi.formula("6.1.1", "(6.1)"))
                    .derive(
                            "Cm",
                            Terms.COHESION,
                            stress(at(height)),
                            "Cm = λ C0",
                            "{0} · {1}",
                            lambda.getAsDouble(),
                            sample);
        } else {
            working.citing(Vnimi.formula("6.1.1", "(6.2)"))
                    .derive(
                            "Cm",
                            Terms.COHESION,
                            stress(at(height)),
                            "Cm = (C0 − C′) / (1 + a ln(H / l)) + C′",
                            "({0} − {1}) / (1 + {2} · ln({3} / {4})) + {1}",
                            sample,
                            joint,
                            a,
                            Math.max(height, blockSize),
                            blockSize);
        }
        if (sample > 0) {
            working.value("lambda", "λ", Messages.LAMBDA, number(at(height) / sample));
        }
    }

    /** On the border of two rows the greater a is the safer. */
    private static double tabulated(Arguments arguments, double sample) {
        double cohesion = Math.rint(Unit.KPA.convert(sample, Unit.KGF_PER_CM2) * 1e6) / 1e6;
        return TABLE.stream()
                .filter(row ->
                        Symbols.is(arguments, KIND, row.kind()) && cohesion >= row.from() && cohesion <= row.to())
                .mapToDouble(Row::a)
                .max()
                .orElseThrow(
                        () -> Refusal.invalidInput(Messages.OUTSIDE_TABLE, new Amount(cohesion, Unit.KGF_PER_CM2)));
    }
}
