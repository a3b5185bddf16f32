package org.scarp.method.cutstability;

import java.util.Optional;
import java.util.stream.Stream;
import org.scarp.api.input.Arguments;
import org.scarp.api.input.Parameter;
import org.scarp.api.input.Range;
import org.scarp.api.method.Progress;
import org.scarp.api.result.Origin;
import org.scarp.api.result.Provenance;
import org.scarp.api.result.Refusal;
import org.scarp.api.text.Text;
import org.scarp.mechanics.rockcut.CutCalculator;
import org.scarp.mechanics.rockcut.CutInputs;
import org.scarp.mechanics.rockcut.Tsniis;
import org.scarp.mechanics.rockcut.Working;
import org.scarp.mechanics.rockcut.schemes.Plane;
import org.scarp.mechanics.rockcut.stability.Assessment;
import org.scarp.mechanics.rockcut.stability.Failures;

/** One scheme of table 1 on its own: its limit height, and for a given height its factor, angle and verdict. */
abstract class SchemeCalculator extends CutCalculator {
    static final Parameter<Double> HEIGHT =
            Parameter.of("H", Messages.HEIGHT, CutInputs.HEIGHT.domain()).optional();
    static final Range DIPS = Range.above(0).below(90);
    static final Parameter<Double> DIP = Plane.DIP.input(DIPS);
    static final Parameter<Double> SECTION_COHESION = Parameter.of(
                    "Cm", Messages.SECTION_COHESION, CutInputs.MASS_COHESION.domain())
            .optional();
    static final Parameter<Double> SECTION_FRICTION = CutInputs.FRICTION.optional();

    SchemeCalculator(Text summary, Provenance provenance, Parameter<?>... own) {
        super(
                summary,
                provenance,
                Stream.concat(Stream.of(own), Stream.of(CutInputs.UNIT_WEIGHT, CutInputs.FACTOR, HEIGHT))
                        .toArray(Parameter<?>[]::new));
    }

    static Provenance substitute(Text remark) {
        return new Provenance(Origin.SUBSTITUTE, Tsniis.table(1), remark);
    }

    static Provenance reconstructed(Text remark) {
        return new Provenance(Origin.RECONSTRUCTED, Tsniis.table(1), remark);
    }

    /**
     * Reads the scheme, and adds the steps to its design strengths.
     *
     * @throws Refusal if its geometry is impossible
     */
    abstract Failures failures(Reading reading);

    /** Adds what is particular to the scheme, after its limit height. */
    void complete(Reading reading) {}

    @Override
    protected void calculate(Arguments arguments, Working working, Progress progress) {
        Reading reading = new Reading(arguments, working);
        Assessment assessment = reading.assess(failures(reading));
        Optional<Double> height = arguments.find(HEIGHT);
        if (Double.isInfinite(assessment.limitHeight())) {
            reading.reportNoLimit(height.isEmpty());
        }
        assessment.explain(height);
        if (height.isPresent()) {
            assessment.check(height.get(), progress);
        } else {
            assessment.illustrate(progress);
        }
        assessment.addOwnValues(height);
        complete(reading);
    }
}
