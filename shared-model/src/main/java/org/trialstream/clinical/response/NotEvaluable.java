package org.trialstream.clinical.response;

/** Why a best response is NE. */
public enum NotEvaluable {
    NO_START_DATE("No start date"),
    INADEQUATE_BASELINE("Inadequate baseline assessment"),
    EARLY_DEATH("Early death"),
    NO_ASSESSMENT_DEATH("No post-baseline assessment due to death"),
    NO_ASSESSMENT("No post-baseline assessment for other reasons"),
    ALL_NE("All post-baseline assessments are NE"),
    NEW_THERAPY("New anti-cancer therapy before the first post-baseline assessment"),
    SD_TOO_EARLY("SD too early"),
    PD_TOO_LATE("PD too late"),
    PD_UNCONFIRMED("Progression not confirmed"),
    CONTRADICTS_BASELINE("Non-CR/non-PD despite measurable disease");

    private final String title;

    NotEvaluable(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }
}
