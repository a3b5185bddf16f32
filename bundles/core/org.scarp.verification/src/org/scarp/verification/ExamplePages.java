package org.scarp.verification;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.scarp.api.text.Text;

/** The part of the verification page for each document's worked examples. Printed and recomputed values stay apart. */
final class ExamplePages {
    private ExamplePages() {}

    static List<String> lines(List<ExampleCheck> checks, Locale locale) {
        List<String> lines = new ArrayList<>();
        grouped(checks, check -> check.example().document().in(locale)).forEach((document, own) -> {
            lines.addAll(List.of("", "## " + MarkdownTable.escape(document)));
            printed(
                    lines,
                    locale,
                    Messages.PRINTED_VALUES,
                    own.stream().filter(check -> check.expectation().printed() && check.counts()));
            printed(lines, locale, Messages.NOT_REPRODUCED_VALUES, own.stream().filter(check -> !check.counts()));
            recomputed(
                    lines,
                    locale,
                    own.stream().filter(check -> !check.expectation().printed()).toList());
        });
        return lines;
    }

    private static void printed(List<String> lines, Locale locale, Text title, Stream<ExampleCheck> checks) {
        Set<String> noted = new HashSet<>();
        List<List<Text>> rows = checks.map(check -> List.of(
                        Text.of(check.example().id()),
                        check.example().clause(),
                        Text.of(check.expectation().quantity()),
                        check.expected(),
                        check.computed(),
                        check.outcome(),
                        noted.add(check.example().id()) ? check.example().note() : Text.EMPTY))
                .toList();
        add(lines, locale, title, Messages.PRINTED_COLUMNS, rows);
    }

    /** One row for each method, since these only show that the formulas were programmed as they were read. */
    private static void recomputed(List<String> lines, Locale locale, List<ExampleCheck> checks) {
        List<List<Text>> rows = grouped(checks, check -> check.example().method()).entrySet().stream()
                .map(method -> List.of(
                        Text.of(method.getKey()),
                        Text.format(
                                "{0}",
                                method.getValue().stream()
                                        .map(check -> check.example().id())
                                        .distinct()
                                        .count()),
                        Text.format(
                                "{0} / {1}",
                                method.getValue().stream()
                                        .filter(ExampleCheck::passed)
                                        .count(),
                                method.getValue().size())))
                .toList();
        add(lines, locale, Messages.RECOMPUTED_VALUES, Messages.RECOMPUTED_COLUMNS, rows);
    }

    private static void add(List<String> lines, Locale locale, Text title, Text headings, List<List<Text>> rows) {
        if (!rows.isEmpty()) {
            lines.addAll(List.of("", "### " + title.in(locale), ""));
            lines.addAll(MarkdownTable.lines(locale, headings, rows));
        }
    }

    private static Map<String, List<ExampleCheck>> grouped(
            List<ExampleCheck> checks, Function<ExampleCheck, String> key) {
        Map<String, List<ExampleCheck>> groups = new LinkedHashMap<>();
        checks.forEach(check -> groups.computeIfAbsent(key.apply(check), first -> new ArrayList<>())
                .add(check));
        return groups;
    }
}
