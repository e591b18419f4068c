package org.trialstream.reporting.population.baseline;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.trialstream.analysis.DataIssue;
import org.trialstream.analysis.Subject;
import org.trialstream.clinical.Dated;
import org.trialstream.clinical.Days;
import org.trialstream.clinical.Timeline;
import org.trialstream.plan.DateSource;
import org.trialstream.plan.Plan;
import org.trialstream.plan.population.BaselineSources;
import org.trialstream.sdtm.SdtmRecord;

/** The primary diagnosis and the times since. A partial date is its first day, and a missing one stays missing. */
public final class DiseaseHistory {
    private DiseaseHistory() {}

    /** Whether the record tells of the disease under study, and so is no general medical history. */
    public static boolean covers(Plan plan, SdtmRecord record) {
        BaselineSources sources = plan.population().baseline();
        return record.is("MHCAT", "PRIMARY DIAGNOSIS")
                || Stream.concat(sources.diagnosis().stream(), sources.recurrence().stream())
                        .anyMatch(source -> source.date().domain().equals(record.domain()) && source.accepts(record));
    }

    static Observed diagnosis(Subject subject) {
        return ofDiagnosis(subject, record -> record.term(record.has("--DECOD") ? "--DECOD" : "--TERM"));
    }

    static Observed primarySite(Subject subject) {
        return ofDiagnosis(subject, record -> record.term("--LOC"));
    }

    static Observed sinceDiagnosis(Subject subject, double daysPerUnit) {
        return since(subject, subject.plan().population().baseline().diagnosis(), daysPerUnit);
    }

    static Observed sinceRecurrence(Subject subject, double daysPerUnit) {
        return since(subject, subject.plan().population().baseline().recurrence(), daysPerUnit);
    }

    private static Observed ofDiagnosis(Subject subject, Function<SdtmRecord, String> value) {
        List<SdtmRecord> records = subject.plan().population().baseline().diagnosis().stream()
                .flatMap(source -> Timeline.records(subject, source))
                .toList();
        return Observed.of(records.stream().map(value), records);
    }

    /** A plain difference: the plans add no day here. */
    private static Observed since(Subject subject, List<DateSource> sources, double daysPerUnit) {
        Optional<Dated> from = sources.stream()
                .flatMap(source -> Timeline.dates(subject, source))
                .min(Dated.ORDER);
        Optional<Dated> start = subject.get(Timeline.START);
        if (from.isEmpty() || start.isEmpty()) {
            return Observed.MISSING;
        }
        int days = Days.between(from.get().date(), start.get().date());
        if (days < 0) {
            subject.report(DataIssue.of(
                    "diagnosis-after-start",
                    "The diagnosis or recurrence is dated after the start date.",
                    "The time since then is missing.",
                    from.get().source()));
            return Observed.MISSING;
        }
        return Observed.of(
                        days / daysPerUnit,
                        List.of(from.get().source(), start.get().source()))
                .imputed(from.get().isImputed());
    }
}
