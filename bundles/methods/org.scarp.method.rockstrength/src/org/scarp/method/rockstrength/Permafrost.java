package org.scarp.method.rockstrength;

import static org.scarp.mechanics.vnimi.Working.stress;

import java.util.List;
import org.scarp.api.input.Arguments;
import org.scarp.api.input.Parameter;
import org.scarp.api.result.Origin;
import org.scarp.api.result.Table;
import org.scarp.api.text.Phrase;
import org.scarp.api.text.Text;
import org.scarp.api.value.Amount;
import org.scarp.api.value.Blank;
import org.scarp.api.value.Option;
import org.scarp.api.value.Unit;
import org.scarp.mechanics.vnimi.Rule;
import org.scarp.mechanics.vnimi.Symbols;
import org.scarp.mechanics.vnimi.Terms;
import org.scarp.mechanics.vnimi.Vnimi;
import org.scarp.mechanics.vnimi.Working;
import org.scarp.mechanics.vnimi.tables.WallFactor;

/** Appendix 20. */
public final class Permafrost extends Rule {
    private static final Parameter<Option> SLOPE = Symbols.choice(
            "slope",
            Messages.FROZEN_SLOPE,
            Messages.BENCH,
            Messages.ISLAND,
            Messages.WALL_FROZEN,
            Messages.WALL_THAWED);
    private static final Parameter<Option> GROUND = Symbols.choice(
                    "ground", Messages.GROUND, Messages.HARD_ROCK, Messages.SOIL)
            .optional();
    private static final Parameter<Double> FROZEN =
            Symbols.stress("Cfrozen", Messages.FROZEN_COHESION).optional();
    private static final Parameter<Double> THAWED =
            Symbols.stress("Cthawed", Messages.THAWED_COHESION).optional();
    private static final double NONE = Double.NaN;
    /** C0 in kgf/cm² and φ, frozen and then thawed. */
    private static final List<Row> SAMPLES = List.of(
            new Row(Messages.CLAY, 36.5, 30, NONE, 27),
            new Row(Messages.CLAY_LONG, 17, 26, NONE, NONE),
            new Row(Messages.FINE_SAND, 5.5, NONE, 0.4, 39),
            new Row(Messages.SILT, 7.8, NONE, 0.6, 38),
            new Row(Messages.DIABASE, 300, 36.5, 230, 36),
            new Row(Messages.CLAYEY_LIMESTONE, 160, 37, 106, 37),
            new Row(Messages.SANDY_LIMESTONE, 90, 36, 58, 36),
            new Row(Messages.SILTSTONE, 100, 30, 50, 30),
            new Row(Messages.MARL_SANDSTONE, 110, 32, 75, 26),
            new Row(Messages.MARL, 37, 35, 8, 35),
            new Row(Messages.COARSE_SANDSTONE, 208, NONE, 160, 33),
            new Row(Messages.FINE_SANDSTONE, 260, NONE, 250, 33));
    /** C′ and φ′ with full ice, some ice and none. */
    private static final List<Row> JOINTS = List.of(
            new Row(Messages.COAL, 14, 10, 10, 14, 2, 15),
            new Row(Messages.COALY_MUDSTONE, 30, 15, 10, 15, 2, 15),
            new Row(Messages.COALY_SANDSTONE, 22, 18, 10, 20, 4, 20));

    private record Row(Phrase rock, double... cells) {}

    public Permafrost() {
        super(
                Messages.PERMAFROST_SUMMARY,
                Origin.AS_PRINTED,
                Vnimi.appendix("20"),
                Messages.PERMAFROST_REMARK,
                SLOPE,
                GROUND,
                FROZEN,
                THAWED);
    }

    @Override
    protected void calculate(Arguments arguments, Working working) {
        if (Symbols.is(arguments, SLOPE, Messages.WALL_FROZEN)) {
            double share = Symbols.is(arguments, GROUND, Messages.SOIL) ? 0.2 : 0.8;
            working.derive(
                    "C",
                    Messages.TO_USE,
                    stress(share * arguments.get(FROZEN)),
                    "C = kt Cf",
                    "{0} · {1}",
                    share,
                    arguments.get(FROZEN));
        } else {
            working.lookUp("C", "C", Messages.TO_USE, stress(arguments.get(THAWED)));
        }
        if (Symbols.is(arguments, SLOPE, Messages.WALL_THAWED)) {
            working.lookUp("nRequired", "[n]", Terms.REQUIRED, Amount.factor(WallFactor.THAWED));
        } else {
            working.note(Messages.USUAL_FACTOR);
        }
        working.result()
                .table(table(
                        "samples",
                        Messages.SAMPLES,
                        SAMPLES,
                        Unit.KGF_PER_CM2,
                        List.of(Messages.FROZEN, Messages.THAWED)))
                .table(table(
                        "joints",
                        Messages.JOINTS,
                        JOINTS,
                        Unit.TF_PER_M2,
                        List.of(Messages.FULL_ICE, Messages.SOME_ICE, Messages.NO_ICE)));
    }

    private static Table table(String key, Text title, List<Row> rows, Unit unit, List<Phrase> states) {
        Table.Builder table = Table.builder(key, title, rows.size())
                .cells(
                        new Table.Column("rock", "", Messages.ROCK, Unit.ONE),
                        i -> Option.of(rows.get(i).rock()));
        for (int i = 0; i < 2 * states.size(); i++) {
            int index = i;
            boolean angle = i % 2 == 1;
            Table.Column column = new Table.Column(
                    (angle ? "phi" : "C") + (i / 2 + 1),
                    "",
                    Text.format("{0}, {1}", angle ? "φ" : "C", states.get(i / 2)),
                    angle ? Unit.DEGREE : unit);
            table.cells(
                    column,
                    row -> Double.isNaN(rows.get(row).cells()[index])
                            ? new Blank()
                            : new Amount(rows.get(row).cells()[index], column.unit()));
        }
        return table.build();
    }
}
