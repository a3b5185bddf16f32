package org.scarp.mechanics.vnimi.schemes;

import static org.scarp.mechanics.vnimi.Symbols.ALPHA;
import static org.scarp.mechanics.vnimi.Symbols.COHESION;
import static org.scarp.mechanics.vnimi.Symbols.GAMMA;
import static org.scarp.mechanics.vnimi.Symbols.GRADIENT;
import static org.scarp.mechanics.vnimi.Symbols.HEIGHT;
import static org.scarp.mechanics.vnimi.Symbols.PHI;
import static org.scarp.mechanics.vnimi.Symbols.REQUIRED;
import static org.scarp.mechanics.vnimi.Symbols.WETNESS;
import static org.scarp.mechanics.vnimi.Working.degrees;
import static org.scarp.mechanics.vnimi.Working.metres;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.scarp.api.input.Arguments;
import org.scarp.api.input.Parameter;
import org.scarp.api.method.Progress;
import org.scarp.api.result.Origin;
import org.scarp.api.result.Reference;
import org.scarp.api.result.Refusal;
import org.scarp.api.result.Verdict;
import org.scarp.api.text.Phrase;
import org.scarp.api.text.Text;
import org.scarp.api.value.Amount;
import org.scarp.api.value.Flag;
import org.scarp.mechanics.vnimi.Rule;
import org.scarp.mechanics.vnimi.Symbols;
import org.scarp.mechanics.vnimi.Terms;
import org.scarp.mechanics.vnimi.Vnimi;
import org.scarp.mechanics.vnimi.Working;

/** A scheme as a calculator: of H, α and n it finds the one that is left out. With all three it checks n. */
public abstract class SchemeRule extends Rule {
    protected static final Parameter<Double> ANY_HEIGHT = Symbols.orFound(HEIGHT);
    protected static final Parameter<Double> ANY_ALPHA = Symbols.orFound(ALPHA);
    protected static final Parameter<Double> ANY_FACTOR = Symbols.orFound(REQUIRED);
    /** The parameters that come first. */
    protected static final List<Parameter<?>> SLOPE =
            List.of(ANY_HEIGHT, ANY_ALPHA, ANY_FACTOR, COHESION, PHI, GAMMA, WETNESS, GRADIENT);

    private final Phrase name;

    protected SchemeRule(
            Phrase name, Text summary, Origin origin, Reference source, Text remark, Parameter<?>... parameters) {
        super(summary, origin, source, remark, parameters);
        this.name = name;
    }

    /** @throws Refusal if the arguments are outside the scheme */
    protected abstract Scheme scheme(Arguments arguments, Progress progress);

    /** Adds what the user must know about this scheme's answer. */
    protected abstract void remark(Arguments arguments, LimitState state, Working working);

    protected Wall wall(Arguments arguments, double height, double alpha) {
        return Wall.of(arguments, Wall.plane(height, alpha));
    }

    protected Optional<Double> alpha(Arguments arguments) {
        return arguments.find(ANY_ALPHA);
    }

    protected double steepest(Arguments arguments) {
        return 90;
    }

    /** The limit height that a table of the rules allows, if one covers the wall. The lower of the two then governs. */
    protected OptionalDouble tableHeight(Arguments arguments, double alpha, double factor) {
        return OptionalDouble.empty();
    }

    @Override
    protected void calculate(Arguments arguments, Working working) {
        Optional<Double> height = arguments.find(ANY_HEIGHT);
        Optional<Double> alpha = alpha(arguments);
        Optional<Double> required = arguments.find(ANY_FACTOR);
        if (Stream.of(height, alpha, required).filter(Optional::isEmpty).count() > 1) {
            throw Refusal.invalidInput(Messages.TWO_OF_THREE);
        }
        Scheme scheme = scheme(arguments, working.progress());
        Optional<Wall> wall = height.isEmpty()
                ? findHeight(arguments, scheme, alpha.orElseThrow(), working)
                : Optional.of(
                        alpha.isEmpty()
                                ? findAngle(arguments, scheme, working)
                                : wall(arguments, height.get(), alpha.get()));
        if (wall.isEmpty()) {
            return;
        }
        OptionalDouble factor = Unknowns.factor(scheme, wall.get());
        if (factor.isEmpty() && height.isPresent() && alpha.isPresent()) {
            throw Refusal.noSolution(Messages.NEVER_FAILS, Unknowns.GREATEST_FACTOR);
        }
        factor.ifPresent(found -> describe(arguments, LimitState.of(scheme, wall.get(), found), working));
    }

    private void describe(Arguments arguments, LimitState state, Working working) {
        Optional<Double> required = arguments.find(ANY_FACTOR);
        working.value("n", "n", Terms.FACTOR, Amount.factor(state.factor()));
        if (arguments.find(ANY_HEIGHT).isPresent()) {
            if (alpha(arguments).isPresent()) {
                required.ifPresent(least -> working.result().verdict(Vnimi.stability(state.factor(), least)));
            }
            tableHeight(arguments, state.wall().alpha(), required.orElse(1.0))
                    .ifPresent(allowed -> working.value("Htable", "", Messages.TABLE_HEIGHT, metres(allowed))
                            .result()
                            .verdict(Verdict.atMost(
                                    "table",
                                    Messages.WITHIN_TABLE,
                                    metres(state.wall().height()),
                                    metres(allowed),
                                    Vnimi.appendix("16"))));
        }
        state.describe(working, name.key(), name, required.orElse(1.0));
        remark(arguments, state, working);
        if (arguments.get(LimitState.CROSS_CHECK) && !state.scheme().isFree()) {
            state.crossCheck(
                    working, required.stream().mapToDouble(least -> least).findFirst());
        }
    }

    private Optional<Wall> findHeight(Arguments arguments, Scheme scheme, double alpha, Working working) {
        double required = arguments.get(ANY_FACTOR);
        OptionalDouble own = Unknowns.height(scheme, height -> wall(arguments, height, alpha), required);
        OptionalDouble table = tableHeight(arguments, alpha, required);
        OptionalDouble lower = DoubleStream.concat(own.stream(), table.stream()).min();
        lower.ifPresentOrElse(
                height -> working.value("H", "H", Terms.LIMIT_HEIGHT, metres(height)),
                () -> working.note(Messages.UNLIMITED_NOTE, Unknowns.HIGHEST));
        working.value("unlimited", "", Messages.UNLIMITED, new Flag(lower.isEmpty()));
        table.ifPresent(allowed -> {
            own.ifPresent(height -> working.value("Hengine", "", Messages.OWN_HEIGHT, metres(height)));
            working.value("Htable", "", Messages.TABLE_HEIGHT, metres(allowed)).note(Messages.LOWER_OF_TWO);
        });
        return lower.stream().mapToObj(height -> wall(arguments, height, alpha)).findFirst();
    }

    private Wall findAngle(Arguments arguments, Scheme scheme, Working working) {
        double height = arguments.get(ANY_HEIGHT);
        double steepest = steepest(arguments);
        OptionalDouble found =
                Unknowns.angle(scheme, alpha -> wall(arguments, height, alpha), arguments.get(ANY_FACTOR), steepest);
        if (found.isEmpty()) {
            working.note(Messages.STEEPEST_STANDS, degrees(steepest));
        }
        working.value("alpha", "α", Terms.LIMIT_ANGLE, degrees(found.orElse(steepest)));
        return wall(arguments, height, found.orElse(steepest));
    }
}
