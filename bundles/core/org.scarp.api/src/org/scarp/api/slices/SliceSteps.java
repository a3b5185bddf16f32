package org.scarp.api.slices;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.scarp.api.result.Result;
import org.scarp.api.result.Substitution;
import org.scarp.api.text.Phrase;
import org.scarp.api.text.Text;
import org.scarp.api.value.Amount;
import org.scarp.api.value.Unit;

/** Writes out a solved mass as a reviewer would check it: the heaviest slice in full, then the sums. */
final class SliceSteps {
    private static final String CLAUSE = "5.2.13";

    private final SlicedMass mass;
    private final SliceMarch march;
    private final Result.Builder result;
    private final int i;

    SliceSteps(SlicedMass mass, SliceMarch march, Result.Builder result) {
        this.mass = mass;
        this.march = march;
        this.result = result;
        i = IntStream.range(0, mass.count())
                .boxed()
                .max(Comparator.comparingDouble(mass::weight))
                .orElseThrow();
    }

    void sliceWithoutInterslice() {
        step(
                Messages.NORMAL_FORCE,
                "N = V cos α − H sin α",
                force(march.normal(i)),
                "(6)",
                "{0} · {1} − {2} · {3}",
                mass.vertical(i),
                mass.cos(i),
                mass.horizontal(i),
                mass.sin(i));
        strength();
    }

    void shear(double lambda) {
        step(
                Messages.INTERSLICE_SHEAR,
                "XR = λ F ER",
                force(march.shear(i + 1)),
                "(7)",
                "{0} · {1} · {2}",
                lambda,
                march.shape(i + 1),
                march.thrust(i + 1));
    }

    void prescribedShear() {
        step(
                Messages.INTERSLICE_SHEAR,
                "XR = ER tan θ",
                force(march.shear(i + 1)),
                "(7)",
                "{0} · {1}",
                march.thrust(i + 1),
                march.shape(i + 1));
    }

    void slice(double factor) {
        double sin = mass.sin(i);
        double cos = mass.cos(i);
        double tanPhi = mass.tanPhi(i);
        double m = cos + sin * tanPhi / factor;
        step(
                Messages.DENOMINATOR,
                "m = cos α + sin α tan φ / K",
                Amount.factor(m),
                "(5)",
                "{0} + {1} · {2} / {3}",
                cos,
                sin,
                tanPhi,
                factor);
        step(
                Messages.INTERCEPT,
                "C = (c − u tan φ) l",
                force(mass.intercept(i)),
                "(5)",
                "({0} − {1} · {2}) · {3}",
                mass.cohesion(i),
                mass.porePressure(i),
                tanPhi,
                mass.length(i));
        step(
                Messages.NORMAL_FORCE,
                "N = (V − (XR − XL) − C sin α / K) / m",
                force(march.normal(i)),
                "(5)",
                "({0} − ({1} − {2}) − {3} · {4} / {5}) / {6}",
                mass.vertical(i),
                march.shear(i + 1),
                march.shear(i),
                mass.intercept(i),
                sin,
                factor,
                m);
        strength();
        step(
                Messages.INTERSLICE_THRUST,
                "ER = EL + N sin α − S cos α / K + H",
                force(march.thrust(i + 1)),
                "(8)",
                "{0} + {1} · {2} − {3} · {4} / {5} + {6}",
                march.thrust(i),
                march.normal(i),
                sin,
                march.strength(i),
                cos,
                factor,
                mass.horizontal(i));
    }

    void forceFactor() {
        ratio(
                Messages.FORCE_FACTOR,
                "Kf = Σ S cos α / Σ (N sin α + H)",
                march.resistingForce(),
                march.drivingForce(),
                "(3)");
    }

    void momentFactor() {
        ratio(
                Messages.MOMENT_FACTOR,
                "Km = Σ S R / Σ (N f + M)",
                march.resistingMoment(),
                march.drivingMoment(),
                "(4)");
    }

    private void strength() {
        step(
                Messages.STRENGTH,
                "S = c l + (N − u l) tan φ",
                force(march.strength(i)),
                "(3)",
                "{0} · {1} + ({2} − {3} · {1}) · {4}",
                mass.cohesion(i),
                mass.length(i),
                march.normal(i),
                mass.porePressure(i),
                mass.tanPhi(i));
    }

    private void ratio(Text title, String formula, double resisting, double driving, String number) {
        result.step(
                title,
                formula,
                Substitution.of("{0} / {1}", resisting, driving),
                Amount.factor(resisting / driving),
                Odm.formula(CLAUSE, number));
    }

    private void step(Phrase title, String formula, Amount value, String number, String pattern, double... numbers) {
        result.step(title.with(i + 1), formula, Substitution.of(pattern, numbers), value, Odm.formula(CLAUSE, number));
    }

    private static Amount force(double value) {
        return new Amount(value, Unit.KN_PER_M, 2);
    }
}
