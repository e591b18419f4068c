package org.trialstream.reporting.population.conduct;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.Optional;
import org.trialstream.analysis.Subject;
import org.trialstream.clinical.Dated;
import org.trialstream.sdtm.SdtmRecord;

/** The end of a period of the study, with its main reason. */
public record Exit(String reason, boolean completed, Optional<Dated> date, SdtmRecord source) {
    /** By date, with an undated one first. */
    static final Comparator<Exit> ORDER =
            Comparator.comparing(exit -> exit.date().map(Dated::date).orElse(LocalDate.MIN));

    static Exit of(Subject subject, SdtmRecord page, String dateVariable) {
        String reason = page.term(page.has("--DECOD") ? "--DECOD" : "--TERM");
        return new Exit(
                reason.isEmpty() ? "NOT REPORTED" : reason,
                subject.plan().population().disposition().completed().stream().anyMatch(reason::equalsIgnoreCase),
                page.date(dateVariable).map(date -> Dated.earliest(date, page)),
                page);
    }

    /** ADaM's word for where a subject stands. */
    public static String status(Optional<Exit> exit) {
        return exit.map(end -> end.completed() ? "COMPLETED" : "DISCONTINUED").orElse("ONGOING");
    }

    public Optional<LocalDate> day() {
        return date.map(Dated::date);
    }
}
