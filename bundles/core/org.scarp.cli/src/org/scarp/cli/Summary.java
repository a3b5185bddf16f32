package org.scarp.cli;

import static org.scarp.report.sheets.Delimited.text;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.scarp.api.result.Result;
import org.scarp.api.result.Severity;
import org.scarp.api.result.Status;
import org.scarp.api.result.Value;
import org.scarp.api.text.Numbers;
import org.scarp.api.value.Amount;
import org.scarp.engine.Run;
import org.scarp.model.Analysis;
import org.scarp.model.Project;
import org.scarp.model.Scenario;
import org.scarp.model.file.FileProblem;
import org.scarp.model.file.UserFiles;
import org.scarp.model.support.Labels;
import org.scarp.report.sheets.Delimited;

/**
 * One CSV table of many runs, as a spreadsheet of the language reads it: in Russian with semicolons and decimal commas.
 */
final class Summary {
    private static final List<String> COLUMNS = List.of(
            "file",
            "project",
            "analysis",
            "scenario",
            "method",
            "status",
            "key",
            "value",
            "unit",
            "Krequired",
            "met",
            "pf",
            "warnings",
            "message");

    private final List<List<String>> rows = new ArrayList<>(List.of(COLUMNS));

    static List<String> row(String source, Analysis analysis, Run run, Locale locale) {
        Result result = run.result();
        Optional<Value> first = result.values().stream().findFirst();
        Optional<Amount> number =
                first.map(Value::datum).filter(Amount.class::isInstance).map(Amount.class::cast);
        Optional<Scenario> scenario = Optional.ofNullable(analysis.getScenario());
        return List.of(
                text(source),
                text(((Project) analysis.eContainer()).getName()),
                text(analysis.getId()),
                text(scenario.map(Labels::name).orElse("")),
                text(run.methodId()),
                result.status().key(),
                text(first.map(Value::key).orElse("")),
                number.map(amount -> Numbers.exact(amount.value(), locale))
                        .orElseGet(() -> text(
                                first.map(value -> value.datum().in(locale)).orElse(""))),
                number.map(amount -> amount.unit().symbol()).orElse(""),
                scenario.map(Scenario::getRequiredFactor)
                        .map(required -> Numbers.exact(required, locale))
                        .orElse(""),
                result.verdicts().isEmpty() ? "" : String.valueOf(run.meetsRequirements()),
                run.amount(Run.PROBABILITY)
                        .map(amount -> Numbers.exact(amount.value(), locale))
                        .orElse(""),
                String.valueOf(result.findings().stream()
                        .filter(finding -> finding.severity() == Severity.WARNING)
                        .count()),
                text(result.findings().stream()
                        .filter(finding -> finding.severity() != Severity.NOTE)
                        .findFirst()
                        .map(finding -> finding.message().in(locale))
                        .orElse("")));
    }

    void add(List<String> row) {
        rows.add(row);
    }

    /** A file that could not be run. */
    void addFailure(String source, String message) {
        List<String> row = new ArrayList<>(Collections.nCopies(COLUMNS.size(), ""));
        row.set(0, text(source));
        row.set(COLUMNS.indexOf("status"), Status.INVALID_INPUT.key());
        row.set(COLUMNS.size() - 1, text(message));
        rows.add(row);
    }

    void write(Path file, Locale locale) throws FileProblem {
        UserFiles.write(file, Delimited.csv(rows, locale));
    }
}
