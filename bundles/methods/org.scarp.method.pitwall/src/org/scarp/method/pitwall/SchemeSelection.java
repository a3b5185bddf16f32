package org.scarp.method.pitwall;

import static org.scarp.mechanics.vnimi.Symbols.ALPHA;
import static org.scarp.mechanics.vnimi.Symbols.BETA;
import static org.scarp.mechanics.vnimi.Symbols.CONTACT_PHI;
import static org.scarp.mechanics.vnimi.Symbols.DIVISOR;
import static org.scarp.mechanics.vnimi.Symbols.PHI;

import java.util.ArrayList;
import java.util.List;
import org.scarp.api.input.Arguments;
import org.scarp.api.input.Parameter;
import org.scarp.api.result.Origin;
import org.scarp.api.result.Table;
import org.scarp.api.text.Phrase;
import org.scarp.api.value.Flag;
import org.scarp.api.value.Option;
import org.scarp.api.value.Unit;
import org.scarp.api.value.Words;
import org.scarp.mechanics.slope.ShearStrength;
import org.scarp.mechanics.vnimi.Rule;
import org.scarp.mechanics.vnimi.Terms;
import org.scarp.mechanics.vnimi.Vnimi;
import org.scarp.mechanics.vnimi.Working;

/** Table 3.1 on its own. */
public final class SchemeSelection extends Rule {
    private static final double SOFT = 13;
    private static final Parameter<Double> DIP = BETA.optional();
    private static final Parameter<Double> ON_CONTACT = CONTACT_PHI.optional();
    private static final Parameter<Boolean> PLASTIC = Parameter.flag("plastic", Messages.PLASTIC, false);
    private static final Parameter<Boolean> FOLDED = Parameter.flag("trough", Messages.FOLDED, false);
    private static final Parameter<Boolean> CURVED = Parameter.flag("curvedEnvelope", Messages.CURVED, false);
    private static final Parameter<Boolean> SHORT = Parameter.flag("short", Messages.SHORT, false);

    public SchemeSelection() {
        super(
                Messages.SELECTION_SUMMARY,
                Origin.AS_PRINTED,
                Vnimi.table("3.1"),
                Messages.SELECTION_REMARK,
                ALPHA,
                PHI,
                DIVISOR,
                DIP,
                ON_CONTACT,
                Bedding.STRIKE,
                PLASTIC,
                FOLDED,
                CURVED,
                SHORT);
    }

    @Override
    protected void calculate(Arguments arguments, Working working) {
        double alpha = arguments.get(ALPHA);
        double factor = arguments.get(DIVISOR);
        Selection selection = Selection.of(
                alpha,
                arguments
                        .find(DIP)
                        .map(dip -> new Selection.Beds(
                                Bedding.inSection(dip, arguments.get(Bedding.STRIKE)),
                                new ShearStrength(0, arguments.get(ON_CONTACT))
                                        .reduced(factor)
                                        .phi(),
                                arguments.get(PLASTIC),
                                arguments.get(FOLDED),
                                arguments.get(Bedding.STRIKE) > Selection.OBLIQUE)));
        List<Phrase> schemes = new ArrayList<>(selection.schemes());
        if (alpha == 90) {
            schemes.replaceAll(
                    scheme -> scheme == Messages.UNDERCUT_BENCH_HEIGHT ? Messages.VERTICAL_UNDERCUT_HEIGHT : scheme);
        }
        if (arguments.get(CURVED)) {
            schemes.add(Messages.SHEAR_STRESS_METHOD);
        }
        if (arguments.get(SHORT)) {
            schemes.add(Messages.CONFINED_SECTION_3D);
        }
        ShearStrength design = new ShearStrength(0, arguments.get(PHI)).reduced(factor);
        working.value("scheme", "", Terms.SCHEME, Option.of(schemes.get(Math.min(1, schemes.size() - 1))))
                .value(
                        "baseFailure",
                        "",
                        Messages.BASE_FAILURE,
                        new Flag(design.phi() < SOFT && alpha < design.epsilon()))
                .result()
                .table(Table.builder("schemes", Messages.TO_RUN, schemes.size())
                        .cells(new Table.Column("scheme", "", Terms.SCHEME, Unit.ONE), i -> Option.of(schemes.get(i)))
                        .cells(
                                new Table.Column("method", "", Messages.METHOD_ID, Unit.ONE),
                                i -> Words.of("vnimi." + schemes.get(i).key()))
                        .build());
        if (selection.uncovered()) {
            working.warn(Messages.UNCOVERED);
        }
    }
}
