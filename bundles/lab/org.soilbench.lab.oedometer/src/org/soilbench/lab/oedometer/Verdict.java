package org.soilbench.lab.oedometer;

/** Whether a time construction holds, or the finding that says why not. */
enum Verdict {
    SOUND(""),
    PRIMARY_INCOMPLETE("primary-incomplete"),
    TOO_FEW_EARLY_READINGS("too-few-early-readings");

    private final String code;

    Verdict(String code) {
        this.code = code;
    }

    String code() {
        return code;
    }
}
