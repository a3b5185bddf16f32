package com.example.sample;

import org.scarp.api.input.Arguments;
import org.scarp.api.method.SliceMethod;
import org.scarp.api.result.Origin;
import org.scarp.api.result.Provenance;
import org.scarp.api.result.Reference;
import org.scarp.api.slices.SliceForces;
import org.scarp.api.slices.SliceSolver;
import org.scarp.api.slices.SlicedMass;
import org.scarp.api.slices.Unsolved;
import org.scarp.api.text.Text;

/** The ordinary method of slices: moment equilibrium, with no forces between slices. */
public final class Fellenius implements SliceMethod {
    @Override
    public Text summary() {
        return Messages.FELLENIUS_SUMMARY;
    }

    @Override
    public Provenance provenance() {
        return new Provenance(Origin.DERIVED, new Reference(Messages.STATICS, Text.EMPTY), Text.EMPTY);
    }

    @Override
    public SliceSolver solver(Arguments arguments) {
        return new SliceSolver() {
            @Override
            public void solve(SlicedMass mass, Answer answer) {
                Forces forces = new Forces(mass);
                double resisting = 0;
                double driving = 0;
                for (int i = 0; i < mass.count(); i++) {
                    resisting += forces.strength(i) * mass.shearArm(i);
                    driving += mass.moment(i) + forces.normal(i) * mass.normalArm(i);
                }
                if (driving <= 1e-9 * Math.abs(resisting)) {
                    answer.reject(Unsolved.NO_DRIVING_FORCE);
                } else if (resisting <= 0) {
                    answer.reject(Unsolved.LIFTS_OFF);
                } else {
                    answer.accept(resisting / driving);
                }
            }

            @Override
            public SliceForces forces(SlicedMass mass) {
                return new Forces(mass);
            }
        };
    }

    private record Forces(SlicedMass mass) implements SliceForces {
        @Override
        public double normal(int i) {
            return mass.vertical(i) * mass.cos(i) - mass.horizontal(i) * mass.sin(i);
        }

        @Override
        public double strength(int i) {
            return mass.intercept(i) + normal(i) * mass.tanPhi(i);
        }
    }
}
