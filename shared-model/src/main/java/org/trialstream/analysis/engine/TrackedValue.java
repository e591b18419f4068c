package org.trialstream.analysis.engine;

import org.trialstream.analysis.StudyValue;

/** Keeps a study value current. */
final class TrackedValue<F> extends Tracked<F> {
    private final StudyValue<F, ?> value;
    private boolean stale = true;

    TrackedValue(StudyValue<F, ?> value) {
        super(Contribution.to(value));
        this.value = value;
    }

    StudyValue<F, ?> value() {
        return value;
    }

    @Override
    void replaced(String subject, Contribution<F> before, Contribution<F> after) {
        stale |= !before.arm().equals(after.arm())
                || before.failed() != after.failed()
                || !Contribution.summariseAlike(before.facts(), after.facts());
    }

    /** Tells whether the value changed. */
    boolean refresh(Results results, boolean earlierValueChanged) {
        boolean needed = stale || earlierValueChanged;
        stale = false;
        return needed
                && results.studyValues()
                        .reduce(value, results.catalog().plan(), contributions().values());
    }
}
