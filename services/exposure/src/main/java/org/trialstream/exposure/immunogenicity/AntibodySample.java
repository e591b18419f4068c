package org.trialstream.exposure.immunogenicity;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.trialstream.analysis.DataIssue;
import org.trialstream.analysis.Derivation;
import org.trialstream.analysis.Subject;
import org.trialstream.clinical.Dated;
import org.trialstream.clinical.Days;
import org.trialstream.clinical.Dosing;
import org.trialstream.clinical.Timing;
import org.trialstream.exposure.dosing.DrugCourse;
import org.trialstream.exposure.measures.Outcomes;
import org.trialstream.exposure.measures.Quantity;
import org.trialstream.plan.exposure.AntibodySettings;
import org.trialstream.plan.exposure.Drug;
import org.trialstream.sdtm.Numbers;
import org.trialstream.sdtm.PartialDate;
import org.trialstream.sdtm.SdtmRecord;

/** One assay of one sample, put together from its screening, confirmatory and titer records. */
record AntibodySample(
        String drug,
        Assay assay,
        Timing timing,
        Timing.Phase phase,
        Result result,
        Quantity titer,
        OptionalInt day,
        List<SdtmRecord> records) {
    static final Derivation<List<AntibodySample>> ALL = AntibodySample::derive;

    enum Assay {
        ADA,
        NAB
    }

    enum Result {
        UNKNOWN,
        NEGATIVE,
        POSITIVE
    }

    private record Key(String drug, Assay assay, String date, String visit, String timePoint) {}

    boolean isPositive() {
        return result == Result.POSITIVE;
    }

    /** What a tier of the assay gave, as recorded. */
    String tier(String name) {
        return records.stream()
                .filter(record -> record.term("ISTSTOPO").startsWith(name))
                .map(AntibodySample::text)
                .findFirst()
                .orElse("");
    }

    private static List<AntibodySample> derive(Subject subject) {
        AntibodySettings rules = subject.plan().exposure().immunogenicity();
        var samples = new LinkedHashMap<Key, List<SdtmRecord>>();
        for (SdtmRecord record : subject.records("IS")) {
            boolean binding = record.is("ISTESTCD", rules.bindingTests());
            if (!binding && !record.is("ISTESTCD", rules.neutralizingTests())) {
                subject.report(DataIssue.of(
                        "antibody-test-unknown",
                        "ISTESTCD '" + record.text("ISTESTCD") + "' is none of the plan's antibody tests.",
                        "It is in no antibody output.",
                        record));
            } else if (record.occurred()) {
                samples.computeIfAbsent(
                                new Key(
                                        target(subject, record),
                                        binding ? Assay.ADA : Assay.NAB,
                                        record.text("ISDTC"),
                                        record.term("VISIT"),
                                        record.term("ISTPT")),
                                any -> new ArrayList<>())
                        .add(record);
            }
        }
        return samples.entrySet().stream()
                .map(entry -> of(subject, entry.getKey(), List.copyOf(entry.getValue())))
                .sorted(Comparator.comparing(AntibodySample::drug).thenComparing(AntibodySample::timing, Timing.ORDER))
                .toList();
    }

    private static String target(Subject subject, SdtmRecord record) {
        List<Drug> drugs = subject.plan().drugs();
        Optional<Drug> named = drugs.stream()
                .filter(drug -> record.has("ISBDAGNT")
                        ? drug.isCalled(record.text("ISBDAGNT"))
                        : drugs.size() == 1
                                || record.term("ISTEST").contains(drug.name().toUpperCase(Locale.ROOT)))
                .findFirst();
        if (named.isEmpty() && !drugs.isEmpty()) {
            subject.report(DataIssue.of(
                    "antibody-target-unknown",
                    "ISBDAGNT names none of the plan's drugs.",
                    "The sample is summarised under the name recorded.",
                    record));
        }
        return named.map(Drug::name).orElse(record.has("ISBDAGNT") ? record.term("ISBDAGNT") : "Unnamed drug");
    }

    private static AntibodySample of(Subject subject, Key key, List<SdtmRecord> records) {
        AntibodySettings rules = subject.plan().exposure().immunogenicity();
        List<SdtmRecord> confirming = records.stream()
                .filter(record -> record.term("ISTSTOPO").startsWith("CONFIRM")
                        || text(record).matches(".*(CONFIRM|IMMUNODEPLETION).*"))
                .toList();
        List<SdtmRecord> beyondScreen = records.stream()
                .filter(record -> !record.term("ISTSTOPO").startsWith("SCREEN"))
                .toList();
        Result result = Stream.of(confirming, beyondScreen, records)
                .map(tier -> tier.stream()
                        .map(record -> result(rules, record))
                        .max(Comparator.naturalOrder())
                        .orElse(Result.UNKNOWN))
                .filter(found -> found != Result.UNKNOWN)
                .findFirst()
                .orElse(Result.UNKNOWN);
        Timing timing = Timing.of(subject, records.get(0));
        Optional<Dated> first = DrugCourse.of(subject, key.drug())
                .flatMap(course -> course.given().stream().findFirst())
                .map(dose -> new Dated(
                        dose.day(),
                        dose.administration().start().map(LocalDateTime::toLocalTime),
                        "",
                        dose.administration().first().record()));
        Timing.Phase phase = timing.phase();
        if (rules.baselineBefore() == AntibodySettings.FirstDose.THAT_DRUG
                && first.isPresent()
                && timing.date().filter(PartialDate::isComplete).isPresent()) {
            phase = Outcomes.isAtOrBefore(timing.date().get(), first.get())
                    ? Timing.Phase.PRE_DOSE
                    : Timing.Phase.POST_DOSE;
        }
        if (result == Result.UNKNOWN
                || (phase == Timing.Phase.UNKNOWN
                        && subject.get(Dosing.FIRST_DOSE).isPresent())) {
            subject.report(DataIssue.of(
                    "antibody-sample-unusable",
                    result == Result.UNKNOWN
                            ? "The result is neither positive, negative nor a titer."
                            : "The date does not tell whether the sample is before the first dose.",
                    "It is listed, but decides no status.",
                    records));
        }
        Quantity titer = Quantity.of(
                records.stream()
                        .filter(record -> result == Result.POSITIVE)
                        .flatMap(record -> number(record).stream())
                        .max(Comparator.naturalOrder()),
                "No titer is recorded.");
        OptionalInt day = first.or(() -> subject.get(Dosing.FIRST_DOSE))
                .flatMap(dose -> records.get(0)
                        .completeDate("ISDTC")
                        .map(date -> OptionalInt.of(Days.studyDay(dose.date(), date))))
                .orElse(OptionalInt.empty());
        return new AntibodySample(key.drug(), key.assay(), timing, phase, result, titer, day, records);
    }

    private static Result result(AntibodySettings rules, SdtmRecord record) {
        String text = text(record);
        if (text.startsWith("<") || text.equals("NEGATIVE TITER")) {
            return rules.belowLimitIsPositive() ? Result.POSITIVE : Result.NEGATIVE;
        } else if (text.startsWith("NEG")) {
            return Result.NEGATIVE;
        } else if (text.startsWith("POS") || text.startsWith(">")) {
            return Result.POSITIVE;
        }
        return number(record)
                .map(titer -> titer.signum() > 0
                                && titer.doubleValue() >= rules.negativeBelow().orElse(0.0)
                        ? Result.POSITIVE
                        : Result.NEGATIVE)
                .orElse(Result.UNKNOWN);
    }

    private static Optional<BigDecimal> number(SdtmRecord record) {
        return text(record).startsWith("<")
                ? Optional.empty()
                : record.number("ISSTRESN").or(() -> Numbers.parse(text(record).replaceFirst("^1:", "")));
    }

    private static String text(SdtmRecord record) {
        return record.term(record.has("ISSTRESC") ? "ISSTRESC" : "ISORRES");
    }
}
