package org.scarp.engine;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.scarp.api.slices.Odm;
import org.scarp.api.text.Text;
import org.scarp.api.value.Amount;
import org.scarp.model.Analysis;
import org.scarp.model.Project;
import org.scarp.model.Structure;
import org.scarp.model.support.Labels;
import org.scarp.model.support.Scene;

/** The least stable analysis of a scenario: the one whose factor of safety is the least share of the required one. */
public record Governing(Analysis analysis, Amount factor, Amount required) implements Text {
    /** For each scenario with a required factor, in the project's order. An analysis without a factor has no part. */
    public static List<Governing> byScenario(Project project, Function<Analysis, Optional<Double>> factors) {
        return project.getScenarios().stream()
                .filter(scenario -> scenario.getRequiredFactor() != null)
                .flatMap(scenario -> project.getAnalyses().stream()
                        .filter(analysis -> analysis.getScenario() == scenario)
                        .flatMap(analysis -> factors
                                .apply(analysis)
                                .map(Amount::factor)
                                .map(factor ->
                                        new Governing(analysis, factor, Amount.factor(scenario.getRequiredFactor())))
                                .stream())
                        .min(Comparator.comparingDouble(Governing::margin))
                        .stream())
                .toList();
    }

    /** The governing situation; if only some have structures, also the one that governs among those. */
    public static List<Text> statements(List<Governing> scenarios) {
        List<Governing> guarded =
                scenarios.stream().filter(Governing::isProtected).toList();
        Optional<Governing> worst = worst(scenarios).filter(any -> scenarios.size() > 1);
        return Stream.concat(
                        worst.map(Messages.GOVERNS::with).stream(),
                        worst(guarded)
                                .filter(other -> worst.isPresent() && !worst.equals(Optional.of(other)))
                                .map(Messages.GOVERNS_PROTECTED::with)
                                .stream())
                .toList();
    }

    public static Optional<Governing> worst(List<Governing> scenarios) {
        return scenarios.stream().min(Comparator.comparingDouble(Governing::margin));
    }

    /** K / [K]. */
    public double margin() {
        return factor.value() / required.value();
    }

    public boolean isProtected() {
        return Scene.of(analysis.getScenario())
                .filter(scene -> !scene.active(Structure.class).isEmpty())
                .isPresent();
    }

    @Override
    public String in(Locale locale) {
        return Text.format(
                        "{0}, {1}",
                        Labels.name(analysis.getScenario()),
                        Text.format(
                                "K = {0}",
                                Odm.stability(factor.value(), required.value()).evidence()))
                .in(locale);
    }
}
