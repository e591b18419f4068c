package org.trialstream.safety.outcomes;

import java.util.Map;
import java.util.Objects;
import org.trialstream.plan.outcomes.Questionnaire;
import org.trialstream.plan.outcomes.Questionnaire.Kind;
import org.trialstream.plan.outcomes.Questionnaire.Scale;

/**
 * One filled questionnaire, and its scores. Nothing is imputed; what is missing is NaN.
 *
 * @param given by item, from 1
 */
record Answers(Map<Integer, Integer> given) {
    static final Answers NONE = new Answers(Map.of());

    double item(int number) {
        Integer answer = given.get(number);
        return answer == null ? Double.NaN : answer.doubleValue();
    }

    /** The mean of the answered items, where enough are. */
    double raw(Questionnaire form, Scale scale) {
        int answered = 0;
        double sum = 0;
        for (int number : scale.items()) {
            answered += given.containsKey(number) ? 1 : 0;
            sum += given.getOrDefault(number, 0);
        }
        return 100 * answered >= form.leastAnsweredPercent() * scale.items().size() ? sum / answered : Double.NaN;
    }

    /** From 0 to 100. High is good for functioning and global health, and bad for symptoms. */
    double score(Questionnaire form, Scale scale) {
        double share = (raw(form, scale) - 1) / scale.range();
        return 100 * (scale.kind() == Kind.FUNCTIONAL ? 1 - share : share);
    }

    /** Needs every one of its scales. */
    double summary(Questionnaire form) {
        return form.summaryOf().stream()
                .map(id -> Objects.requireNonNull(form.scales().get(id)))
                .mapToDouble(scale -> scale.kind() == Kind.SYMPTOM ? 100 - score(form, scale) : score(form, scale))
                .average()
                .orElse(Double.NaN);
    }
}
