package org.trialstream.safety.adverseevents;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.trialstream.analysis.Derivation;
import org.trialstream.analysis.Fact;
import org.trialstream.analysis.Subject;
import org.trialstream.clinical.Dated;
import org.trialstream.plan.safety.EventFilter;
import org.trialstream.plan.safety.Period;
import org.trialstream.safety.course.Span;
import org.trialstream.sdtm.SdtmRecord;

/**
 * One AE record, as the plan reads it.
 *
 * @param grade 1 to 5, or {@link #NO_GRADE}
 * @param baselineGrade the grade that the same term had at the first dose, or {@link #NO_GRADE}
 * @param medicated whether immune-modulating medication was given for it
 * @param categories by term list of which it is a member, its categories there
 */
public record AdverseEvent(
        SdtmRecord record,
        String organClass,
        String term,
        int grade,
        boolean gradeFromSeverity,
        EventDates dates,
        Attribution attribution,
        Emergence emergence,
        int baselineGrade,
        boolean medicated,
        Map<String, List<String>> categories) {

    public static final int NO_GRADE = 0;
    public static final String UNCODED = "Uncoded";

    /** Every AE record of the subject, in order of AESEQ. */
    public static final Derivation<List<AdverseEvent>> ALL = EventReader::read;

    /** The treatment-emergent ones, by the plan's own window. */
    public static final Derivation<List<AdverseEvent>> EMERGENT = subject ->
            subject.get(ALL).stream().filter(during(Span.ON_TREATMENT, subject)).toList();

    /** Whether an event emerged in the span. */
    public static Predicate<AdverseEvent> during(Span span, Subject subject) {
        if (span.period() == Period.ANY_TIME) {
            return event -> true;
        }
        Predicate<LocalDate> dates = span.dates(subject);
        return event -> event.emergence().counts()
                && event.onset()
                        .map(dates::test)
                        .orElse(span.period() == Period.ON_TREATMENT || span.period() == Period.CYCLE_1);
    }

    public Optional<LocalDate> onset() {
        return dates.onset().map(Dated::date);
    }

    public boolean related() {
        return attribution.related();
    }

    public boolean serious() {
        return isSerious(record);
    }

    static boolean isSerious(SdtmRecord record) {
        return record.is("AESER", "Y", "YES");
    }

    public boolean ledTo(EventFilter.Consequence consequence) {
        return consequence == EventFilter.Consequence.DEATH
                ? grade == 5 || record.is("AEOUT", "FATAL")
                : attribution.actions().contains(consequence);
    }

    /** The same for records of one term. Uncoded records go by the words that were reported. */
    static String termKey(SdtmRecord record) {
        return record.has("AEDECOD") ? record.term("AEDECOD") : "?" + record.term("AETERM");
    }

    <T> Fact<T> fact(T value) {
        return Fact.of(value, emergence.rule(), record);
    }
}
