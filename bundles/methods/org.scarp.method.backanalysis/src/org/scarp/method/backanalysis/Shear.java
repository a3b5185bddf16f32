package org.scarp.method.backanalysis;

import java.util.List;
import java.util.Locale;
import org.scarp.api.input.Parameter;
import org.scarp.api.input.Range;
import org.scarp.api.result.Proposal;
import org.scarp.api.text.Text;
import org.scarp.api.value.Amount;
import org.scarp.api.value.Option;
import org.scarp.api.value.Unit;

/** A cohesion and a friction angle. */
record Shear(double c, double phi) implements Text {
    static final Range COHESIONS = Range.atLeast(0).atMost(1e5);
    static final Range ANGLES = Range.atLeast(0).atMost(80);
    static final Option UNCONSOLIDATED = Option.of(Messages.UNCONSOLIDATED);
    static final Parameter<Option> TEST =
            Parameter.choice("test", Messages.TEST, UNCONSOLIDATED, Option.of(Messages.PREPARED));

    /** The transition coefficients of ODM 218.2.006-2010, 7.7.2 and 7.7.3, for c and for φ. */
    static Shear transition(Option test) {
        return test.equals(UNCONSOLIDATED) ? new Shear(0.24, 0.34) : new Shear(0.68, 0.79);
    }

    /** The point at a share of the way to another. */
    Shear towards(Shear other, double share) {
        return new Shear(c + share * (other.c - c), phi + share * (other.phi - phi));
    }

    /** To what is worth typing. */
    Shear rounded() {
        return new Shear(Math.rint(c * 1000) / 1000, Math.rint(phi * 1000) / 1000);
    }

    List<Proposal.Setting> settings(String soil, String cohesion, String friction) {
        return List.of(new Proposal.Setting(soil, cohesion, c), new Proposal.Setting(soil, friction, phi));
    }

    Amount cohesion() {
        return new Amount(c, Unit.KPA, 2);
    }

    Amount angle() {
        return new Amount(phi, Unit.DEGREE, 2);
    }

    @Override
    public String in(Locale locale) {
        return Text.format("c = {0}, φ = {1}", cohesion(), angle()).in(locale);
    }
}
