package org.scarp.mechanics.tunnel.output;

import static org.scarp.mechanics.tunnel.Calculation.metres;
import static org.scarp.mechanics.tunnel.Calculation.stress;

import java.util.List;
import java.util.Optional;
import org.scarp.api.opening.Lining;
import org.scarp.api.opening.OpeningSnapshot;
import org.scarp.api.result.Finding;
import org.scarp.api.result.Result;
import org.scarp.api.result.Table;
import org.scarp.api.text.Text;
import org.scarp.api.value.Amount;
import org.scarp.api.value.Blank;
import org.scarp.api.value.Datum;
import org.scarp.api.value.Flag;
import org.scarp.api.value.Option;
import org.scarp.api.value.Unit;
import org.scarp.api.value.Words;
import org.scarp.mechanics.tunnel.Calculation;
import org.scarp.mechanics.tunnel.Sources;
import org.scarp.mechanics.tunnel.Terms;
import org.scarp.mechanics.tunnel.support.Interaction;
import org.scarp.mechanics.tunnel.support.SupportLine;

/** Puts the equilibrium of rock and support into a result. */
public record SupportReport(Interaction support, Result.Builder result) {
    /** Adds the pressure, which then heads a result that has no value yet. */
    public void addPressure() {
        result.value("P", "P", Terms.PRESSURE, stress(support.state().pressure()));
    }

    private void explainPressure() {
        new Calculation(result)
                .step(
                        Terms.PRESSURE,
                        "P = Σ min(Pmax, ks (U(P) − U0))",
                        stress(support.state().pressure()),
                        Sources.CONFINEMENT,
                        "");
    }

    /** Adds the state of the support, the verdicts, the table of supports and the warnings. */
    public void addChecks() {
        Calculation steps = new Calculation(result);
        List<SupportLine> lines = support.lines();
        explainPressure();
        result.value(
                "state",
                "",
                Messages.STATE,
                state(support.state().pressure() > 0, lines.stream().anyMatch(support::hasYielded)));
        support.demand().map(Calculation::stress).ifPresent(demand -> {
            result.value("Pdemand", "Pd", Messages.DEMAND, demand);
            steps.step(Messages.DEMAND, "Pd = Σ ks (U(Pd) − U0)", demand, Sources.CONFINEMENT, "");
        });
        support.capacityRatio().ifPresent(least -> {
            result.value("capacityRatio", "K", Messages.CAPACITY_RATIO, Amount.factor(least));
            SupportLine weakest = lines.stream()
                    .filter(line -> support.capacityRatio(line).equals(Optional.of(least)))
                    .findFirst()
                    .orElseThrow();
            steps.step(
                    Text.format("{0}. {1}", weakest.name(), Messages.CAPACITY_RATIO),
                    "K = Pmax / Pd,i",
                    Amount.factor(least),
                    Sources.CONFINEMENT,
                    "{0} / {1}",
                    weakest.capacity(),
                    weakest.capacity() / least);
        });
        result.value("Pmax", "Pmax", Messages.FIRST_FAILURE, stress(support.capacity()));
        support.needs()
                .leastPressure()
                .map(Calculation::stress)
                .ifPresentOrElse(
                        least -> {
                            boolean roof = support.needs().ground().hasRoofLoad();
                            result.value("Pmin", "Pmin", Terms.LEAST_PRESSURE, least);
                            steps.step(
                                            Terms.LEAST_PRESSURE,
                                            roof ? "Pmin = γ0 R (r23(Pmin) − 1)" : "Pmin",
                                            least,
                                            roof ? Sources.formula(13) : Sources.formula(20, 21),
                                            "")
                                    .step(
                                            Messages.DEAD_LOAD,
                                            roof ? "max(Pmin, Pv)" : "Pmin",
                                            stress(support.deadLoad().orElseThrow()),
                                            Sources.OWN_RULE,
                                            "");
                        },
                        () -> result.finding(Finding.note(Messages.ROOF_UNCHECKED)));
        result.value("passes", "", Messages.PASSES, new Flag(support.passes()));
        support.verdicts().forEach(result::verdict);
        addTable(lines);
        support.needs()
                .place()
                .opening()
                .ifPresent(opening -> support.needs().place().linings().forEach(lining -> warn(opening, lining)));
    }

    private static Option state(boolean loaded, boolean yielded) {
        return Option.of(!loaded ? Messages.UNLOADED : yielded ? Messages.YIELDED : Messages.ELASTIC_SUPPORT);
    }

    private void addTable(List<SupportLine> lines) {
        result.table(Table.builder("supports", Messages.SUPPORTS, lines.size())
                .cells(
                        new Table.Column("support", "", Messages.SUPPORT, Unit.ONE),
                        row -> new Words(lines.get(row).name()))
                .numbers(
                        "U0",
                        "U0",
                        Terms.START,
                        Unit.ONE,
                        Amount.AUTOMATIC,
                        row -> lines.get(row).start())
                .cells(
                        new Table.Column("ks", "ks", Terms.STIFFNESS, Unit.MPA),
                        row -> lines.get(row).isConstant()
                                ? new Blank()
                                : stress(lines.get(row).stiffness()))
                .numbers(
                        "Pmax",
                        "Pmax",
                        Terms.CAPACITY,
                        Unit.MPA,
                        Amount.AUTOMATIC,
                        row -> lines.get(row).capacity())
                .numbers("P", "P", Messages.LOAD, Unit.MPA, Amount.AUTOMATIC, row -> support.load(lines.get(row)))
                .cells(
                        new Table.Column("capacityRatio", "K", Messages.CAPACITY_RATIO, Unit.ONE),
                        row -> support.capacityRatio(lines.get(row))
                                .<Datum>map(Amount::factor)
                                .orElse(new Blank()))
                .cells(
                        new Table.Column("state", "", Messages.STATE, Unit.ONE),
                        row -> state(support.load(lines.get(row)) > 0, support.hasYielded(lines.get(row))))
                .build());
    }

    private void warn(OpeningSnapshot opening, Lining lining) {
        boolean hoop = lining.kind() instanceof Lining.Concrete || lining.kind() instanceof Lining.Steel;
        if (hoop && (!opening.contour().isCircle() || opening.k0() != 1)) {
            result.finding(Finding.warning(Messages.NO_BENDING, lining.name()).about(lining.id()));
        }
        double loose = opening.contour().radius() * (support.state().r23() - 1);
        if (lining.kind() instanceof Lining.Bolted bolts && support.state().isBounded() && bolts.length() <= loose) {
            result.finding(Finding.warning(Messages.SHORT_BOLTS, lining.name(), metres(bolts.length()), metres(loose))
                    .about(lining.id()));
        }
    }
}
