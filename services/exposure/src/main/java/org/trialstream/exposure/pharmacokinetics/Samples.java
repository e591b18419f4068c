package org.trialstream.exposure.pharmacokinetics;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trialstream.analysis.DataIssue;
import org.trialstream.analysis.Derivation;
import org.trialstream.analysis.Subject;
import org.trialstream.clinical.Days;
import org.trialstream.clinical.Dosing;
import org.trialstream.exposure.dosing.DrugCourse;
import org.trialstream.exposure.dosing.DrugCourse.Dose;
import org.trialstream.exposure.measures.Quantity;
import org.trialstream.exposure.measures.VisitName;
import org.trialstream.plan.exposure.Drug;
import org.trialstream.plan.exposure.PkSettings;
import org.trialstream.sdtm.PartialDate;
import org.trialstream.sdtm.SdtmRecord;

/** Reads PC, and finds for each sample the dose that it belongs to. */
final class Samples {
    static final Derivation<List<Sample>> ALL = Samples::derive;

    /** A pre-dose sample may be drawn this many days before a dose of the same visit. */
    private static final int PRE_DOSE_DAYS = 7;

    private Samples() {}

    /** Those of one drug, in the specimens that the plan analyses. */
    static Stream<Sample> analysed(Subject subject, Drug drug) {
        return subject.get(ALL).stream()
                .filter(sample -> sample.analysed() && sample.analyte().equals(drug.name()));
    }

    private static List<Sample> derive(Subject subject) {
        Map<String, List<Sample>> profiles = subject.records("PC").stream()
                .map(record -> read(subject, record))
                .collect(Collectors.groupingBy(
                        sample -> sample.analysed() + sample.profile(), TreeMap::new, Collectors.toList()));
        return profiles.values().stream()
                .flatMap(samples -> reconcile(subject, samples).stream())
                .sorted(Comparator.comparing(Sample::analyte)
                        .thenComparingDouble(sample -> sample.occasion().rank())
                        .thenComparingDouble(Sample::place))
                .toList();
    }

    private static Sample read(Subject subject, SdtmRecord record) {
        PkSettings rules = subject.plan().exposure().pharmacokinetics();
        Optional<Drug> drug = subject.plan().drugs().stream()
                .filter(one -> one.isCalled(record.text("PCTEST")) || one.isCalled(record.text("PCTESTCD")))
                .findFirst();
        String analyte = drug.map(Drug::name).orElse(record.term(record.has("PCTEST") ? "PCTEST" : "PCTESTCD"));
        boolean analysed = !record.has("PCSPEC") || record.is("PCSPEC", rules.specimens());
        TimePoint point = TimePoint.of(record, rules);
        Concentration result = Concentration.of(subject, record);
        List<Dose> doses = drug.flatMap(one -> DrugCourse.of(subject, one.name()))
                .map(DrugCourse::given)
                .orElse(List.of());
        Optional<Dose> dose = reference(record, point, doses);
        Optional<LocalDateTime> dosedAt = record.date("PCRFTDTC")
                .flatMap(PartialDate::dateTime)
                .or(() -> dose.flatMap(found -> found.administration().start()));
        Optional<LocalDateTime> drawn = record.date("PCDTC").flatMap(PartialDate::dateTime);
        Quantity actual = dosedAt.flatMap(from -> drawn.map(to -> Quantity.of(Days.hours(from, to))))
                .orElse(Quantity.missing("The sample or its dose has no clock time."));
        boolean afterFirst = dose.isPresent()
                ? !point.preDose() || dose.get().day().isAfter(doses.get(0).day())
                : subject.get(Dosing.FIRST_DOSE)
                        .flatMap(first -> record.completeDate("PCDTC")
                                .map(day ->
                                        day.isAfter(first.date()) || (day.equals(first.date()) && !point.preDose())))
                        .orElse(!point.preDose());
        String exclusion = analysed ? "" : "The specimen is not one that the plan analyses.";
        boolean mistimed = rules.mistimedBeyondPercent()
                .filter(percent -> point.hours().orElse(0) > 0
                        && Math.abs(actual.number() / point.hours().orElseThrow() - 1) > percent / 100 + 1e-9)
                .isPresent();
        var sample = new Sample(
                record,
                analyte,
                analysed,
                point,
                result,
                dose,
                dosedAt,
                dose.map(found -> new Occasion(found.cycle(), found.dueDay(), ""))
                        .orElseGet(() -> Occasion.ofVisit(record)),
                actual,
                afterFirst,
                exclusion,
                mistimed);
        if (analysed && dose.isEmpty() && !point.preDose() && result.value().number() > 0) {
            subject.report(DataIssue.of(
                    drug.isEmpty() ? "analyte-not-in-plan" : "concentration-without-dose",
                    drug.isEmpty()
                            ? "'" + analyte + "' is none of the plan's drugs or their analytes."
                            : "No dose of " + analyte + " fits the sample's date.",
                    "It is summarised by visit, and gives no parameters.",
                    record));
        }
        if (rules.anomalous().anyHolds(record)) {
            return sample.excluded("Flagged as anomalous.");
        }
        return analysed && result.value().isKnown() && isOnWrongSide(sample, doses)
                ? wrongSide(subject, sample)
                : sample;
    }

    private static boolean isOnWrongSide(Sample sample, List<Dose> doses) {
        double hours = sample.actualHours().number();
        if (sample.point().preDose()) {
            return hours > 0;
        }
        return hours <= 0
                || sample.dose()
                        .flatMap(own -> doses.stream()
                                .filter(next -> next.day().isAfter(own.day()))
                                .findFirst())
                        .flatMap(next -> next.administration().start())
                        .flatMap(next -> sample.drawnAt().filter(next::isBefore))
                        .isPresent();
    }

    private static Sample wrongSide(Subject subject, Sample sample) {
        String problem = sample.point().preDose()
                ? "A pre-dose sample was drawn after the dose began."
                : "A post-dose sample was drawn before its dose, or after the next.";
        subject.report(DataIssue.of("sample-mistimed", problem, "The concentration is missing.", sample.record()));
        return sample.excluded(problem);
    }

    private static Optional<Dose> reference(SdtmRecord record, TimePoint point, List<Dose> doses) {
        Optional<LocalDate> stated = record.completeDate("PCRFTDTC");
        Optional<LocalDate> drawn = record.completeDate("PCDTC");
        if (stated.isPresent()) {
            return doses.stream()
                    .filter(dose -> dose.day().equals(stated.get()))
                    .findFirst();
        } else if (drawn.isEmpty()) {
            VisitName named = VisitName.of(record);
            int day = Math.max(1, named.day() - (int) (point.hours().orElse(0) / 24));
            return doses.stream()
                    .filter(dose -> dose.cycle() == named.cycle() && dose.dueDay() == day)
                    .findFirst();
        }
        LocalDate day = drawn.get();
        if (point.preDose()) {
            return doses.stream()
                    .filter(dose -> !dose.day().isBefore(day))
                    .findFirst()
                    .filter(dose -> Days.between(day, dose.day())
                            <= (record.has("VISIT")
                                            && record.is(
                                                    "VISIT",
                                                    dose.administration().text("VISIT"))
                                    ? PRE_DOSE_DAYS
                                    : 1));
        }
        Stream<Dose> earlier = doses.stream().filter(dose -> !dose.day().isAfter(day));
        if (point.hours().isEmpty()) {
            // A sample of a visit outside the cycles, such as the end of treatment, is in no profile.
            return earlier.reduce((one, next) -> next)
                    .filter(dose -> VisitName.of(record).cycle() > 0 || Days.between(dose.day(), day) <= 1);
        }
        LocalDate due = record.date("PCDTC")
                .flatMap(PartialDate::dateTime)
                .orElse(day.atTime(LocalTime.NOON))
                .minusMinutes((long) (60 * Math.min(point.hours().getAsDouble(), 1e6)))
                .toLocalDate();
        return earlier.min(Comparator.comparingInt(dose -> Math.abs(Days.between(due, dose.day()))));
    }

    /** What needs the whole profile: its planned day, repeated samples and values below quantification in its midst. */
    private static List<Sample> reconcile(Subject subject, List<Sample> samples) {
        Sample any = samples.get(0);
        if (any.dose().isEmpty() || !any.analysed()) {
            return samples;
        }
        boolean daily =
                subject.plan().drugs().stream().anyMatch(drug -> drug.name().equals(any.analyte()) && drug.isDaily());
        Occasion occasion = samples.stream()
                .filter(sample -> daily
                        && sample.point().hours().orElse(0) < 12
                        && VisitName.of(sample.record()).day() > 0)
                .findFirst()
                .map(sample -> Occasion.ofVisit(sample.record()))
                .orElse(any.occasion());
        return samples.stream()
                .map(sample -> judged(subject, sample, samples).at(occasion))
                .toList();
    }

    private static Sample judged(Subject subject, Sample sample, List<Sample> profile) {
        if (!sample.usable().isKnown()) {
            return sample;
        }
        List<Sample> usable =
                profile.stream().filter(other -> other.usable().isKnown()).toList();
        List<SdtmRecord> repeats = usable.stream()
                .filter(other ->
                        sample.point().hours().isPresent() && other.point().equals(sample.point()))
                .map(Sample::record)
                .toList();
        if (repeats.size() > 1) {
            subject.report(DataIssue.of(
                    "sample-repeated",
                    "Several results stand for one time point of one dose.",
                    "None is used until all but one are flagged as anomalous.",
                    repeats));
            return sample.excluded("Several results stand for this time point.");
        }
        double own = sample.place();
        List<Double> measurable = usable.stream()
                .filter(other -> other.usable().number() > 0 && !other.point().preDose())
                .map(Sample::place)
                .toList();
        if (sample.result().belowLimit()
                && measurable.stream().anyMatch(hours -> hours < own)
                && measurable.stream().anyMatch(hours -> hours > own)) {
            boolean kept = subject.plan().exposure().pharmacokinetics().embeddedBlq() == PkSettings.EmbeddedBlq.ZERO;
            String problem = "A value below quantification lies between measurable ones of the same dose.";
            subject.report(DataIssue.of(
                    "embedded-blq",
                    problem,
                    kept ? "It counts as zero unless it is flagged as anomalous." : "The concentration is missing.",
                    sample.record()));
            return kept ? sample : sample.excluded(problem);
        }
        return sample;
    }
}
