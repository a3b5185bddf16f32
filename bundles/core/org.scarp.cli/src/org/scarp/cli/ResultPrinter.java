package org.scarp.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.scarp.api.result.Result;
import org.scarp.api.result.Status;
import org.scarp.api.result.Table;
import org.scarp.api.result.Value;
import org.scarp.api.text.Text;
import org.scarp.engine.Run;

/** Prints a result for reading. Its errors are left to the caller, who knows their place. */
final class ResultPrinter {
    private static final String INDENT = "  ";

    private ResultPrinter() {}

    /** The values that have a symbol on one line, any table of places, then verdicts, warnings and notes. */
    static void printBrief(Run run, Terminal terminal) {
        List<Value> values = run.result().values().stream()
                .filter(value -> !value.symbol().isEmpty())
                .toList();
        terminal.print(INDENT + "{0}", values.isEmpty() ? run.headline() : Text.join("   ", values));
        for (Table table : run.result().tables()) {
            if (!table.places().isEmpty()) {
                printRows(table, table.columns().stream().map(Table.Column::label), terminal);
            }
        }
        printJudgement(run.result(), terminal);
    }

    /** Every value, then the tables and the steps. */
    static void printFull(Run run, Terminal terminal) {
        Result result = run.result();
        if (result.status() != Status.OK) {
            terminal.print(INDENT + "{0}", run.headline());
        }
        terminal.printColumns(
                INDENT,
                result.values().stream()
                        .map(value -> List.of(Text.of(value.key()), value.datum(), value.label()))
                        .toList());
        printJudgement(result, terminal);
        for (Table table : result.tables()) {
            terminal.print("\n{0}", table.title());
            printRows(table, table.columns().stream().map(column -> Text.of(column.key())), terminal);
        }
        terminal.print("");
        terminal.printColumns(
                INDENT,
                result.steps().stream()
                        .map(step -> List.<Text>of(step::equation, step.source()))
                        .toList());
        run.method().ifPresent(method -> terminal.print("\n{0}", method.provenance()));
    }

    private static void printRows(Table table, Stream<Text> headings, Terminal terminal) {
        List<List<Text>> rows = new ArrayList<>(List.of(headings.toList()));
        table.rows().forEach(row -> rows.add(List.copyOf(row)));
        terminal.printColumns(INDENT, rows);
    }

    private static void printJudgement(Result result, Terminal terminal) {
        result.verdicts().forEach(verdict -> terminal.print(INDENT + "{0}", verdict));
        result.findings().stream()
                .filter(finding -> !finding.isError())
                .forEach(finding -> terminal.print(INDENT + "{0}: {1}", finding.severity(), finding.message()));
    }
}
