package org.trialstream.clinical.response;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.trialstream.analysis.Fact;
import org.trialstream.analysis.Rule;
import org.trialstream.sdtm.SdtmRecord;

/**
 * A subject's best overall response.
 *
 * @param date of the first assessment that qualifies; for NE, of the first that counts
 * @param firstResponse for a responder, the first CR or PR; where confirmation is needed, the first that got it
 * @param diseaseControl the assessment that first showed disease control, for a subject who had it
 * @param counted the assessments up to progression and new therapy
 */
public record BestResponse(
        Response response,
        Optional<LocalDate> date,
        Optional<NotEvaluable> reason,
        Optional<Assessment> firstResponse,
        Optional<Assessment> diseaseControl,
        List<Assessment> counted,
        Rule rule,
        List<SdtmRecord> sources) {

    public boolean isResponder() {
        return response.isResponse();
    }

    /** The first counted CR, PR, SD or non-CR/non-PD, however early. */
    public Optional<Assessment> firstStableOrBetter() {
        return counted.stream()
                .filter(assessment -> assessment.response().isFreeOfProgression())
                .findFirst();
    }

    public <T> Fact<T> fact(T value) {
        return new Fact<>(value, rule, sources);
    }
}
