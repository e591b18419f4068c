package org.trialstream.reporting.population.baseline;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.trialstream.analysis.DataIssue;
import org.trialstream.analysis.Derivation;
import org.trialstream.analysis.Subject;
import org.trialstream.clinical.Dated;
import org.trialstream.clinical.Days;
import org.trialstream.clinical.Timeline;
import org.trialstream.plan.population.BaselineSources;
import org.trialstream.sdtm.PartialDate;
import org.trialstream.sdtm.SdtmRecord;

/** Age in whole years. */
public final class Age {
    /** From the first of the plan's sources that has a date. */
    public static final Derivation<Optional<Dated>> CONSENT =
            subject -> subject.plan().population().baseline().consent().stream()
                    .flatMap(source -> Timeline.dates(subject, source).min(Dated.ORDER).stream())
                    .findFirst();

    public static final Derivation<Observed> YEARS = Age::years;

    private static final int OLDEST = 120;
    private static final Map<String, Double> UNITS_PER_YEAR = Map.of(
            "",
            1.0,
            "YEARS",
            1.0,
            "YEAR",
            1.0,
            "MONTHS",
            12.0,
            "WEEKS",
            Days.PER_YEAR / Days.PER_WEEK,
            "DAYS",
            Days.PER_YEAR);

    private Age() {}

    public static Observed recorded(Subject subject) {
        return subject.get(Timeline.DEMOGRAPHICS)
                .flatMap(dm -> Optional.ofNullable(UNITS_PER_YEAR.get(dm.term("AGEU")))
                        .flatMap(perYear -> dm.number("AGE")
                                .map(age -> Observed.of(Math.floor(age.doubleValue() / perYear), List.of(dm)))))
                .orElse(Observed.MISSING);
    }

    /** In days where both dates are complete; else as precisely as the less precise of the two. */
    public static Observed atConsent(Subject subject) {
        Optional<SdtmRecord> dm = subject.get(Timeline.DEMOGRAPHICS);
        Optional<PartialDate> birth = dm.flatMap(record -> record.date("BRTHDTC"));
        Optional<Dated> consent = subject.get(CONSENT);
        if (birth.isEmpty() || consent.isEmpty()) {
            return Observed.MISSING;
        }
        LocalDate from = birth.get().earliest();
        LocalDate to = consent.get().date();
        boolean complete = birth.get().isComplete() && !consent.get().isImputed();
        double years = to.getYear() - from.getYear();
        if (complete) {
            years = Days.spanning(from, to) / Days.PER_YEAR;
        } else if (birth.get().hasMonth() && !consent.get().flag().equals("M")) {
            years += (to.getMonthValue() - from.getMonthValue()) / 12.0;
        }
        return Observed.of(
                        Math.floor(years),
                        List.of(dm.orElseThrow(), consent.get().source()))
                .imputed(!complete);
    }

    private static Observed years(Subject subject) {
        List<Observed> both = subject.plan().population().baseline().age() == BaselineSources.Age.RECORDED
                ? List.of(recorded(subject), atConsent(subject))
                : List.of(atConsent(subject), recorded(subject));
        Observed age = both.get(both.get(0).values().isEmpty() ? 1 : 0);
        if (age.number().orElse(0) < 0 || age.number().orElse(0) > OLDEST) {
            subject.report(DataIssue.of(
                    "age-impossible",
                    "The age comes to " + age.text() + " years.",
                    "It is taken as missing.",
                    age.sources()));
            return Observed.MISSING;
        }
        return age;
    }
}
