package org.trialstream.survival.endpoints;

import org.trialstream.plan.binding.Scalars;
import org.trialstream.plan.survival.CensoringRule;

/** Why a time ended: the kind of event, or the cause of censoring. */
public enum Reason {
    PROGRESSION("Progressive disease"),
    DEATH("Death"),
    CLINICAL_PROGRESSION("Withdrawal for clinical progression"),
    DISCONTINUATION("Treatment discontinued"),
    NO_ADEQUATE_BASELINE("No adequate baseline assessment"),
    NO_ASSESSMENT_AT_ORIGIN("No adequate assessment at the start of this period"),
    NO_ASSESSMENT("No on-study tumor assessment"),
    NEW_THERAPY("Start of new anti-cancer therapy"),
    AFTER_TREATMENT("Treatment discontinued before an event"),
    MISSED_ASSESSMENTS("Event after missing assessments"),
    DIED("Death due to any cause"),
    WITHDREW_CONSENT("Withdrawal of consent"),
    LOST_TO_FOLLOW_UP("Lost to follow-up"),
    NEVER_TREATED("Never treated"),
    LEFT_UNASSESSED("No adequate post-baseline tumor assessment"),
    NOT_ASSESSED("No on-study tumor assessment and no death"),
    NOT_ASSESSED_BEFORE_THERAPY("No on-study tumor assessment and no death before new anti-cancer therapy"),
    OFF_STUDY("Off study for another reason"),
    ON_TREATMENT("On study: on treatment"),
    IN_FOLLOW_UP("On study: in follow-up"),
    CURRENT("Ongoing follow-up: current"),
    NOT_CURRENT("Ongoing follow-up: not current"),
    ONGOING("Ongoing without an event");

    private final String label;

    Reason(String label) {
        this.label = label;
    }

    static Reason of(CensoringRule.Name rule) {
        return rule == CensoringRule.Name.EARLY_DEATH ? DEATH : valueOf(rule.name());
    }

    public String id() {
        return Scalars.spelling(this);
    }

    public String label() {
        return label;
    }

    public boolean isEvent() {
        return compareTo(DISCONTINUATION) <= 0;
    }

    /** Whether the censoring may yet give way to an event. */
    boolean isProvisional() {
        return this == NO_ASSESSMENT || this == NOT_ASSESSED || compareTo(ON_TREATMENT) >= 0;
    }
}
