package org.scarp.api.method;

/** Connects a running method with its user. A method that may take a second reports several times a second. */
@FunctionalInterface
public interface Progress {
    /** For a run that nobody watches. */
    Progress NONE = fraction -> {};

    /**
     * Reports the share of the work that is done, from 0 to 1.
     *
     * @throws java.util.concurrent.CancellationException if the user has cancelled; let it pass
     */
    void report(double fraction);

    /** The progress of a stage that takes this one from one share to another. */
    default Progress part(double from, double to) {
        return fraction -> report(from + (to - from) * fraction);
    }
}
