package org.trialstream.plan.response;

/** The response criteria. Modified RECIST for mesothelioma is RECIST with {@link LesionSettings#pleura}. */
public enum Criteria {
    RECIST("RECIST 1.1"),
    IRRECIST("irRECIST"),
    IRECIST("iRECIST");

    private final String title;

    Criteria(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }
}
