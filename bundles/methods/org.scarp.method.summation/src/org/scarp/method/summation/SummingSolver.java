package org.scarp.method.summation;

import static org.scarp.mechanics.vnimi.Working.force;

import java.util.List;
import java.util.stream.IntStream;
import org.scarp.api.result.Result;
import org.scarp.api.section.SectionSnapshot;
import org.scarp.api.slices.SliceForces;
import org.scarp.api.slices.SliceSolver;
import org.scarp.api.slices.SlicedMass;
import org.scarp.api.slices.Unsolved;
import org.scarp.mechanics.vnimi.blocks.Slice;
import org.scarp.mechanics.vnimi.blocks.SliceSums;

/** Formula (5.8). The platform refits each base to a curved envelope, which makes it formula (5.9). */
class SummingSolver implements SliceSolver {
    static final double NEGLIGIBLE = 1e-9;

    static Slice slice(SlicedMass mass, int i) {
        return new Slice(
                mass.vertical(i),
                mass.horizontal(i),
                mass.sin(i),
                mass.cos(i),
                mass.tanPhi(i),
                mass.cohesion(i) * mass.length(i),
                mass.porePressure(i) * mass.length(i));
    }

    static List<Slice> slices(SlicedMass mass) {
        return IntStream.range(0, mass.count()).mapToObj(i -> slice(mass, i)).toList();
    }

    @Override
    public void solve(SlicedMass mass, Answer answer) {
        double resisting = 0;
        double driving = 0;
        double size = 0;
        for (int i = 0; i < mass.count(); i++) {
            Slice slice = slice(mass, i);
            resisting += slice.resisting();
            driving += slice.driving();
            size += Math.abs(slice.driving());
        }
        if (driving <= NEGLIGIBLE * size) {
            answer.reject(Unsolved.NO_DRIVING_FORCE);
        } else if (resisting <= 0) {
            answer.reject(Unsolved.LIFTS_OFF);
        } else {
            answer.accept(resisting / driving);
        }
    }

    @Override
    public SliceForces forces(SlicedMass mass) {
        List<Slice> slices = slices(mass);
        return new SliceForces() {
            @Override
            public double normal(int i) {
                return slices.get(i).effective() + slices.get(i).water();
            }

            @Override
            public double strength(int i) {
                return slices.get(i).resisting();
            }
        };
    }

    @Override
    public void explain(SlicedMass mass, SectionSnapshot section, Result.Builder result) {
        SliceSums sums = new SliceSums(slices(mass));
        result.value("deltaT", "ΔT", Messages.RESERVE, force(sums.resisting() - sums.driving()));
        sums.explain(result);
    }
}
