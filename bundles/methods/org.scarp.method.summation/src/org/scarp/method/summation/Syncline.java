package org.scarp.method.summation;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import org.scarp.api.input.Arguments;
import org.scarp.api.method.SliceMethod;
import org.scarp.api.result.Origin;
import org.scarp.api.result.Provenance;
import org.scarp.api.result.Refusal;
import org.scarp.api.result.Result;
import org.scarp.api.section.SectionSnapshot;
import org.scarp.api.slices.SliceForces;
import org.scarp.api.slices.SliceSolver;
import org.scarp.api.slices.SlicedMass;
import org.scarp.api.slices.Unsolved;
import org.scarp.api.text.Text;
import org.scarp.mechanics.slope.Degrees;
import org.scarp.mechanics.vnimi.Vnimi;
import org.scarp.mechanics.vnimi.blocks.Slice;
import org.scarp.mechanics.vnimi.blocks.Transfer;
import org.scarp.mechanics.vnimi.schemes.Unknowns;

/** Clause 5.3.11 on a drawn section, whose slip line follows the folded contact. */
public final class Syncline implements SliceMethod {
    @Override
    public Text summary() {
        return Messages.SYNCLINE_SUMMARY;
    }

    @Override
    public Provenance provenance() {
        return new Provenance(Origin.RECONSTRUCTED, Vnimi.clause("5.3.11"), Messages.SYNCLINE_REMARK);
    }

    @Override
    public SliceSolver solver(Arguments arguments) {
        return new Passing();
    }

    private static final class Passing implements SliceSolver {
        private double factor;

        @Override
        public void solve(SlicedMass mass, Answer answer) {
            List<Slice> slices = SummingSolver.slices(mass);
            double size = slices.stream()
                    .mapToDouble(slice -> Math.abs(slice.down()) + Math.abs(slice.out()))
                    .sum();
            OptionalDouble found;
            try {
                found = Unknowns.factor(own -> Transfer.reserve(slices, own) / size);
            } catch (Refusal e) {
                answer.reject(Unsolved.LIFTS_OFF);
                return;
            }
            if (found.isEmpty()) {
                answer.reject(Unsolved.NO_DRIVING_FORCE);
            } else if (Math.abs(Transfer.reserve(slices, found.getAsDouble())) > 1e-3 * size) {
                answer.reject(Messages.SHARP_BEND);
            } else {
                factor = found.getAsDouble();
                answer.accept(factor);
            }
        }

        @Override
        public SliceForces forces(SlicedMass mass) {
            List<Slice> slices = SummingSolver.slices(mass);
            double[] thrusts = Transfer.thrusts(slices, factor);
            IntToDoubleFunction pressed = i -> i == 0
                    ? 0
                    : thrusts[i - 1]
                            * Degrees.sin(
                                    slices.get(i - 1).dip() - slices.get(i).dip());
            return new SliceForces() {
                @Override
                public double normal(int i) {
                    return slices.get(i).effective() + slices.get(i).water() + pressed.applyAsDouble(i);
                }

                @Override
                public double strength(int i) {
                    return slices.get(i).resisting()
                            + pressed.applyAsDouble(i) * slices.get(i).tanPhi();
                }
            };
        }

        @Override
        public void explain(SlicedMass mass, SectionSnapshot section, Result.Builder result) {
            Transfer.explain(SummingSolver.slices(mass), factor, result);
        }
    }
}
