package org.scarp.mechanics.vnimi.blocks;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.scarp.api.geometry.Point;
import org.scarp.api.result.Finding;
import org.scarp.api.result.Reference;
import org.scarp.api.result.Result;
import org.scarp.api.result.Sketch;
import org.scarp.api.result.Substitution;
import org.scarp.api.result.Table;
import org.scarp.api.text.Numbers;
import org.scarp.api.text.Phrase;
import org.scarp.api.text.Text;
import org.scarp.api.value.Amount;
import org.scarp.api.value.Blank;
import org.scarp.api.value.Unit;
import org.scarp.mechanics.slope.Degrees;
import org.scarp.mechanics.vnimi.Terms;
import org.scarp.mechanics.vnimi.Vnimi;

/** The table, the steps and the drawing of a force polygon. */
record PolygonReport(Prism prism, double factor, List<ForcePolygon.Reactions> forces) {
    private static final int MOST_LABELLED = 12;
    /** Tension under this share of the prism's weight is not worth a warning. */
    private static final double SLIGHT = 0.002;

    private static final Reference SOURCE = Vnimi.clause("5.1.10");

    void addTo(Result.Builder result) {
        int last = forces.size() - 1;
        result.table(table());
        for (int i = 0; i < Math.min(last, MOST_LABELLED); i++) {
            double phiSide =
                    Degrees.atan(side(i).tanPhi() / factor) * (forces.get(i).reversed() ? -1 : 1);
            result.step(
                    Messages.THRUST_OF.with(i + 1),
                    "E = F cos φu / sin(ψ + φu − j + φ)",
                    Substitution.of(
                            "{0} · cos {1}° / sin({2}° + {1}° − {3}° + {4}°)",
                            forces.get(i).unbalanced(), phiSide, side(i).dip(), base(i).dip(), phi(base(i))),
                    new Amount(forces.get(i).thrust(), Unit.KN_PER_M, 1),
                    SOURCE);
        }
        double friction = forces.get(last).normal() * base(last).tanPhi() / factor;
        double reserve = forces.get(last).thrust();
        result.step(
                Messages.CLOSURE,
                "ΔF = N tan φ + C l − T",
                Substitution.of(
                        "{0} · {1} + {2} − {3}",
                        forces.get(last).normal(),
                        base(last).tanPhi() / factor,
                        base(last).cohesion() / factor,
                        friction + base(last).cohesion() / factor - reserve),
                new Amount(reserve, Unit.KN_PER_M, 1),
                Vnimi.clause("5.1.11"));
        double slight = -SLIGHT * prism.weight();
        warn(result, Messages.BASE_TENSION, i -> forces.get(i).normal() < slight);
        warn(result, Messages.SIDE_TENSION, i -> i < last && forces.get(i).thrust() < slight);
        result.sketch(polygon());
    }

    private void warn(Result.Builder result, Phrase phrase, IntPredicate affected) {
        int[] blocks = IntStream.range(0, forces.size())
                .filter(affected)
                .map(i -> i + 1)
                .toArray();
        if (blocks.length > 0) {
            result.finding(Finding.warning(phrase, Numbers.runs(blocks)));
        }
    }

    private Table table() {
        Table.Builder table = Table.builder("blocks", Messages.BLOCKS_AT.with(Amount.factor(factor)), forces.size())
                .ordinals("block", Terms.BLOCK)
                .numbers(
                        "P",
                        "P",
                        Terms.WEIGHT,
                        Unit.KN_PER_M,
                        1,
                        i -> prism.blocks().get(i).weight());
        if (prism.blocks().stream().anyMatch(block -> block.load().size() > 1e-6 * prism.weight())) {
            table.numbers(
                            "V",
                            "V",
                            Messages.LOAD_DOWN,
                            Unit.KN_PER_M,
                            1,
                            i -> -prism.blocks().get(i).load().y())
                    .numbers(
                            "Q",
                            "Q",
                            Messages.LOAD_OUT,
                            Unit.KN_PER_M,
                            1,
                            i -> -prism.blocks().get(i).load().x());
        }
        table.numbers("j", "j", Terms.BASE_DIP, Unit.DEGREE, 2, i -> base(i).dip())
                .numbers("l", "l", Terms.BASE_LENGTH, Unit.METRE, 2, i -> base(i).length())
                .numbers(
                        "C",
                        "C",
                        Messages.BASE_COHESION,
                        Unit.KPA,
                        1,
                        i -> base(i).cohesion() / base(i).length() / factor)
                .numbers("phi", "φ", Messages.BASE_FRICTION, Unit.DEGREE, 2, i -> phi(base(i)))
                .numbers("D", "D", Terms.WATER_FORCE, Unit.KN_PER_M, 1, i -> base(i).water())
                .numbers(
                        "N",
                        "N",
                        Messages.EFFECTIVE_NORMAL,
                        Unit.KN_PER_M,
                        1,
                        i -> forces.get(i).normal());
        ofSide(table, new Table.Column("psi", "ψ", Messages.SIDE_DIP, Unit.DEGREE), i -> side(i).dip());
        ofSide(table, new Table.Column("lu", "lu", Messages.SIDE_LENGTH, Unit.METRE), i -> side(i).length());
        ofSide(table, new Table.Column("Du", "Du", Messages.SIDE_WATER, Unit.KN_PER_M), i -> side(i).water());
        ofSide(
                table,
                new Table.Column("E", "E", Messages.SIDE_THRUST, Unit.KN_PER_M),
                i -> forces.get(i).thrust());
        return table.build();
    }

    private void ofSide(Table.Builder table, Table.Column column, IntToDoubleFunction value) {
        table.cells(
                column,
                i -> i + 1 < forces.size() ? new Amount(value.applyAsDouble(i), column.unit(), 1) : new Blank());
    }

    /**
     * The weights hang in one line, the forces on the bases lead back up, and each rung is the force between two
     * blocks.
     */
    private Sketch polygon() {
        List<Sketch.Shape> shapes = new ArrayList<>();
        List<Sketch.Shape> labels = new ArrayList<>();
        Force hung = Force.ZERO;
        Force held = Force.ZERO;
        for (int i = 0; i < forces.size(); i++) {
            Prism.Block block = prism.blocks().get(i);
            Force weight = new Force(0, -block.weight()).plus(block.load());
            Force reaction =
                    ForcePolygon.reaction(base(i), factor).times(forces.get(i).normal());
            Force cohesion = base(i).along().times(base(i).cohesion() / factor);
            Force water = base(i).along().turned().times(base(i).water());
            held = held.minus(reaction).minus(cohesion).minus(water);
            arrow(shapes, Sketch.Role.FORCE, hung, weight);
            arrow(shapes, Sketch.Role.WATER, held, water);
            arrow(shapes, Sketch.Role.JOINT, held.plus(water), cohesion);
            arrow(shapes, Sketch.Role.GROUND, held.plus(water).plus(cohesion), reaction);
            if (forces.size() <= MOST_LABELLED) {
                labels.add(label("P" + (i + 1), hung.plus(weight.times(0.5)), -1));
                labels.add(label("R" + (i + 1), held.plus(water).plus(cohesion).plus(reaction.times(0.5)), 1));
            }
            hung = hung.plus(weight);
            shapes.add(new Sketch.Line(Sketch.Role.CONSTRUCTION, List.of(point(hung), point(held))));
        }
        shapes.addAll(labels);
        return new Sketch(
                "polygon",
                Messages.POLYGON.with(new Amount(prism.weight(), Unit.KN_PER_M, 0)),
                Sketch.Kind.DIAGRAM,
                shapes);
    }

    private Sketch.Shape label(String text, Force at, int side) {
        return new Sketch.Label(
                Sketch.Role.CONSTRUCTION, point(at.plus(new Force(side * 0.05 * prism.weight(), 0))), Text.of(text));
    }

    private void arrow(List<Sketch.Shape> shapes, Sketch.Role role, Force from, Force force) {
        List<Point> ends = List.of(point(from), point(from.plus(force)));
        if (force.size() > 0.03 * prism.weight()) {
            shapes.add(new Sketch.Arrow(role, ends.get(0), ends.get(1)));
        } else if (force.size() > 0) {
            shapes.add(new Sketch.Line(role, ends));
        }
    }

    private Point point(Force force) {
        return new Point(prism.massif().frame().sign() * force.x() / prism.weight(), force.y() / prism.weight());
    }

    private double phi(Face face) {
        return Degrees.atan(face.tanPhi() / factor);
    }

    private Face base(int block) {
        return prism.blocks().get(block).base();
    }

    private Face side(int block) {
        return prism.borders().get(block + 1).face();
    }
}
