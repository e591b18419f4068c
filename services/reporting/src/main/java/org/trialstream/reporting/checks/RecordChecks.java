package org.trialstream.reporting.checks;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.trialstream.analysis.Analysis;
import org.trialstream.analysis.DataIssue;
import org.trialstream.analysis.Derivation;
import org.trialstream.analysis.Subject;
import org.trialstream.clinical.Timeline;
import org.trialstream.sdtm.Numbers;
import org.trialstream.sdtm.PartialDate;
import org.trialstream.sdtm.SdtmRecord;

/** What is wrong with a domain's records in themselves. As a derivation, it runs again only for the domain that changed. */
record RecordChecks(String domain) implements Derivation<Boolean> {
    static final List<Analysis.Check> ALL = List.of(
            subject -> subject.domains().forEach(domain -> subject.get(new RecordChecks(domain))),
            RecordChecks::demographicsExist);

    static final String AS_RECORDED = "The analyses use the records as they are.";

    private static final Set<String> EVENTS_AND_INTERVENTIONS = Set.of("AE", "CM", "DS", "DV", "MH", "PR");
    // Their own analyses report these.
    private static final Set<String> ORDER_CHECKED_ELSEWHERE = Set.of("AE", "EX");

    @Override
    public Boolean derive(Subject subject) {
        List<SdtmRecord> records = subject.records(domain);
        if (domain.startsWith("SUPP")) {
            // Reading a parent merges its qualifiers, which reports those that have none.
            records.stream().map(this::parent).distinct().forEach(subject::records);
        }
        if (domain.equals("DM")) {
            subject.get(Timeline.DEMOGRAPHICS);
        } else {
            repeated(records, this::key)
                    .forEach(same -> subject.report(DataIssue.of(
                            "key-repeated", same.size() + " records have the same key.", "All are kept.", same)));
        }
        if (EVENTS_AND_INTERVENTIONS.contains(domain)) {
            repeated(records, record -> Optional.of(record.with("--SEQ", "").values())).stream()
                    .filter(same -> same.stream().map(this::key).distinct().count() > 1)
                    .forEach(same -> subject.report(DataIssue.of(
                            "record-repeated",
                            "The records differ only in their sequence number.",
                            "All are kept.",
                            same)));
        }
        for (SdtmRecord record : records) {
            checkDates(subject, record);
            checkResult(subject, record);
        }
        return true;
    }

    private String parent(SdtmRecord qualifier) {
        return domain.equals("SUPPQUAL") ? qualifier.term("RDOMAIN") : domain.substring("SUPP".length());
    }

    private Optional<Object> key(SdtmRecord record) {
        if (domain.startsWith("SUPP")) {
            return Optional.of(List.of(
                    parent(record),
                    record.term("IDVAR"),
                    Numbers.canonical(record.text("IDVARVAL")),
                    record.term("QNAM")));
        }
        String number = record.text(domain.equals("SV") ? "VISITNUM" : "--SEQ");
        return number.isEmpty() ? Optional.empty() : Optional.of(Numbers.canonical(number));
    }

    private static List<List<SdtmRecord>> repeated(
            List<SdtmRecord> records, Function<SdtmRecord, Optional<Object>> key) {
        var byKey = new LinkedHashMap<Object, List<SdtmRecord>>();
        records.forEach(record -> key.apply(record)
                .ifPresent(found ->
                        byKey.computeIfAbsent(found, any -> new ArrayList<>(1)).add(record)));
        return byKey.values().stream().filter(same -> same.size() > 1).toList();
    }

    private void checkDates(Subject subject, SdtmRecord record) {
        record.values().forEach((name, text) -> {
            if (name.endsWith("DTC") && PartialDate.parse(text).isEmpty()) {
                subject.report(DataIssue.of(
                        "date-invalid",
                        name + " is '" + text + "', which is no date.",
                        "It is taken as missing.",
                        record));
            }
        });
        record.date("--STDTC").ifPresent(start -> {
            if (!ORDER_CHECKED_ELSEWHERE.contains(domain)
                    && record.date("--ENDTC")
                            .filter(end -> DateChecks.precedes(end, start))
                            .isPresent()) {
                subject.report(
                        DataIssue.of("ends-before-start", "The record ends before it starts.", AS_RECORDED, record));
            }
            if (EVENTS_AND_INTERVENTIONS.contains(domain)
                    && record.date("--DTC")
                            .filter(collected -> collected.latest().isBefore(start.earliest()))
                            .isPresent()) {
                subject.report(DataIssue.of(
                        "starts-after-collection",
                        "The start date lay in the future on the day that it was collected.",
                        AS_RECORDED,
                        record));
            }
        });
        if (record.has("--ENDTC") && record.is("--ENRF", "ONGOING")) {
            subject.report(DataIssue.of(
                    "ongoing-with-end",
                    "The record is marked as ongoing, but has an end date.",
                    "The end date is used.",
                    record));
        }
    }

    private static void checkResult(Subject subject, SdtmRecord record) {
        if (record.is("--STAT", "NOT DONE")
                && Stream.of("--STRESN", "--ORRES")
                        .anyMatch(variable -> record.number(variable).isPresent())) {
            subject.report(DataIssue.of(
                    "result-not-done",
                    "The test is marked as not done, but has a result.",
                    "It counts as not done.",
                    record));
        }
        if (record.number("--STNRLO")
                .flatMap(low -> record.number("--STNRHI").filter(high -> low.compareTo(high) > 0))
                .isPresent()) {
            subject.report(DataIssue.of(
                    "range-inverted", "The lower limit of normal is above the upper one.", AS_RECORDED, record));
        }
    }

    /** The safety service reports adverse events that have no subject. A DM record after the cut-off is still one. */
    private static void demographicsExist(Subject subject) {
        List<String> orphaned = subject.domains().stream()
                .filter(domain -> !domain.equals("AE"))
                .toList();
        if (!orphaned.isEmpty() && !orphaned.contains("DM") && !subject.id().isEmpty()) {
            subject.report(DataIssue.of(
                    "subject-without-dm",
                    "The subject has records in " + String.join(", ", orphaned) + ", but none in DM.",
                    "The subject is in no analysis set until DM arrives."));
        }
    }
}
