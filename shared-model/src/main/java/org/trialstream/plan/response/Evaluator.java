package org.trialstream.plan.response;

/** Who judged the scans. */
public enum Evaluator {
    INVESTIGATOR("investigator"),
    CENTRAL("central review");

    private final String title;

    Evaluator(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }
}
