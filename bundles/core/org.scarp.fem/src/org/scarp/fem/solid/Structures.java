package org.scarp.fem.solid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.scarp.api.geometry.Point;
import org.scarp.api.result.Finding;
import org.scarp.api.result.Refusal;
import org.scarp.api.section.Beam;
import org.scarp.api.section.Contact;
import org.scarp.api.section.Deformability;
import org.scarp.api.section.Soil;
import org.scarp.api.section.Strength;
import org.scarp.api.section.Support;
import org.scarp.api.section.Tie;
import org.scarp.fem.mesh.Triangles;

/** Turns contacts, pile rows, walls and ties into members. Links sit at the nodes, with Simpson's weights. */
final class Structures {
    private static final double[] SIMPSON = {1.0 / 6, 4.0 / 6, 1.0 / 6};
    /** A link is as stiff as a layer of its soil that is this share of its side thick. */
    private static final double THICKNESS = 0.2;

    final List<Member> members = new ArrayList<>();
    final List<Line> lines = new ArrayList<>();

    /** For a side that faces a wall across an interface, the wall's nodes along it. */
    final Map<Integer, int[]> wallNodes = new HashMap<>();

    /** By the index of a link of an interface, where it sits. */
    final Map<Integer, Face> faces = new HashMap<>();

    private final Body body;
    private final Triangles mesh;
    private final Map<Point, Line> beamAt = new HashMap<>();

    /** A structure as a chain of nodes, with the index of the member after each but the last. */
    record Line(String id, String name, boolean bends, List<Integer> nodes, List<Integer> members, IntPredicate acts) {}

    /** The start, middle or end of a side. */
    record Face(int side, int node) {
        /** Sets the two forces of a link to those with which the soil's stress presses on it. */
        void takeOver(Triangles mesh, double[] stress, double[] forces, int at) {
            double[] here = new double[4];
            Arrays.setAll(
                    here,
                    k -> (1 - node / 2.0) * StressField.atCorner(stress, side, k)
                            + node / 2.0 * StressField.atCorner(stress, Triangles.next(side), k));
            double cos = mesh.dx(side) / mesh.length(side);
            double sin = mesh.dy(side) / mesh.length(side);
            double length = SIMPSON[node] * mesh.length(side);
            forces[at] = length * ((here[0] - here[1]) * sin * cos + here[3] * (sin * sin - cos * cos));
            forces[at + 1] = length * (here[0] * sin * sin + here[1] * cos * cos - 2 * here[3] * sin * cos);
        }
    }

    Structures(Body body) {
        this.body = body;
        mesh = body.mesh;
        body.last().supports().forEach(this::addSupport);
        body.last().contacts().forEach(this::addContact);
        body.last().ties().forEach(this::addTie);
    }

    private void addContact(Contact contact) {
        for (int side : mesh.sidesOn(contact.line().points())) {
            int twin = mesh.twin[side];
            // On the outline, a contact counts only along the base.
            if (twin > side || twin < 0 && mesh.dx(side) > 0) {
                int[] facing = twin < 0 ? new int[] {Body.EARTH, Body.EARTH, Body.EARTH} : reversed(body.nodesOf(twin));
                addInterface(side, facing, contact.strength(), stage -> twin < 0 || body.isThere(twin / 3, stage));
            }
        }
    }

    /** Friction and adhesion between a side and what faces it. It opens rather than carry tension. */
    private void addInterface(int side, int[] facing, Strength.MohrCoulomb strength, IntPredicate faced) {
        double tan = Math.tan(Math.toRadians(strength.phi()));
        for (int i = 0; i < 3; i++) {
            double adhesion = strength.c() * SIMPSON[i] * mesh.length(side);
            addFaceLink(
                    side,
                    i,
                    facing[i],
                    1,
                    (forces, at, factor) -> {
                        forces[at + 1] = Math.min(0, forces[at + 1]);
                        forces[at] = Member.within(forces[at], (adhesion - forces[at + 1] * tan) / factor);
                    },
                    faced);
        }
    }

    private void addFaceLink(int side, int i, int other, double grip, Member.Limit limit, IntPredicate acts) {
        if (body.nodesOf(side)[i] != other) {
            faces.put(members.size(), new Face(side, i));
            addLink(side, i, other, grip, limit, acts);
        }
    }

    private void addLink(int side, int i, int other, double grip, Member.Limit limit, IntPredicate acts) {
        int own = body.nodesOf(side)[i];
        double stiffness = linkStiffness(side) * SIMPSON[i];
        members.add(Member.springs(
                own,
                other,
                unit(side),
                grip * stiffness,
                4 * stiffness,
                limit,
                acts.and(stage -> body.isThere(side / 3, stage))));
    }

    private double linkStiffness(int side) {
        Deformability soil = soilAt(side).deformability().orElseThrow();
        return soil.modulus() / (2 * (1 + soil.nu())) / THICKNESS;
    }

    /** The last soil that lies there. */
    private Soil soilAt(int side) {
        int stage = body.stages.size() - 1;
        while (!body.isThere(side / 3, stage)) {
            stage--;
        }
        return body.regionOf(side / 3, stage).soil();
    }

    private void addSupport(Support support) {
        Beam beam = support.beam().orElseThrow();
        IntPredicate built = stage -> body.stages.get(stage).supports().stream()
                .anyMatch(other -> other.id().equals(support.id()));
        Line line = new Line(support.id(), support.name(), true, new ArrayList<>(), new ArrayList<>(), built);
        List<Point> axis = Body.axis(support, body.stages);
        for (int side : chain(axis, support.id(), support.name())) {
            boolean forward = mesh.dy(side) > 0;
            int[] soil = forward ? body.nodesOf(side) : reversed(body.nodesOf(side));
            // The foot of a wall bears on the soil, so it shares that node.
            int[] own = extend(line, soil, i -> beam.frictionRatio().isEmpty() || i == 0);
            for (int i = 0; i < 2; i++) {
                Point span = span(own[i], own[i + 1]);
                line.members.add(members.size());
                members.add(Member.beam(
                        own[i], own[i + 1], span, beam, yielding(support, span.distanceTo(new Point(0, 0))), built));
            }
            if (beam.frictionRatio().isPresent()) {
                addFace(side, forward ? own : reversed(own), beam, built);
                if (mesh.twin[side] >= 0) {
                    addFace(mesh.twin[side], forward ? reversed(own) : own, beam, built);
                    heal(side, built.negate());
                }
            }
        }
        line.nodes.forEach(node -> beamAt.put(body.points.get(node), line));
        lines.add(line);
    }

    private static Member.Limit yielding(Support support, double length) {
        double moment = support.beam().orElseThrow().moment().orElse(Double.POSITIVE_INFINITY);
        double couple = support.shear().orElse(Double.POSITIVE_INFINITY) * length;
        return (forces, at, factor) -> {
            double divisor = support.passive() ? factor : 1;
            double sum = forces[at + 1] + forces[at + 2];
            double excess = (sum - Member.within(sum, couple / divisor)) / 2;
            double first = forces[at + 1] - excess;
            double second = forces[at + 2] - excess;
            // A hinge at one end carries half its relief over to the other.
            double limit = moment / divisor;
            forces[at + 1] = Member.within(first - (second - Member.within(second, limit)) / 2, limit);
            forces[at + 2] = Member.within(second - (first - Member.within(first, limit)) / 2, limit);
        };
    }

    /** A wall is bonded to impenetrable rock. */
    private void addFace(int side, int[] wall, Beam beam, IntPredicate built) {
        wallNodes.put(side, wall);
        Optional<Strength.MohrCoulomb> soil =
                Soils.basic(soilAt(side).belowWater().strength());
        if (soil.isPresent()) {
            addInterface(
                    side,
                    wall,
                    new Strength.MohrCoulomb(
                            beam.adhesion(),
                            beam.frictionRatio().orElseThrow() * soil.get().phi()),
                    built);
        } else {
            IntStream.range(0, 3).forEach(i -> addFaceLink(side, i, wall[i], 1, (forces, at, factor) -> {}, built));
        }
    }

    /** Until a wall is built, the soil is whole along it. */
    private void heal(int side, IntPredicate acts) {
        int twin = mesh.twin[side];
        int[] facing = reversed(body.nodesOf(twin));
        IntStream.range(0, 3)
                .forEach(i -> addFaceLink(
                        side,
                        i,
                        facing[i],
                        4,
                        (forces, at, factor) -> {},
                        acts.and(stage -> body.isThere(twin / 3, stage))));
    }

    private void addTie(Tie tie) {
        IntPredicate built = stage -> body.stages.get(stage).ties().stream()
                .anyMatch(other -> other.id().equals(tie.id()));
        int last = body.stages.size() - 1;
        Line line = new Line(tie.id(), tie.name(), false, new ArrayList<>(), new ArrayList<>(), built);
        for (int either : chain(List.of(tie.head(), tie.tail()), tie.id(), tie.name())) {
            int side = body.isThere(either / 3, last) ? either : mesh.twin[either];
            if (side < 0 || !body.isThere(side / 3, last)) {
                continue;
            }
            boolean forward = mesh.along(side, 0).distanceTo(tie.head())
                    < mesh.along(side, 1).distanceTo(tie.head());
            int[] soil = forward ? body.nodesOf(side) : reversed(body.nodesOf(side));
            boolean isHead = line.nodes.isEmpty();
            int[] own = extend(line, soil, i -> false);
            IntPredicate acts = built.and(stage -> body.isThere(side / 3, stage));
            for (int i = 0; i < 2; i++) {
                addBar(tie, line, own[i], own[i + 1], acts);
            }
            boolean bonded = mesh.along(side, 0.5).distanceTo(tie.tail()) < tie.bondLength();
            for (int i = 0; i < 3; i++) {
                double bond = tie.bond() * SIMPSON[i] * mesh.length(side);
                addLink(side, i, own[forward ? i : 2 - i], bonded ? 1 : 0, slipping(tie, bond), built);
            }
            if (isHead) {
                addHead(tie, side, soil[0], own[0], acts);
            }
        }
        lines.add(line);
    }

    private void addBar(Tie tie, Line line, int from, int to, IntPredicate acts) {
        Point span = span(from, to);
        double length = Math.hypot(span.x(), span.y());
        line.members.add(members.size());
        members.add(Member.springs(
                from,
                to,
                new Point(span.x() / length, span.y() / length),
                tie.stiffness().orElseThrow() / length,
                0,
                (forces, at, factor) ->
                        forces[at] = Math.max(0, Math.min(forces[at], tie.tension() / (tie.passive() ? factor : 1))),
                acts));
    }

    /** The head bears on a pile row or wall if one is there, and else on the soil. */
    private void addHead(Tie tie, int side, int soil, int own, IntPredicate acts) {
        Point head = body.points.get(own);
        Optional<Line> beam = Optional.ofNullable(beamAt.get(head));
        int bearer = beam.flatMap(line -> line.nodes.stream()
                        .filter(node -> body.points.get(node).equals(head))
                        .findFirst())
                .orElse(soil);
        members.add(Member.springs(
                bearer,
                own,
                unit(side),
                linkStiffness(side) + tie.stiffness().orElseThrow() / mesh.length(side),
                0,
                slipping(tie, tie.headCapacity()),
                beam.map(line -> acts.and(line.acts)).orElse(acts)));
    }

    private static Member.Limit slipping(Tie tie, double capacity) {
        return (forces, at, factor) -> forces[at] = Member.within(forces[at], capacity / (tie.passive() ? factor : 1));
    }

    /** Lengthens a line by a side, on the soil's nodes or on new ones, and gives its three nodes there. */
    private int[] extend(Line line, int[] soil, IntPredicate shared) {
        for (int i = line.nodes.isEmpty() ? 0 : 1; i < 3; i++) {
            line.nodes.add(shared.test(i) ? soil[i] : body.addNode(body.points.get(soil[i])));
        }
        return line.nodes.subList(line.nodes.size() - 3, line.nodes.size()).stream()
                .mapToInt(node -> node)
                .toArray();
    }

    /** One of each pair of sides on a straight line, from its first end. */
    private List<Integer> chain(List<Point> ends, String id, String name) {
        List<Integer> sides = Arrays.stream(mesh.sidesOn(ends))
                .filter(side -> mesh.twin[side] < side)
                .boxed()
                .sorted(Comparator.comparingDouble(side -> mesh.along(side, 0.5).distanceTo(ends.get(0))))
                .toList();
        if (sides.isEmpty()) {
            throw Refusal.invalidInput(Finding.error(Messages.NOT_IN_SOIL, name).about(id));
        }
        return sides;
    }

    private Point unit(int side) {
        return new Point(mesh.dx(side) / mesh.length(side), mesh.dy(side) / mesh.length(side));
    }

    private Point span(int from, int to) {
        return new Point(
                body.points.get(to).x() - body.points.get(from).x(),
                body.points.get(to).y() - body.points.get(from).y());
    }

    private static int[] reversed(int[] three) {
        return new int[] {three[2], three[1], three[0]};
    }
}
