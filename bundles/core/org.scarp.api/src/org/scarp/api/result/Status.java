package org.scarp.api.result;

/** How an analysis ended. Only {@link #OK} has values. */
public enum Status {
    OK("ok"),
    /** The input is valid, but the method has no answer for it; a finding says why. */
    NO_SOLUTION("no-solution"),
    /** The input is wrong or incomplete; findings say where. */
    INVALID_INPUT("invalid-input"),
    /** The method is broken. */
    FAILED("failed"),
    CANCELLED("cancelled");

    private final String key;

    Status(String key) {
        this.key = key;
    }

    /** Its name in JSON. */
    public String key() {
        return key;
    }
}
