package org.scarp.verification;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.scarp.api.text.Text;
import org.scarp.api.value.Blank;

/** Writes the outcome of a verification as a Markdown page. */
public final class VerificationPage {
    private VerificationPage() {}

    public static Text summary(List<Comparison> comparisons, List<ExampleCheck> examples) {
        List<ExampleCheck> counted =
                examples.stream().filter(ExampleCheck::counts).toList();
        return Messages.SUMMARY.with(
                comparisons.stream().filter(Comparison::passed).count()
                        + counted.stream().filter(ExampleCheck::passed).count(),
                comparisons.size() + counted.size());
    }

    public static String render(List<Comparison> comparisons, List<ExampleCheck> examples, Locale locale) {
        List<String> lines = new ArrayList<>(List.of(
                "# " + Messages.TITLE.in(locale),
                "",
                summary(comparisons, examples).in(locale) + " " + Messages.INTRODUCTION.in(locale),
                "",
                "## " + Messages.BENCHMARKS.in(locale),
                "",
                Messages.BENCHMARKS_TEXT.in(locale),
                ""));
        lines.addAll(MarkdownTable.lines(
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
        lines.addAll(List.of("", "### " + Messages.CREDITS.in(locale), "", Messages.CREDITS_TEXT.in(locale), ""));
        lines.addAll(MarkdownTable.lines(
                locale,
                Messages.CASE_COLUMNS,
                comparisons.stream()
                        .map(Comparison::problem)
                        .distinct()
                        .map(problem -> Stream.of(problem.id(), problem.title(), problem.origin(), problem.dataFrom())
                                .map(Text::of)
                                .toList())
                        .toList()));
        lines.addAll(ExamplePages.lines(examples, locale));
        return String.join("\n", lines) + "\n";
    }
}
