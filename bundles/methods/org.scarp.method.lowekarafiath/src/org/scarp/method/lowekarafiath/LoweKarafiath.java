package org.scarp.method.lowekarafiath;

import org.scarp.api.input.Arguments;
import org.scarp.api.method.SliceMethod;
import org.scarp.api.result.Origin;
import org.scarp.api.result.Provenance;
import org.scarp.api.result.Reference;
import org.scarp.api.slices.SliceSolver;
import org.scarp.api.slices.SliceSolvers;
import org.scarp.api.slices.SlicedMass;
import org.scarp.api.text.Text;

/** Force equilibrium with side forces at the mean of the slopes of the ground and of the base. */
public final class LoweKarafiath implements SliceMethod {
    @Override
    public Text summary() {
        return Messages.SUMMARY;
    }

    @Override
    public Provenance provenance() {
        return new Provenance(Origin.DERIVED, new Reference(Messages.SOURCE, Text.EMPTY), Messages.REMARK);
    }

    @Override
    public SliceSolver solver(Arguments arguments) {
        return SliceSolvers.forceEquilibrium((mass, j) -> (meanSlope(mass, j - 1) + meanSlope(mass, j)) / 2);
    }

    private static double meanSlope(SlicedMass mass, int i) {
        return (mass.groundSlope(i) + mass.sin(i) / mass.cos(i)) / 2;
    }
}
