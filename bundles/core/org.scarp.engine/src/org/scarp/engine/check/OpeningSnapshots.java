package org.scarp.engine.check;

import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.eclipse.jdt.annotation.Nullable;
import org.scarp.api.opening.Lining;
import org.scarp.api.opening.OpeningSnapshot;
import org.scarp.api.opening.Rock;
import org.scarp.api.section.Deformability;
import org.scarp.api.value.Unit;
import org.scarp.model.Bolts;
import org.scarp.model.ConstantSupport;
import org.scarp.model.Opening;
import org.scarp.model.OpeningSupport;
import org.scarp.model.Ring;
import org.scarp.model.RockMass;
import org.scarp.model.SteelSets;
import org.scarp.model.YieldingSupport;
import org.scarp.model.support.Labels;
import org.scarp.model.support.Openings;

/** Turns an opening that has passed the input check into what a method sees. */
public final class OpeningSnapshots {
    private OpeningSnapshots() {}

    public static OpeningSnapshot of(Opening opening) {
        int category = opening.getCategory().getValue();
        return new OpeningSnapshot(
                opening.getId(),
                Openings.contour(opening),
                optional(opening.getDepth()),
                Openings.stress(opening).orElseThrow(),
                opening.getK0(),
                category == 0 ? OptionalInt.empty() : OptionalInt.of(category),
                optional(opening.getServiceLife()),
                optional(opening.getAllowedDisplacement()),
                opening.getRequiredFactor(),
                rock(opening.getRockMass()),
                opening.getSupports().stream()
                        .map(support -> new Lining(
                                support.getId(),
                                Labels.name(support),
                                optional(support.getDistance()),
                                support.getGap(),
                                kind(support)))
                        .toList());
    }

    private static Rock rock(RockMass rock) {
        return new Rock(
                Unit.KN_PER_M3.convert(rock.getGamma(), Unit.MN_PER_M3),
                Unit.KN_PER_M3.convert(optional(rock.getGammaLoose()).orElse(rock.getGamma()), Unit.MN_PER_M3),
                rock.getSigmaC(),
                rock.getPhi(),
                new Deformability(
                        rock.getModulus(),
                        rock.getNu(),
                        optional(rock.getDilation()).orElse(0),
                        optional(rock.getTensileStrength()),
                        OptionalDouble.empty()),
                new Rock.PostPeak(
                        optional(rock.getSigmaRes()),
                        optional(rock.getPostPeakModulus()),
                        optional(rock.getBeta()),
                        optional(rock.getEpsV())),
                new Rock.LongTerm(
                        optional(rock.getSigmaInf()),
                        optional(rock.getModulusInf()),
                        optional(rock.getPostPeakModulusInf()),
                        optional(rock.getRelaxationTime())));
    }

    private static Lining.Kind kind(OpeningSupport support) {
        if (support instanceof Ring ring) {
            return new Lining.Concrete(ring.getThickness(), ring.getStrength(), ring.getModulus(), ring.getNu());
        }
        if (support instanceof Bolts bolts) {
            return new Lining.Bolted(
                    bolts.getLength(),
                    bolts.getDiameter(),
                    Unit.KN.convert(bolts.getTension(), Unit.MN),
                    bolts.getModulus(),
                    bolts.getSpacing(),
                    bolts.getSpacingAround(),
                    bolts.getSlip());
        }
        if (support instanceof SteelSets sets) {
            return new Lining.Steel(
                    Unit.SQUARE_CENTIMETRE.convert(sets.getArea(), Unit.SQUARE_METRE),
                    sets.getStrength(),
                    sets.getModulus(),
                    sets.getSpacing());
        }
        if (support instanceof YieldingSupport frame) {
            return new Lining.Yielding(
                    frame.getResistance(), frame.getYieldDisplacement(), OptionalDouble.of(frame.getTravel()));
        }
        ConstantSupport constant = (ConstantSupport) support;
        return new Lining.Yielding(constant.getResistance(), 0, optional(constant.getTravel()));
    }

    private static OptionalDouble optional(@Nullable Double value) {
        return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
    }
}
