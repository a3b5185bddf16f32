package org.scarp.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.eclipse.emf.ecore.EReference;
import org.scarp.api.geometry.Curve;
import org.scarp.api.input.Arguments;
import org.scarp.api.input.Domain;
import org.scarp.api.input.Parameter;
import org.scarp.api.result.Status;
import org.scarp.api.text.Text;
import org.scarp.api.value.Amount;
import org.scarp.api.value.Blank;
import org.scarp.api.value.Datum;
import org.scarp.api.value.Unit;
import org.scarp.engine.Run;
import org.scarp.engine.input.ArgumentTexts;
import org.scarp.engine.input.Inputs;
import org.scarp.engine.input.OpeningInputs;
import org.scarp.engine.registry.LoadedMethod;
import org.scarp.engine.registry.MethodEntry;
import org.scarp.engine.registry.MethodKind;
import org.scarp.model.Analysis;
import org.scarp.model.Project;
import org.scarp.model.ScarpPackage;
import org.scarp.model.support.Elements;
import org.scarp.model.support.Labels;

/** Says which method an analysis uses, where the method comes from, and what it was given. */
record MethodSheet(Composer composer, Analysis analysis, Run run) {
    void add(LoadedMethod method) {
        List<List<Text>> rows = new ArrayList<>();
        rows.add(List.of(
                Labels.of(ScarpPackage.Literals.ANALYSIS__METHOD),
                Text.format("{0}. {1}", method.entry().name(), method.summary())));
        if (composer.shows(Topic.PROVENANCE)) {
            rows.add(List.of(Messages.PROVENANCE, method.provenance()));
        }
        for (EReference feature : subjects(method.entry())) {
            rows.add(List.of(
                    Labels.of(feature),
                    analysis.eIsSet(feature) ? Labels.value(analysis, feature) : Labels.absent(feature)));
        }
        List<Parameter<?>> given =
                composer.shows(Topic.INPUTS) && run.result().status() != Status.INVALID_INPUT ? own(method) : List.of();
        composer.sheet(rows);
        List<List<Text>> values = given.stream()
                .filter(parameter -> !isTable(parameter))
                .flatMap(parameter -> ArgumentTexts.value(parameter, run.arguments())
                        .map(value -> List.of(label(parameter), shown(parameter, value)))
                        .stream())
                .toList();
        if (!values.isEmpty()) {
            composer.heading(3, Messages.PARAMETERS);
            composer.sheet(values);
        }
        given.forEach(this::addTable);
    }

    /** What an opening gives is among the project's inputs. */
    private List<Parameter<?>> own(LoadedMethod method) {
        return OpeningInputs.of(analysis, method).left(new Inputs(analysis, method.parameters()));
    }

    /** A section method that slices nothing has no surface to name. */
    private List<EReference> subjects(MethodEntry entry) {
        if (!entry.kind().needsSection()) {
            return entry.kind() == MethodKind.OPENING && analysis.getOpening() != null
                    ? List.of(ScarpPackage.Literals.ANALYSIS__OPENING)
                    : List.of();
        }
        return entry.kind() == MethodKind.SLICE
                        || analysis.getSurface() != null
                        || run.result().value("slices").isPresent()
                ? List.of(ScarpPackage.Literals.ANALYSIS__SCENARIO, ScarpPackage.Literals.ANALYSIS__SURFACE)
                : List.of(ScarpPackage.Literals.ANALYSIS__SCENARIO);
    }

    private static boolean isTable(Parameter<?> parameter) {
        return parameter.domain() instanceof Domain.Rows || parameter.domain() instanceof Domain.Points;
    }

    private void addTable(Parameter<?> parameter) {
        Object value = run.arguments().find(parameter).map(Object.class::cast).orElse("");
        if (parameter.domain() instanceof Domain.Points axes && value instanceof Curve curve) {
            addTable(
                    parameter,
                    List.of(axes.x(), axes.y()),
                    curve.points().stream()
                            .map(point ->
                                    Arguments.NONE.with(axes.x(), point.x()).with(axes.y(), point.y()))
                            .toList());
        } else if (parameter.domain() instanceof Domain.Rows table
                && value instanceof List<?> rows
                && !rows.isEmpty()) {
            addTable(
                    parameter,
                    table.columns(),
                    rows.stream().map(Arguments.class::cast).toList());
        }
    }

    /** A column that no row fills is left out. */
    private void addTable(Parameter<?> parameter, List<Parameter<?>> columns, List<Arguments> rows) {
        List<Parameter<?>> filled = columns.stream()
                .filter(column -> rows.stream().anyMatch(row -> row.find(column).isPresent()))
                .toList();
        composer.table(
                label(parameter),
                filled.stream()
                        .map(column -> Cells.heading(
                                column.label(), column.domain() instanceof Domain.Real real ? real.unit() : Unit.ONE))
                        .toList(),
                rows.stream()
                        .map(row ->
                                filled.stream().map(column -> cell(column, row)).toList())
                        .toList());
    }

    private Text cell(Parameter<?> column, Arguments row) {
        Datum value = ArgumentTexts.value(column, row).orElse(new Blank());
        return value instanceof Amount amount ? Cells.digits(amount) : shown(column, value);
    }

    private static Text label(Parameter<?> parameter) {
        return Text.format("{0} ({1})", parameter.label(), parameter.key());
    }

    /** A soil goes by its name, not its id. */
    private Text shown(Parameter<?> parameter, Datum value) {
        return Elements.byId((Project) analysis.eContainer(), value.in(Locale.ROOT))
                .filter(element -> parameter.domain().equals(new Domain.Link(Domain.Link.Target.SOIL)))
                .map(element -> Text.of(Labels.name(element)))
                .orElse(value);
    }
}
