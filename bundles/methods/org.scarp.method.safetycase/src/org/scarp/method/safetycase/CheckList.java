package org.scarp.method.safetycase;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import org.scarp.api.result.Finding;
import org.scarp.api.result.Result;
import org.scarp.api.result.Table;
import org.scarp.api.result.Verdict;
import org.scarp.api.text.Text;
import org.scarp.api.value.Amount;
import org.scarp.api.value.Blank;
import org.scarp.api.value.Datum;
import org.scarp.api.value.Flag;
import org.scarp.api.value.Option;
import org.scarp.api.value.Unit;
import org.scarp.api.value.Words;

/** Shows the checks: their table, and the worst verdict of each kind, those that fail first. */
record CheckList(List<Check> checks) {
    /** A failure comes before a check that could not be made, and that before any that is met. */
    private static final Comparator<Check> WORST_LAST = Comparator.comparing(Check::fails)
            .thenComparing(check -> check.outcome() == Messages.NOT_MET)
            .thenComparingDouble(check -> check.use().orElse(check.fails() ? Double.MAX_VALUE : 0));

    void addTo(Result.Builder result) {
        long failed = checks.stream().filter(Check::fails).count();
        result.value("failed", "", Messages.FAILED, new Amount(failed, Unit.ONE, 0))
                .value("passes", "", Messages.PASSES, new Flag(failed == 0))
                .table(table());
        Map<String, Check> worst = new LinkedHashMap<>();
        for (Check check : checks) {
            check.verdict().ifPresent(verdict -> worst.merge(verdict.key(), check, BinaryOperator.maxBy(WORST_LAST)));
            if (check.outcome() == Messages.NOT_ADVISED || check.outcome() == Messages.NOT_CHECKED) {
                result.finding(Finding.warning(
                                check.outcome() == Messages.NOT_ADVISED ? Messages.ADVICE : Messages.LACKING,
                                check.name(),
                                check.remark())
                        .at(check.place()));
            }
        }
        worst.values().stream()
                .flatMap(check -> check.verdict().stream())
                .sorted(Comparator.comparing(Verdict::met))
                .forEach(result::verdict);
    }

    private Table table() {
        return Table.builder("checks", Messages.CHECKS, checks.size())
                .ordinals("number", Messages.NUMBER)
                .cells(
                        column("verdict", Messages.VERDICT),
                        row -> Option.of(checks.get(row).outcome()))
                .cells(column("check", Messages.CHECK), row -> checks.get(row).name())
                .cells(column("demand", Messages.DEMAND), row -> checks.get(row).demand())
                .cells(
                        column("capacity", Messages.CAPACITY),
                        row -> checks.get(row).capacity())
                .cells(
                        column("use", Messages.USE),
                        row -> checks.get(row).use().stream()
                                .<Datum>mapToObj(use -> new Amount(use, Unit.ONE, 2))
                                .findFirst()
                                .orElseGet(Blank::new))
                .cells(
                        column("remark", Messages.COMMENT),
                        row -> new Words(checks.get(row).remark()))
                .build()
                .at(checks.stream().map(Check::place).toList());
    }

    private static Table.Column column(String key, Text label) {
        return new Table.Column(key, "", label, Unit.ONE);
    }
}
