package org.trialstream.clinical.response;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.trialstream.analysis.DataIssue;
import org.trialstream.analysis.Derivation;
import org.trialstream.analysis.Subject;
import org.trialstream.clinical.response.lesions.LesionResponses;
import org.trialstream.plan.response.ResponseSettings;
import org.trialstream.sdtm.SdtmRecord;

/** The accepted reader's response at each time point, by date, from either source whatever the plan uses. */
public record TimePoints(Reading reading, ResponseSettings.Source source) implements Derivation<List<Assessment>> {

    private record Slot(String visit, int occurrence) {}

    /** Every reader's responses, accepted or not. */
    public Derivation<List<Assessment>> ofAllReaders() {
        return source == ResponseSettings.Source.REPORTED
                ? new ReportedResponses(reading)
                : new LesionResponses(reading);
    }

    @Override
    public List<Assessment> derive(Subject subject) {
        List<Assessment> all = subject.get(ofAllReaders());
        boolean adjudicated = all.stream().anyMatch(call -> call.reader().isAccepted())
                && all.stream().map(call -> call.reader().id()).distinct().count() > 1;
        var byDay = new TreeMap<LocalDate, Assessment>();
        for (List<Assessment> calls : bySlot(all)) {
            accepted(subject, calls, adjudicated)
                    .ifPresent(call -> byDay.merge(call.date(), call, (one, other) -> worse(subject, one, other)));
        }
        return List.copyOf(byDay.values());
    }

    /** Readers may date one visit differently, and an unscheduled visit's name may be used again. */
    private static Collection<List<Assessment>> bySlot(List<Assessment> all) {
        var slots = new LinkedHashMap<Slot, List<Assessment>>();
        var days = new HashMap<List<String>, Set<LocalDate>>();
        for (Assessment call :
                all.stream().sorted(Comparator.comparing(Assessment::date)).toList()) {
            String visit = call.visit().key().isEmpty()
                    ? call.date().toString()
                    : call.visit().key();
            Set<LocalDate> seen = days.computeIfAbsent(List.of(call.reader().id(), visit), any -> new HashSet<>());
            seen.add(call.date());
            slots.computeIfAbsent(new Slot(visit, seen.size()), any -> new ArrayList<>())
                    .add(call);
        }
        return slots.values();
    }

    private Optional<Assessment> accepted(Subject subject, List<Assessment> calls, boolean adjudicated) {
        List<Assessment> flagged =
                calls.stream().filter(call -> call.reader().isAccepted()).toList();
        List<Assessment> open = calls.stream()
                .filter(call -> call.reader().acceptance() == Reader.Acceptance.NOT_FLAGGED)
                .toList();
        Optional<String> preferred = subject.plan().response().assessments().preferredReader();
        List<Assessment> chosen = flagged.isEmpty()
                ? open.stream()
                        .filter(call -> preferred
                                .filter(call.reader().id()::equalsIgnoreCase)
                                .isPresent())
                        .toList()
                : flagged;
        if (chosen.isEmpty() && (adjudicated || open.isEmpty())) {
            subject.report(DataIssue.of(
                    "no-accepted-read",
                    "No read of " + calls.get(0).date() + " is flagged as accepted.",
                    "The time point is not used.",
                    firstSources(calls)));
            return Optional.empty();
        }
        List<Assessment> standing = chosen.isEmpty() ? open : chosen;
        if (standing.stream().map(call -> call.reader().id()).distinct().count() > 1
                && standing.stream().map(Assessment::response).distinct().count() > 1) {
            subject.report(DataIssue.of(
                    "readers-disagree",
                    "The readers disagree on " + standing.get(0).date() + ", and no single read is accepted.",
                    "The time point is NE.",
                    firstSources(standing)));
            Assessment first = standing.get(0);
            return Optional.of(Assessment.of(
                    subject.plan(),
                    first.visit(),
                    first.dates(),
                    Response.NE,
                    new Reader("", Reader.Acceptance.NOT_FLAGGED),
                    Optional.empty(),
                    firstSources(standing)));
        }
        return standing.stream().reduce((one, other) -> worse(subject, one, other));
    }

    private Assessment worse(Subject subject, Assessment one, Assessment other) {
        if (one.response() == other.response()) {
            return one;
        }
        boolean second =
                !one.isAdequate() || (other.isAdequate() && other.response().compareTo(one.response()) > 0);
        Assessment worse = second ? other : one;
        subject.report(DataIssue.of(
                "response-conflict",
                "There are two different responses on " + one.date() + ".",
                "The worse evaluable one, " + worse.response().term(reading.criteria()) + ", is used.",
                firstSources(List.of(one, other))));
        return worse;
    }

    private static List<SdtmRecord> firstSources(List<Assessment> calls) {
        return calls.stream().map(call -> call.sources().get(0)).toList();
    }
}
