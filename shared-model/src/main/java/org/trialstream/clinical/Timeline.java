package org.trialstream.clinical;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.trialstream.analysis.DataIssue;
import org.trialstream.analysis.Derivation;
import org.trialstream.analysis.Subject;
import org.trialstream.plan.Conditions;
import org.trialstream.plan.DateSource;
import org.trialstream.plan.TimelineSettings;
import org.trialstream.sdtm.PartialDate;
import org.trialstream.sdtm.SdtmRecord;

/** The milestones of a subject's course. Each is its own derivation, so that it depends only on what it reads. */
public final class Timeline {
    /** The DM record. Where there are several, the first in order of content. */
    public static final Derivation<Optional<SdtmRecord>> DEMOGRAPHICS = Timeline::demographics;

    /** The record that says that the subject was randomized, dated or not. */
    public static final Derivation<Optional<SdtmRecord>> RANDOMIZATION_RECORD = subject ->
            records(subject, subject.plan().timeline().randomization()).findFirst();

    public static final Derivation<Optional<Dated>> RANDOMIZATION = Timeline::randomization;

    /** Day 1 of the efficacy endpoints. */
    public static final Derivation<Optional<Dated>> START =
            subject -> switch (subject.plan().timeline().start()) {
                case FIRST_DOSE -> subject.get(Dosing.FIRST_DOSE);
                case RANDOMIZATION -> subject.get(RANDOMIZATION);
                case RANDOMIZATION_ELSE_FIRST_DOSE ->
                    subject.get(RANDOMIZATION).or(() -> subject.get(Dosing.FIRST_DOSE));
            };

    /** The first new anti-cancer drug after the first dose. */
    public static final Derivation<Optional<Dated>> NEW_DRUG_THERAPY = subject -> subject.get(Dosing.FIRST_DOSE)
            .flatMap(first -> firstTherapy(subject, subject.plan().timeline().newDrugTherapy(), first.date()));

    /** The first new anti-cancer drug, radiation or surgery after the start date. */
    public static final Derivation<Optional<Dated>> NEW_THERAPY =
            subject -> subject.get(START).flatMap(start -> {
                TimelineSettings settings = subject.plan().timeline();
                return firstTherapy(
                        subject,
                        Stream.concat(settings.newDrugTherapy().stream(), settings.newOtherTherapy().stream())
                                .toList(),
                        start.date());
            });

    /** The latest day on which the subject is known to have been alive. */
    public static final Derivation<Optional<Dated>> LAST_CONTACT =
            subject -> subject.plan().timeline().lastContact().sources().stream()
                    .flatMap(source -> subject.get(new LatestContact(source)).stream())
                    .max(Comparator.comparing(Dated::date));

    /** The record that says that the subject died, dated or not. */
    public static final Derivation<Optional<SdtmRecord>> DEATH_RECORD = subject -> {
        DateSource source = subject.plan().timeline().death().source();
        return records(subject, source)
                .filter(record -> record.has(source.date().name())
                        || record.is("DTHFL", "Y")
                        || record.has("DTHCAUS")
                        || !source.where().terms().isEmpty())
                .findFirst();
    };

    /** Empty for a death that the plan cannot date. */
    public static final Derivation<Optional<Dated>> DEATH =
            subject -> subject.get(DEATH_RECORD).flatMap(record -> death(subject, record));

    private record LatestContact(DateSource source) implements Derivation<Optional<Dated>> {
        @Override
        public Optional<Dated> derive(Subject subject) {
            boolean partialToo = subject.plan().timeline().lastContact().partialAsFirstDay();
            return dates(subject, source)
                    .filter(date -> partialToo || !date.isImputed())
                    .max(Comparator.comparing(Dated::date));
        }
    }

    private Timeline() {}

    /** The dates that a source gives, partial ones as their first day. */
    public static Stream<Dated> dates(Subject subject, DateSource source) {
        return records(subject, source)
                .flatMap(
                        record -> record.date(source.date().name()).map(date -> Dated.earliest(date, record)).stream());
    }

    /** The records that a source accepts, dated or not. */
    public static Stream<SdtmRecord> records(Subject subject, DateSource source) {
        return subject.records(source.date().domain()).stream().filter(source::accepts);
    }

    private static Optional<SdtmRecord> demographics(Subject subject) {
        List<SdtmRecord> records = subject.records("DM");
        if (records.size() > 1) {
            subject.report(DataIssue.of(
                    "dm-repeated",
                    "The subject has " + records.size() + " DM records.",
                    "The subject counts once, with ARM '" + records.get(0).text("ARM") + "'.",
                    records));
        }
        return records.stream().findFirst();
    }

    private static Optional<Dated> randomization(Subject subject) {
        List<Dated> dates = dates(subject, subject.plan().timeline().randomization())
                .filter(date -> !date.isImputed())
                .sorted(Dated.ORDER)
                .toList();
        if (dates.isEmpty()) {
            subject.get(RANDOMIZATION_RECORD)
                    .ifPresent(record -> subject.report(DataIssue.of(
                            "randomization-undated",
                            "The randomization has no complete date.",
                            "The subject counts as randomized, but nothing can be timed from it.",
                            record)));
        } else if (dates.stream().map(Dated::date).distinct().count() > 1) {
            subject.report(DataIssue.of(
                    "randomization-repeated",
                    "The subject was randomized on several dates.",
                    "The first is used.",
                    dates.stream().map(Dated::source).toList()));
        }
        return dates.stream().findFirst();
    }

    private static Optional<Dated> firstTherapy(Subject subject, List<DateSource> sources, LocalDate after) {
        for (DateSource source : sources) {
            records(subject, source).forEach(record -> {
                Optional<PartialDate> date = record.date(source.date().name());
                if (date.isEmpty()
                        || (!date.get().earliest().isAfter(after)
                                && date.get().latest().isAfter(after))) {
                    subject.report(DataIssue.of(
                            "therapy-date-unclear",
                            "The start date does not tell whether this anti-cancer therapy came after the start of the study.",
                            "It does not count as new therapy.",
                            record));
                }
            });
        }
        return sources.stream()
                .flatMap(source -> dates(subject, source))
                .filter(start -> start.date().isAfter(after))
                .filter(start -> outcomeCounts(subject, start.source()))
                .min(Dated.ORDER);
    }

    private static boolean outcomeCounts(Subject subject, SdtmRecord therapy) {
        Conditions wanted = subject.plan().timeline().surgeryCountsIf();
        if (wanted.allHold(therapy) || !subject.plan().population().therapies().isSurgery(therapy)) {
            return true;
        }
        boolean unstated = wanted.terms().keySet().stream().noneMatch(therapy::has);
        String variables = String.join(" and ", wanted.terms().keySet());
        subject.report(DataIssue.of(
                "surgery-outcome-unclear",
                unstated
                        ? "The anti-cancer surgery has no outcome in " + variables + "."
                        : "The outcome of the anti-cancer surgery in " + variables + " is none that the plan lists.",
                unstated ? "It counts as new therapy, by its category." : "It does not count as new therapy.",
                therapy));
        return unstated;
    }

    private static Optional<Dated> death(Subject subject, SdtmRecord record) {
        TimelineSettings.Death settings = subject.plan().timeline().death();
        Optional<PartialDate> given = record.date(settings.source().date().name());
        if (given.isPresent() && given.get().isComplete()) {
            return Optional.of(Dated.earliest(given.get(), record));
        }
        Optional<LocalDate> contact = subject.get(LAST_CONTACT).map(Dated::date);
        Optional<LocalDate> imputed = given.isPresent()
                ? Optional.of(Days.earlier(
                        imputedDeath(given.get(), contact, settings.partial()),
                        subject.plan().cutoff().orElse(LocalDate.MAX)))
                : contact.filter(any -> settings.undatedAtLastContact());
        subject.report(DataIssue.of(
                "death-date-incomplete",
                "The death has no complete date.",
                imputed.map(date -> "It is imputed as " + date + ".")
                        .orElse("It is counted as a death, but is no event in times to event."),
                record));
        return imputed.map(date -> new Dated(
                date, Optional.empty(), given.map(PartialDate::imputationFlag).orElse("Y"), record));
    }

    private static LocalDate imputedDeath(
            PartialDate given, Optional<LocalDate> contact, TimelineSettings.PartialDeath rule) {
        if (contact.isEmpty()) {
            return given.earliest();
        }
        return switch (rule) {
            case AFTER_LAST_CONTACT ->
                Days.later(given.earliest(), contact.get().plusDays(1));
            case NOT_BEFORE_LAST_CONTACT ->
                given.hasMonth() ? Days.later(given.earliest(), contact.get()) : contact.get();
            case FIRST_DAY -> Days.later(given.earliest(), contact.get());
        };
    }
}
