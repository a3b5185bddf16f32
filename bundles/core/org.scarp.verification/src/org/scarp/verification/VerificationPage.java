package org.scarp.verification;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.scarp.api.text.Text;
import org.scarp.api.value.Blank;
import org.scarp.model.file.Markup;

/** Writes the outcome of a verification as a Markdown page. */
public final class VerificationPage {
    private VerificationPage() {}

    public static Text summary(List<Comparison> comparisons) {
        return Messages.SUMMARY.with(
                comparisons.stream().filter(Comparison::passed).count(), comparisons.size());
    }

    public static String render(List<Comparison> comparisons, Locale locale) {
        List<String> lines = new ArrayList<>(List.of(
                "# " + Messages.TITLE.in(locale),
                "",
                summary(comparisons).in(locale) + " " + Messages.INTRODUCTION.in(locale),
                ""));
        lines.addAll(table(
                locale,
                Messages.CHECK_COLUMNS,
                comparisons.stream()
                        .map(comparison -> List.of(
                                Text.of(comparison.problem().id()),
                                Text.of(comparison.check().surface()),
                                Text.of((comparison.check().method().isEmpty()
                                                ? comparison.check().type()
                                                : comparison.check().method())
                                        + (comparison.check().quantity().equals("fos")
                                                ? ""
                                                : ", " + comparison.check().quantity())),
                                Text.format("{0}", comparison.check().expected()),
                                comparison.allowed(),
                                comparison.computed().map(Text.class::cast).orElse(new Blank()),
                                comparison.outcome(),
                                Text.of(comparison.check().source())))
                        .toList()));
        lines.addAll(List.of("", "## " + Messages.CREDITS.in(locale), "", Messages.CREDITS_TEXT.in(locale), ""));
        lines.addAll(table(
                locale,
                Messages.CASE_COLUMNS,
                comparisons.stream()
                        .map(Comparison::problem)
                        .distinct()
                        .map(problem -> Stream.of(problem.id(), problem.title(), problem.origin(), problem.dataFrom())
                                .map(Text::of)
                                .toList())
                        .toList()));
        return String.join("\n", lines) + "\n";
    }

    private static List<String> table(Locale locale, Text headings, List<List<Text>> rows) {
        String[] columns = headings.in(locale).split("; ");
        return Stream.concat(
                        Stream.of("| " + String.join(" | ", columns) + " |", "|" + "---|".repeat(columns.length)),
                        rows.stream()
                                .map(row -> row.stream()
                                        .map(cell -> escape(cell.in(locale)))
                                        .collect(Collectors.joining(" | ", "| ", " |"))))
                .toList();
    }

    private static String escape(String text) {
        return Markup.content(text).replaceAll("[\\\\|*`\\[\\]]", "\\\\$0").replace('\n', ' ');
    }
}
