package org.scarp.mechanics.tunnel.support;

import static org.scarp.mechanics.tunnel.Calculation.stress;

import java.util.Optional;
import org.scarp.api.opening.Lining;
import org.scarp.api.result.Refusal;
import org.scarp.api.text.Text;
import org.scarp.mechanics.tunnel.Calculation;
import org.scarp.mechanics.tunnel.Sources;
import org.scarp.mechanics.tunnel.Terms;

/** The stiffness and the capacity of each kind of support, in a circular opening under a uniform pressure. */
public final class Linings {
    private Linings() {}

    /** The line of a support that starts at no displacement, in an opening with a radius in metres. */
    public static SupportLine line(Text name, Lining.Kind kind, double radius, Calculation steps) {
        if (kind instanceof Lining.Concrete ring) {
            return ring(name, ring, radius, steps);
        }
        if (kind instanceof Lining.Bolted bolts) {
            return bolts(name, bolts, radius, steps);
        }
        if (kind instanceof Lining.Steel sets) {
            return sets(name, sets, radius, steps);
        }
        Lining.Yielding frame = (Lining.Yielding) kind;
        double stiffness = frame.resistance() * radius / frame.yieldDisplacement();
        if (Double.isFinite(stiffness)) {
            steps.step(
                    about(name, Terms.STIFFNESS),
                    "ks = Pmax R / uy",
                    stress(stiffness),
                    Sources.CONFINEMENT,
                    "{0} · {1} / {2}",
                    frame.resistance(),
                    radius,
                    frame.yieldDisplacement());
        }
        return new SupportLine(
                name,
                0,
                stiffness,
                frame.resistance(),
                false,
                frame.travel().stream().mapToObj(metres -> metres / radius).findFirst());
    }

    private static SupportLine ring(Text name, Lining.Concrete ring, double radius, Calculation steps) {
        if (ring.thickness() >= radius) {
            throw Refusal.invalidInput(Messages.RING_FILLS, ring.thickness(), radius);
        }
        double inner = radius - ring.thickness();
        double wall = ring.thickness() * (radius + inner);
        double stiffness =
                ring.modulus() * wall / ((1 + ring.nu()) * ((1 - 2 * ring.nu()) * radius * radius + inner * inner));
        double capacity = ring.strength() / 2 * wall / (radius * radius);
        steps.step(
                        about(name, Terms.STIFFNESS),
                        "ks = Ec (R² − (R − d)²) / ((1 + νc) ((1 − 2νc) R² + (R − d)²))",
                        stress(stiffness),
                        Sources.LAME,
                        "{0} · ({1}^2 − ({1} − {2})^2) / ((1 + {3}) · ((1 − 2 · {3}) · {1}^2 + ({1} − {2})^2))",
                        ring.modulus(),
                        radius,
                        ring.thickness(),
                        ring.nu())
                .step(
                        about(name, Terms.CAPACITY),
                        "Pmax = fc / 2 · (1 − (R − d)² / R²)",
                        stress(capacity),
                        Sources.LAME,
                        "{0} / 2 · (1 − ({1} − {2})^2 / {1}^2)",
                        ring.strength(),
                        radius,
                        ring.thickness());
        return new SupportLine(name, 0, stiffness, capacity, true, Optional.empty());
    }

    private static SupportLine bolts(Text name, Lining.Bolted bolts, double radius, Calculation steps) {
        double served = bolts.spacing() * bolts.spacingAround();
        double stretch = 4 * bolts.length() / (Math.PI * bolts.diameter() * bolts.diameter() * bolts.modulus());
        double stiffness = radius / (served * (stretch + bolts.slip() / bolts.capacity()));
        double capacity = bolts.capacity() / served;
        steps.step(
                        about(name, Terms.STIFFNESS),
                        "ks = R / (sc sl (4 l / (π db² Es) + δ / T))",
                        stress(stiffness),
                        Sources.BOLTS,
                        "{0} / ({1} · {2} · (4 · {3} / (π · {4}^2 · {5}) + {6} / {7}))",
                        radius,
                        bolts.spacingAround(),
                        bolts.spacing(),
                        bolts.length(),
                        bolts.diameter(),
                        bolts.modulus(),
                        bolts.slip(),
                        bolts.capacity())
                .step(
                        about(name, Terms.CAPACITY),
                        "Pmax = T / (sc sl)",
                        stress(capacity),
                        Sources.BOLTS,
                        "{0} / ({1} · {2})",
                        bolts.capacity(),
                        bolts.spacingAround(),
                        bolts.spacing());
        return new SupportLine(name, 0, stiffness, capacity, true, Optional.empty());
    }

    private static SupportLine sets(Text name, Lining.Steel sets, double radius, Calculation steps) {
        double share = sets.area() / (sets.spacing() * radius);
        steps.step(
                        about(name, Terms.STIFFNESS),
                        "ks = Es As / (sl R)",
                        stress(sets.modulus() * share),
                        Sources.SETS,
                        "{0} · {1} / ({2} · {3})",
                        sets.modulus(),
                        sets.area(),
                        sets.spacing(),
                        radius)
                .step(
                        about(name, Terms.CAPACITY),
                        "Pmax = fy As / (sl R)",
                        stress(sets.strength() * share),
                        Sources.SETS,
                        "{0} · {1} / ({2} · {3})",
                        sets.strength(),
                        sets.area(),
                        sets.spacing(),
                        radius);
        return new SupportLine(name, 0, sets.modulus() * share, sets.strength() * share, true, Optional.empty());
    }

    static Text about(Text name, Text quantity) {
        return name.equals(Text.EMPTY) ? quantity : Text.format("{0}. {1}", name, quantity);
    }
}
