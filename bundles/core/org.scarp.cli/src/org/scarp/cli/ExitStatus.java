package org.scarp.cli;

import org.scarp.engine.Run;

/** How a command ends, from the best to the worst; the worst that applies is reported. */
enum ExitStatus {
    DONE(0),
    NOT_MET(1),
    NO_SOLUTION(3),
    BAD_INPUT(2);

    final int code;

    ExitStatus(int code) {
        this.code = code;
    }

    static ExitStatus of(Run run, boolean check) {
        return switch (run.result().status()) {
            case OK -> check && !run.meetsRequirements() ? NOT_MET : DONE;
            case INVALID_INPUT -> BAD_INPUT;
            case NO_SOLUTION, FAILED, CANCELLED -> NO_SOLUTION;
        };
    }

    ExitStatus or(ExitStatus other) {
        return compareTo(other) >= 0 ? this : other;
    }
}
