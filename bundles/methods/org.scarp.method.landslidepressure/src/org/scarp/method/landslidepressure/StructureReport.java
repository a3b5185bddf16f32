package org.scarp.method.landslidepressure;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.stream.IntStream;
import org.scarp.api.geometry.Point;
import org.scarp.api.result.Chart;
import org.scarp.api.result.Finding;
import org.scarp.api.result.Result;
import org.scarp.api.result.Sketch;
import org.scarp.api.result.Substitution;
import org.scarp.api.section.Support;
import org.scarp.api.slices.Odm;
import org.scarp.api.slices.SlicedMass;
import org.scarp.api.text.Numbers;
import org.scarp.api.text.Text;
import org.scarp.api.value.Amount;
import org.scarp.api.value.Unit;
import org.scarp.api.value.Words;

/** Reports the pressure on the structures. The values are those of the most loaded one. */
record StructureReport(SlicedMass mass, Settings settings, Result.Builder result) {
    /** A face lower than this, in metres, has no pressure diagram. */
    private static final double LEAST_HEIGHT = 0.01;

    void add(List<Pressure> tiers, NavigableMap<Integer, Support> supports) {
        if (tiers.isEmpty()) {
            result.finding(Finding.note(Messages.NO_STRUCTURE));
            return;
        }
        Pressure governing = Collections.max(tiers, Comparator.comparingDouble(Pressure::net));
        List<Sketch.Shape> arrows = new ArrayList<>();
        for (Pressure tier : tiers) {
            Support support = supports.floorEntry(tier.face()).getValue();
            addSteps(tier, Text.of(support.name()));
            addArrow(tier, arrows);
            if (tier.isFallback()) {
                result.finding(Finding.warning(Messages.FALLBACK_AT_STRUCTURE, support.name())
                        .about(support.id()));
            }
            if (tier == governing) {
                addValues(tier, support);
            }
        }
        result.sketch(new Sketch("pressure", Messages.NET, true, arrows));
        if (tiers.size() > 1) {
            result.finding(Finding.note(Messages.TIERS));
        }
    }

    /** The triangular diagrams, with the ground at the top. */
    void addDepthChart(List<Pressure> tiers, List<Text> names) {
        List<Chart.Series> diagrams = IntStream.range(0, tiers.size())
                .filter(i -> mass.height(tiers.get(i).face()) >= LEAST_HEIGHT)
                .mapToObj(i -> {
                    double height = mass.height(tiers.get(i).face());
                    return new Chart.Series(
                            "p" + (i + 1),
                            names.get(i),
                            List.of(
                                    new Point(0, 0),
                                    new Point(2 * tiers.get(i).net() / height, -height),
                                    new Point(0, -height)));
                })
                .toList();
        if (!diagrams.isEmpty()) {
            result.chart(new Chart(
                    "pressure-depth",
                    Messages.DEPTH_CHART,
                    new Chart.Axis(Text.of("p"), Unit.KPA),
                    new Chart.Axis(Messages.DEPTH, Unit.METRE),
                    diagrams,
                    List.of()));
        }
    }

    private void addValues(Pressure tier, Support support) {
        double height = mass.height(tier.face());
        result.value("P", "P", Messages.NET, SlopeReport.force(tier.net()))
                .value(
                        "Pa",
                        "Pa",
                        Messages.ABOVE,
                        SlopeReport.force(tier.above().pressure()))
                .value(
                        "Pb",
                        "Pb",
                        Messages.BELOW,
                        SlopeReport.force(tier.below().pressure()))
                .value("structure", "", Messages.STRUCTURE, Words.of(support.name()))
                .value("section", "", Messages.SECTION, new Amount(tier.face() + 1, Unit.ONE, 0))
                .value("h", "h", Messages.THICKNESS, new Amount(height, Unit.METRE, 2));
        if (height >= LEAST_HEIGHT) {
            Amount peak = new Amount(2 * tier.net() / height, Unit.KPA, 1);
            result.value("p", "p", Messages.PEAK, peak)
                    .step(
                            Messages.PEAK,
                            "p = 2 P / h",
                            Substitution.of("2 · {0} / {1}", tier.net(), height),
                            peak,
                            Odm.clause("6.1.3"));
        }
        support.spacing().ifPresent(spacing -> {
            Amount perPile = new Amount(tier.net() * spacing, Unit.KN, 1);
            result.value("PPile", "", Messages.PER_PILE, perPile)
                    .step(
                            Messages.PER_PILE,
                            "P s",
                            Substitution.of("{0} · {1}", tier.net(), spacing),
                            perPile,
                            Odm.OWN_RULE);
        });
    }

    void addSteps(Pressure tier, Text name) {
        addSide(tier.above(), true, name);
        addSide(tier.below(), false, name);
        result.step(
                Messages.NET_ON.with(name),
                "P = max(Pa − Pb, 0)",
                Substitution.of(
                        "max({0} − {1}, 0)",
                        tier.above().pressure(), tier.below().pressure()),
                SlopeReport.force(tier.net()),
                Odm.formula("6.1.1–6.1.2", settings.resistance() ? "(33), (34)" : "(33a)"));
    }

    private void addSide(Side side, boolean upper, Text name) {
        if (side.basis() == Side.Basis.EMPTY) {
            return;
        }
        Text body = (upper ? Messages.BODY_ABOVE : Messages.BODY_BELOW)
                .with(
                        name,
                        Numbers.runs(IntStream.rangeClosed(side.from() + 1, side.to())
                                .toArray()));
        double factor = upper ? settings.upperFactor() : settings.lowerFactor();
        if (side.basis() == Side.Basis.BOTH) {
            result.step(
                    Messages.FORMS_AGREE.with(body),
                    upper ? "λa" : "λb",
                    Text.EMPTY,
                    Amount.factor(side.lambda()),
                    Odm.clause("6.1.12"));
        }
        if (side.basis() != Side.Basis.MOMENTS) {
            Side.Form form = side.byForces();
            result.step(
                    Messages.BY_FORCES.with(body),
                    upper ? "Pa = Ka Σ (N sin α + H) − Σ S cos α" : "Pb = Σ S cos α / Kb − Σ (N sin α + H)",
                    Substitution.of(
                            upper ? "{0} · {1} − {2}" : "{2} / {0} − {1}", factor, form.driving(), form.resisting()),
                    SlopeReport.force(form.pressure()),
                    Odm.formula("6.1.8", upper ? "(39)" : "(41)"));
        }
        if (side.basis() != Side.Basis.FORCES) {
            Side.Form form = side.byMoments();
            result.step(
                    Messages.BY_MOMENTS.with(body),
                    upper ? "Pa = (Ka Σ (N f + M) − Σ S R) / y" : "Pb = (Σ S R / Kb − Σ (N f + M)) / y",
                    Substitution.of(
                            upper ? "({0} · {1} − {2}) / {3}" : "({2} / {0} − {1}) / {3}",
                            factor,
                            form.driving(),
                            form.resisting(),
                            form.arm()),
                    SlopeReport.force(form.pressure()),
                    Odm.formula("6.1.8", upper ? "(40)" : "(42)"));
        }
    }

    /** The resultant of a triangular diagram acts a third of the way up. */
    void addArrow(Pressure tier, List<Sketch.Shape> shapes) {
        Point foot = mass.foot(tier.face());
        double level = foot.y() + mass.height(tier.face()) / 3;
        double tail = foot.x() - mass.direction() * mass.distance(mass.count()) / 8;
        shapes.add(new Sketch.Arrow(Sketch.Role.FORCE, new Point(tail, level), new Point(foot.x(), level)));
        shapes.add(new Sketch.Label(
                Sketch.Role.FORCE,
                new Point(tail, level - mass.distance(mass.count()) / 22),
                Text.format("P = {0}", SlopeReport.force(tier.net()))));
    }
}
