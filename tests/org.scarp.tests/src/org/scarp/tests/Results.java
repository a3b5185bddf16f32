package org.scarp.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Locale;
import org.scarp.api.result.Finding;
import org.scarp.api.result.Result;
import org.scarp.api.result.Status;
import org.scarp.api.text.Text;
import org.scarp.api.value.Amount;
import org.scarp.api.value.Option;

/** Reads results in tests. */
public final class Results {
    private Results() {}

    public static double number(Result result, String key) {
        assertEquals(Status.OK, result.status(), () -> messages(result.findings()));
        return ((Amount) result.value(key).orElseThrow()).value();
    }

    /** The key of a value that is one of several options. */
    public static String option(Result result, String key) {
        assertEquals(Status.OK, result.status(), () -> messages(result.findings()));
        return ((Option) result.value(key).orElseThrow()).key();
    }

    public static double[] column(Result result, String table, String column) {
        assertEquals(Status.OK, result.status(), () -> messages(result.findings()));
        return result.table(table).orElseThrow().column(column).stream()
                .mapToDouble(cell -> cell instanceof Amount amount ? amount.value() : Double.NaN)
                .toArray();
    }

    /** The finding with this key, which must be there. */
    public static Finding finding(List<Finding> findings, String key) {
        return findings.stream()
                .filter(finding -> finding.key().equals(key))
                .findFirst()
                .orElseThrow(() -> new AssertionError("No " + key + " among: " + messages(findings)));
    }

    public static Finding finding(Result result, String key) {
        return finding(result.findings(), key);
    }

    public static boolean has(Result result, String key) {
        return result.findings().stream().anyMatch(finding -> finding.key().equals(key));
    }

    /** The result has no answer, for this reason. */
    public static Finding assertRefused(Result result, Status status, String key) {
        assertEquals(status, result.status(), () -> messages(result.findings()));
        assertEquals(List.of(), result.values());
        return finding(result, key);
    }

    public static void assertMentions(String text, String... parts) {
        for (String part : parts) {
            assertTrue(text.contains(part), () -> "No \"" + part + "\" in: " + text);
        }
    }

    public static String messages(List<Finding> findings) {
        return Text.join(" | ", findings.stream().map(Finding::message).toList())
                .in(Locale.ENGLISH);
    }
}
