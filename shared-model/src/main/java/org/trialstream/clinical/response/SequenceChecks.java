package org.trialstream.clinical.response;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.trialstream.analysis.DataIssue;
import org.trialstream.analysis.Subject;
import org.trialstream.clinical.Dated;
import org.trialstream.clinical.Timeline;
import org.trialstream.plan.response.AssessmentSettings;
import org.trialstream.plan.response.Criteria;
import org.trialstream.plan.response.ResponseSettings;

/** Reports the sequences of responses that cannot be, and applies the plan's rule to each. */
public final class SequenceChecks {
    private SequenceChecks() {}

    static List<Assessment> apply(Subject subject, Criteria criteria, List<Assessment> assessments) {
        var checked = new ArrayList<Assessment>();
        boolean complete = false;
        boolean progressed = false;
        for (Assessment dated : assessments) {
            Assessment assessment = notAfterDeath(subject, dated);
            if (!standsDespiteDeath(subject, assessment)) {
                continue;
            }
            Response response = assessment.response();
            boolean diseaseBack = complete && !progressed && response.isFreeOfProgression() && response != Response.CR;
            Assessment used = diseaseBack ? afterCompleteResponse(subject, criteria, assessment) : assessment;
            // A progression that was moved to the day of death is that day's one assessment.
            checked.removeIf(
                    earlier -> !assessment.equals(dated) && earlier.date().equals(used.date()));
            checked.add(used);
            complete = used.isAdequate() ? used.response() == Response.CR : complete;
            progressed |= criteria == Criteria.RECIST && used.response() == Response.PD;
        }
        return List.copyOf(checked);
    }

    private static Assessment notAfterDeath(Subject subject, Assessment assessment) {
        boolean movable =
                subject.plan().response().assessments().partialDates() == AssessmentSettings.PartialDates.DAY_ONLY
                        && assessment.response().isProgression()
                        && !assessment.dates().flag().isEmpty();
        return subject.get(Timeline.DEATH)
                .filter(death ->
                        movable && !death.isImputed() && assessment.date().isAfter(death.date()))
                .map(death -> {
                    subject.report(DataIssue.of(
                            "scan-after-death",
                            "The month of progression follows the death on " + death.date() + ".",
                            "The progression is dated on the day of death.",
                            assessment.sources().get(0),
                            death.source()));
                    return Assessment.of(
                            subject.plan(),
                            assessment.visit(),
                            new ScanDates(
                                    death.date(),
                                    death.date(),
                                    assessment.dates().flag()),
                            assessment.response(),
                            assessment.reader(),
                            assessment.lesions(),
                            assessment.sources());
                })
                .orElse(assessment);
    }

    /** False for an assessment that is dated after the death, unless the plan counts those. */
    public static boolean standsDespiteDeath(Subject subject, Assessment assessment) {
        Optional<Dated> death = subject.get(Timeline.DEATH)
                .filter(day -> !day.isImputed() && assessment.date().isAfter(day.date()));
        boolean counted = subject.plan().response().assessments().countAfterDeath();
        death.ifPresent(day -> subject.report(DataIssue.of(
                "scan-after-death",
                "The tumor assessment of " + assessment.date() + " follows the death on " + day.date() + ".",
                counted ? "It is used, as the plan says." : "It is not used.",
                assessment.sources().get(0),
                day.source())));
        return death.isEmpty() || counted;
    }

    private static Assessment afterCompleteResponse(Subject subject, Criteria criteria, Assessment assessment) {
        ResponseSettings settings = subject.plan().response();
        boolean progression = settings.assessments().diseaseAfterCrIsProgression();
        if (criteria == Criteria.IRRECIST && assessment.lesions().isPresent() && !progression) {
            // irRECIST's own arithmetic gives this when a little disease comes back.
            return assessment;
        }
        boolean confirms = assessment.response() == Response.PR
                && settings.bestResponse(criteria).confirmation().byPartialAfterComplete();
        String kept = confirms
                ? "It stands, and can confirm a partial response only."
                : "It stands, but confirms no earlier response.";
        subject.report(DataIssue.of(
                "disease-after-cr",
                assessment.response().term(criteria) + " on " + assessment.date() + " follows a complete response.",
                progression ? "It counts as progression for every endpoint." : kept,
                assessment.sources().get(0)));
        return progression
                ? assessment.withResponse(criteria == Criteria.IRECIST ? Response.UPD : Response.PD)
                : assessment;
    }
}
