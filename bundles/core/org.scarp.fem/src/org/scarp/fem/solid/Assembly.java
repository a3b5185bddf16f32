package org.scarp.fem.solid;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.scarp.api.result.Refusal;
import org.scarp.api.section.SectionSnapshot;
import org.scarp.fem.sparse.Equations;
import org.scarp.fem.sparse.Pattern;

/** The soil and members of one stage, with their elastic stiffness factorised once. */
final class Assembly {
    final Body body;
    final int stage;
    final Water water;
    final Soils soils;

    private final boolean plastic;
    /** The indices of the members that act. */
    private final int[] members;
    /** The freedom of each equation. */
    private final int[] freedoms;

    private final Equations equations;
    private final double[] work;
    private double factor = 1;

    /** @throws Refusal if something is free to move */
    Assembly(Body body, int stage, boolean plastic) {
        this.body = body;
        this.stage = stage;
        this.plastic = plastic;
        water = new Water(body.stages.get(stage));
        soils = new Soils(body, stage, water);
        List<Member> all = body.structures.members;
        members = IntStream.range(0, all.size())
                .filter(m -> all.get(m).acts().test(stage))
                .toArray();
        List<int[]> elements = Stream.concat(
                        Arrays.stream(soils.active).mapToObj(soils::freedoms),
                        Arrays.stream(members).mapToObj(m -> all.get(m).freedoms()))
                .toList();
        BitSet free = new BitSet();
        elements.forEach(element -> Arrays.stream(element).forEach(free::set));
        free.andNot(body.fixed);
        freedoms = free.stream().toArray();
        int[] equation = new int[3 * body.points.size()];
        Arrays.fill(equation, -1);
        IntStream.range(0, freedoms.length).forEach(i -> equation[freedoms[i]] = i);
        List<int[]> unknowns = elements.stream()
                .map(element ->
                        Arrays.stream(element).map(freedom -> equation[freedom]).toArray())
                .toList();
        equations = new Equations(new Pattern(
                unknowns,
                Arrays.stream(freedoms)
                        .mapToDouble(freedom -> body.points.get(freedom / 3).x())
                        .toArray(),
                Arrays.stream(freedoms)
                        .mapToDouble(freedom -> body.points.get(freedom / 3).y())
                        .toArray()));
        for (int e = 0; e < unknowns.size(); e++) {
            int member = e - soils.active.length;
            equations.add(
                    unknowns.get(e),
                    member < 0
                            ? soils.matrix(soils.active[e])
                            : all.get(members[member]).matrix());
        }
        if (!equations.factorise()) {
            throw Refusal.invalidInput(Messages.FREE_TO_MOVE);
        }
        work = new double[freedoms.length];
    }

    int size() {
        return freedoms.length;
    }

    /** Weight and water; with the actions, also the loads on the ground and the seismic forces. */
    double[] loads(boolean actions, int seismicDirection) {
        SectionSnapshot section = body.stages.get(stage);
        double[] loads = new double[3 * body.points.size()];
        soils.addBodyLoads(actions ? seismicDirection * section.kh() : 0, actions ? -1 - section.kv() : -1, loads);
        FaceLoads faces = new FaceLoads(body, stage, water, loads);
        faces.addWater();
        if (actions) {
            faces.addSurfaceLoads();
        }
        body.fixed.stream().forEach(freedom -> loads[freedom] = 0);
        return loads;
    }

    /** Divides the strength of the members by a factor, and that of the soil by one for each integration point. */
    void reduce(double ofMembers, IntToDoubleFunction ofSoil) {
        factor = ofMembers;
        soils.reduce(ofSoil);
    }

    /** Finds the stresses and forces after a motion, and takes what they carry off the loads. */
    void respond(State before, double[] motion, State after, double[] loads) {
        soils.respond(before.stress(), motion, plastic, after.stress(), loads);
        for (int m : members) {
            Member member = body.structures.members.get(m);
            int at = Member.STRIDE * m;
            System.arraycopy(before.forces(), at, after.forces(), at, Member.STRIDE);
            member.strain(motion, after.forces(), at);
            if (plastic) {
                member.limit().apply(after.forces(), at, factor);
            }
            member.carry(after.forces(), at, loads);
        }
    }

    /** The elastic motion under loads. That of the freedoms which are not free is left as it is. */
    void solve(double[] loads, double[] motion) {
        for (int i = 0; i < freedoms.length; i++) {
            work[i] = loads[freedoms[i]];
        }
        equations.solve(work, work);
        for (int i = 0; i < freedoms.length; i++) {
            motion[freedoms[i]] = work[i];
        }
    }
}
