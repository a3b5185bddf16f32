package org.scarp.method.pitwall;

import static org.scarp.mechanics.vnimi.Symbols.BETA;
import static org.scarp.mechanics.vnimi.Symbols.CONTACT_COHESION;
import static org.scarp.mechanics.vnimi.Symbols.CONTACT_PHI;
import static org.scarp.mechanics.vnimi.Symbols.PHI;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.scarp.api.input.Arguments;
import org.scarp.api.input.Parameter;
import org.scarp.api.input.Range;
import org.scarp.api.result.Refusal;
import org.scarp.api.text.Phrase;
import org.scarp.api.value.Unit;
import org.scarp.mechanics.slope.Degrees;
import org.scarp.mechanics.slope.ShearStrength;
import org.scarp.mechanics.vnimi.Symbols;
import org.scarp.mechanics.vnimi.schemes.Concordant;
import org.scarp.mechanics.vnimi.schemes.Console;
import org.scarp.mechanics.vnimi.schemes.Gentle;
import org.scarp.mechanics.vnimi.schemes.Kinks;
import org.scarp.mechanics.vnimi.schemes.Scheme;
import org.scarp.mechanics.vnimi.schemes.Trough;
import org.scarp.mechanics.vnimi.schemes.Undercut;

/** The beds of a wall, and the schemes in which it may fail along them. */
record Bedding(double dip, double strike, ShearStrength contact, double depth, Optional<Double> radius) {
    static final Parameter<Double> DIP =
            Parameter.of("beta", Messages.BEDS_DIP, BETA.domain()).optional();
    static final Parameter<Double> STRIKE = Parameter.number(
                    "delta", Messages.STRIKE, Unit.DEGREE, Range.atLeast(0).below(90))
            .withDefault(0.0);
    static final Parameter<Double> RADIUS = Symbols.length("R", Messages.RADIUS).optional();
    static final List<Parameter<?>> PARAMETERS =
            List.of(DIP, CONTACT_COHESION.optional(), CONTACT_PHI.optional(), STRIKE, GentleBedding.DEPTH, RADIUS);

    static Optional<Bedding> of(Arguments arguments) {
        if (arguments.find(DIP).isEmpty()
                && (arguments.find(CONTACT_PHI).isPresent()
                        || arguments.find(RADIUS).isPresent()
                        || arguments.get(GentleBedding.DEPTH) > 0)) {
            throw Refusal.invalidInput(Messages.DIP_MISSING);
        }
        return arguments.find(DIP).map(dip -> {
            Bedding beds = new Bedding(
                    dip,
                    arguments.get(STRIKE),
                    Symbols.contact(arguments),
                    arguments.get(GentleBedding.DEPTH),
                    arguments.find(RADIUS));
            Kinks.require(new ShearStrength(0, arguments.get(PHI)), beds.contact);
            if (beds.depth > 0 && Math.abs(beds.inSection()) >= Selection.GENTLE) {
                throw Refusal.invalidInput(Messages.DEPTH_FOR_GENTLE);
            }
            return beds;
        });
    }

    /** The true dip, or the apparent one if the beds strike well off the wall. */
    static double inSection(double dip, double strike) {
        return strike > Selection.OBLIQUE && Math.abs(dip) < 90
                ? Degrees.atan(Degrees.tan(dip) * Degrees.cos(strike))
                : dip;
    }

    double inSection() {
        return inSection(dip, strike);
    }

    Selection.Beds forSelection(double factor) {
        return new Selection.Beds(
                inSection(), contact.reduced(factor).phi(), depth > 0, radius.isPresent(), strike > Selection.OBLIQUE);
    }

    /** Each of them is a possible mechanism at some angle of the face, whether table 3.1 names it or not. */
    Map<Phrase, Scheme> schemes(boolean wet) {
        double beta = inSection();
        Map<Phrase, Scheme> schemes = new LinkedHashMap<>();
        if (depth == 0 && beta >= 1 && beta < 90) {
            schemes.put(Messages.UNDERCUT_BENCH_HEIGHT, new Undercut(beta, contact));
        }
        if (beta > -Selection.GENTLE && beta < Math.max(Selection.GENTLE, contact.phi())) {
            schemes.put(Messages.GENTLE_BEDDING, new Gentle(beta, contact, depth));
        }
        if (depth == 0 && beta > Selection.LEVEL && beta < Selection.STEEP) {
            schemes.put(Messages.STEEP_CONCORDANT_BEDDING, new Concordant(beta, contact));
        }
        if (strike > Selection.OBLIQUE && dip > 0 && dip < 90 && !wet) {
            schemes.put(Messages.DIAGONAL_BEDDING_3D, new Console(dip, strike, contact));
        }
        radius.ifPresent(own -> schemes.put(Messages.SYNCLINE_TRANSFER, new Trough(beta, own, contact)));
        return schemes;
    }
}
