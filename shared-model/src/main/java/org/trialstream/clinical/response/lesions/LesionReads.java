package org.trialstream.clinical.response.lesions;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trialstream.analysis.DataIssue;
import org.trialstream.analysis.Derivation;
import org.trialstream.analysis.Subject;
import org.trialstream.clinical.Timeline;
import org.trialstream.clinical.response.ScanDates;
import org.trialstream.clinical.response.Visit;
import org.trialstream.plan.response.AssessmentSettings;
import org.trialstream.plan.response.Evaluator;
import org.trialstream.plan.response.LesionSettings;
import org.trialstream.sdtm.SdtmRecord;

/** TU and TR as one {@link Read} for each of an evaluator's readers. There is none until the start date is known. */
public record LesionReads(Evaluator evaluator) implements Derivation<List<Read>> {

    @Override
    public List<Read> derive(Subject subject) {
        Map<String, List<SdtmRecord>> identified = byReader(subject, "TU");
        Map<String, List<SdtmRecord>> results = byReader(subject, "TR");
        var readers = new TreeSet<>(results.isEmpty() ? identified.keySet() : results.keySet());
        if (readers.isEmpty()) {
            return List.of();
        }
        return subject.get(Timeline.START).stream()
                .flatMap(start -> readers.stream()
                        .map(reader -> read(
                                subject,
                                reader,
                                start.date(),
                                identified.getOrDefault(reader, identified.getOrDefault("", List.of())),
                                results.getOrDefault(reader, List.of()))))
                .toList();
    }

    private Map<String, List<SdtmRecord>> byReader(Subject subject, String domain) {
        var byReader = new TreeMap<String, List<SdtmRecord>>();
        for (SdtmRecord record : subject.records(domain)) {
            if (domain.equals("TR") && !record.is("TRTESTCD", Findings.TESTS)) {
                continue;
            }
            Optional<Evaluator> whose = subject.plan().response().assessments().evaluatorOf(record);
            if (whose.isEmpty() || !record.has("--LNKID")) {
                subject.report(DataIssue.of(
                        "lesion-unassigned",
                        "The record has no link id, or an evaluator that the plan does not know.",
                        "It is not used.",
                        record));
            } else if (whose.get() == evaluator) {
                byReader.computeIfAbsent(record.term("--EVALID"), any -> new ArrayList<>())
                        .add(record);
            }
        }
        return byReader;
    }

    private static Read read(
            Subject subject, String reader, LocalDate start, List<SdtmRecord> identified, List<SdtmRecord> results) {
        Map<String, Lesion> lesions = lesions(subject, identified, results);
        Stream<SdtmRecord> sightings = lesions.values().stream()
                .filter(lesion -> lesion.role() == Lesion.Role.NEW && wasSeenWithoutResult(subject, lesion, results))
                .map(Lesion::record);
        List<Evaluation> all = Evaluations.of(
                subject, Stream.concat(results.stream(), sightings).toList(), lesions);
        LocalDate end = all.isEmpty() || !all.get(0).dates().first().isAfter(start)
                ? start
                : BaselineLesions.lastDay(subject, start);
        Map<Boolean, List<Evaluation>> onStudy = all.stream()
                .collect(Collectors.partitioningBy(
                        evaluation -> evaluation.dates().first().isAfter(end)));
        return new Read(
                reader,
                List.copyOf(lesions.values()),
                baseline(onStudy.getOrDefault(false, List.of())),
                List.copyOf(onStudy.getOrDefault(true, List.of())));
    }

    /** A new lesion that only TU records was seen all the same, even if TR takes it up at a later visit. */
    private static boolean wasSeenWithoutResult(Subject subject, Lesion lesion, List<SdtmRecord> results) {
        return results.stream()
                .filter(record -> record.term("TRLNKID").equals(lesion.id()) && record.occurred())
                .allMatch(record -> isOfLaterVisit(subject, lesion.record(), record));
    }

    private static boolean isOfLaterVisit(Subject subject, SdtmRecord sighting, SdtmRecord result) {
        AssessmentSettings settings = subject.plan().response().assessments();
        String seenAt = Visit.of(sighting).key();
        String visit = Visit.of(result).key();
        boolean another = !seenAt.isEmpty() && !visit.isEmpty() && !seenAt.equals(visit);
        return sighting.completeDate("TUDTC")
                .map(seen -> seen.plusDays(another ? settings.spreadDays() : settings.visitSpreadDays()))
                .flatMap(until ->
                        result.date("TRDTC").filter(date -> date.earliest().isAfter(until)))
                .isPresent();
    }

    private static Map<String, Lesion> lesions(Subject subject, List<SdtmRecord> identified, List<SdtmRecord> results) {
        LesionSettings settings = subject.plan().response().lesions();
        var lesions = new TreeMap<String, Lesion>();
        for (SdtmRecord record : identified) {
            Lesion.of(record, settings).ifPresent(lesion -> {
                Lesion first = lesions.putIfAbsent(lesion.id(), lesion);
                if (first != null && first.role() != lesion.role()) {
                    subject.report(DataIssue.of(
                            "lesion-identified-twice",
                            "Lesion " + lesion.id() + " is identified in two different ways.",
                            "The first is used.",
                            first.record(),
                            record));
                }
            });
        }
        var seen = new HashSet<String>();
        for (SdtmRecord record : results) {
            String id = record.term("TRLNKID");
            if (seen.add(id) && !lesions.keySet().containsAll(Findings.origins(id, lesions.keySet()))) {
                Optional<Lesion> lesion = Lesion.of(record, settings);
                lesion.ifPresent(found -> lesions.put(id, found));
                subject.report(DataIssue.of(
                        "lesion-not-identified",
                        "Lesion " + id + " has results, but TU does not say what it is.",
                        lesion.isPresent() ? "Its role is taken from TRGRPID." : "Its results are not used.",
                        record));
            }
        }
        Set<String> ids = Set.copyOf(lesions.keySet());
        lesions.keySet().removeIf(id -> !Findings.origins(id, ids).equals(List.of(id)));
        return lesions;
    }

    private static Optional<Evaluation> baseline(List<Evaluation> before) {
        var latest = new TreeMap<String, Evaluation>();
        // An imputed date never displaces a known one.
        for (Evaluation evaluation : before.stream()
                .sorted(Comparator.comparing(each -> each.dates().flag().isEmpty()))
                .toList()) {
            evaluation.findings().forEach((id, finding) -> {
                if (finding.state() != Finding.State.NOT_ASSESSED || !latest.containsKey(id)) {
                    latest.put(id, evaluation);
                }
            });
        }
        var findings = new TreeMap<String, Finding>();
        latest.forEach(
                (id, evaluation) -> findings.put(id, evaluation.findings().getOrDefault(id, Finding.NONE)));
        List<SdtmRecord> records = findings.values().stream()
                .flatMap(finding -> finding.records().stream())
                .toList();
        List<LocalDate> days = latest.entrySet().stream()
                .map(entry -> findings.getOrDefault(entry.getKey(), Finding.NONE).records().stream()
                        .flatMap(record -> record.completeDate("--DTC").stream())
                        .findFirst()
                        .orElse(entry.getValue().dates().first()))
                .sorted()
                .toList();
        return latest.values().stream()
                .min(Comparator.comparing(evaluation -> evaluation.dates().first()))
                .map(first -> new Evaluation(
                        first.visit(),
                        new ScanDates(
                                days.get(0),
                                days.get(days.size() - 1),
                                first.dates().flag()),
                        Collections.unmodifiableMap(findings),
                        records));
    }
}
