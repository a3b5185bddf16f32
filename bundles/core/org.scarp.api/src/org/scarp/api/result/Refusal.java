package org.scarp.api.result;

import java.util.Locale;
import org.scarp.api.text.Phrase;

/** Ends a calculation from any depth, with the reason. The platform turns it into a result without values. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final Status status;
    private final transient Finding finding;

    private Refusal(Status status, Finding finding) {
        super(finding.message().in(Locale.ENGLISH));
        this.status = status;
        this.finding = finding;
    }

    /** The input is valid, but has no answer. */
    public static Refusal noSolution(Phrase reason, Object... arguments) {
        return new Refusal(Status.NO_SOLUTION, Finding.error(reason, arguments));
    }

    /** The input is wrong or incomplete. The reason names the parameter or element. */
    public static Refusal invalidInput(Phrase reason, Object... arguments) {
        return invalidInput(Finding.error(reason, arguments));
    }

    public static Refusal invalidInput(Finding reason) {
        return new Refusal(Status.INVALID_INPUT, reason);
    }

    public Status status() {
        return status;
    }

    public Finding finding() {
        return finding;
    }
}
