package org.trialstream.safety.adverseevents;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trialstream.analysis.DataIssue;
import org.trialstream.analysis.Subject;
import org.trialstream.clinical.Dated;
import org.trialstream.clinical.Dosing;
import org.trialstream.plan.safety.AdverseEventSettings;
import org.trialstream.sdtm.SdtmRecord;

/** Reads a subject's AE records, and decides which of them emerged on treatment. */
final class EventReader {

    private record Line(SdtmRecord record, int grade, EventDates dates, boolean beforeDosing) {
        LocalDate start() {
            return dates.onset().map(Dated::date).orElse(LocalDate.MIN);
        }
    }

    private EventReader() {}

    static List<AdverseEvent> read(Subject subject) {
        List<Line> lines = subject.records("AE").stream()
                .filter(SdtmRecord::occurred)
                .map(record -> line(subject, record))
                .toList();
        Map<String, List<Line>> byTerm = lines.stream()
                .sorted(Comparator.comparing(Line::start).thenComparingInt(Line::grade))
                .collect(Collectors.groupingBy(line -> AdverseEvent.termKey(line.record())));
        return lines.stream()
                .map(line -> event(subject, line, byTerm.getOrDefault(AdverseEvent.termKey(line.record()), List.of())))
                .toList();
    }

    private static Line line(Subject subject, SdtmRecord record) {
        EventDates dates = EventDates.of(subject, record);
        boolean before = subject.get(Dosing.FIRST_DOSE)
                .flatMap(first -> dates.onset().map(onset -> isBefore(onset, first)))
                .orElse(false);
        return new Line(record, grade(subject, record), dates, before);
    }

    /** Times decide only where both are known. */
    static boolean isBefore(Dated onset, Dated dose) {
        return onset.date().equals(dose.date())
                ? onset.time().flatMap(time -> dose.time().map(time::isBefore)).orElse(false)
                : onset.date().isBefore(dose.date());
    }

    private static AdverseEvent event(Subject subject, Line line, List<Line> sameTerm) {
        SdtmRecord record = line.record();
        if (!record.has("AEDECOD") || !(record.has("AEBODSYS") || record.has("AESOC"))) {
            subject.report(DataIssue.of(
                    "ae-uncoded",
                    "The event has no preferred term or no organ class.",
                    "It is counted under " + AdverseEvent.UNCODED + ".",
                    record));
        }
        if (record.is("AESDTH", "Y") && !record.is("AEOUT", "FATAL") && line.grade() != 5) {
            subject.report(DataIssue.of(
                    "ae-death-conflict",
                    "AESDTH says that the event resulted in death, but neither outcome nor grade does.",
                    "It does not count as leading to death.",
                    record));
        }
        if (!AdverseEvent.isSerious(record)
                && Stream.of("AESDTH", "AESLIFE", "AESHOSP", "AESDISAB", "AESCONG", "AESMIE")
                        .anyMatch(criterion -> record.is(criterion, "Y"))) {
            subject.report(DataIssue.of(
                    "ae-seriousness-conflict",
                    "The event meets a criterion of seriousness, but AESER is not Y.",
                    "It does not count as serious.",
                    record));
        }
        Optional<Line> held = subject.get(Dosing.FIRST_DOSE)
                .flatMap(first -> sameTerm.stream()
                        .filter(other -> other.beforeDosing() && wasPresent(other, first.date()))
                        .reduce((earlier, later) -> later));
        boolean medicated = ImmuneMedication.givenFor(subject, record, line.dates())
                .findAny()
                .isPresent();
        return new AdverseEvent(
                record,
                Stream.of("AEBODSYS", "AESOC")
                        .filter(record::has)
                        .map(record::text)
                        .findFirst()
                        .orElse(AdverseEvent.UNCODED),
                record.has("AEDECOD") ? record.text("AEDECOD") : AdverseEvent.UNCODED,
                line.grade(),
                line.grade() != AdverseEvent.NO_GRADE
                        && !record.has(subject.plan().safety().adverseEvents().gradeVariable()),
                line.dates(),
                Attribution.of(subject, record),
                emergence(subject, line, held, sameTerm),
                held.map(Line::grade).orElse(AdverseEvent.NO_GRADE),
                medicated,
                SpecialInterest.memberships(subject, record, line.dates(), medicated));
    }

    /** A line that ends on the eve of the first dose can go on in the next, unless it says that the event resolved. */
    private static boolean wasPresent(Line line, LocalDate firstDose) {
        return line.dates().reaches(EventDates.isResolved(line.record()) ? firstDose.plusDays(1) : firstDose);
    }

    private static Emergence emergence(Subject subject, Line line, Optional<Line> held, List<Line> sameTerm) {
        if (subject.get(Dosing.FIRST_DOSE).isEmpty()) {
            return subject.get(Dosing.GIVEN).isEmpty() ? Emergence.NEVER_DOSED : Emergence.DOSE_UNDATED;
        } else if (line.beforeDosing()) {
            return Emergence.BEFORE_DOSING;
        } else if (held.isEmpty()
                || subject.plan().safety().adverseEvents().emergence() == AdverseEventSettings.Emergence.ONSET
                || !continues(held.get(), line, sameTerm)) {
            return Emergence.NEW;
        }
        boolean known = line.grade() != AdverseEvent.NO_GRADE && held.get().grade() != AdverseEvent.NO_GRADE;
        if (!known || line.grade() > held.get().grade()) {
            return Emergence.WORSENED;
        }
        if (line.record().is("AEOUT", "FATAL")
                || (AdverseEvent.isSerious(line.record())
                        && !AdverseEvent.isSerious(held.get().record()))) {
            subject.report(DataIssue.of(
                    "ae-graver-at-same-grade",
                    "An event present at the first dose became serious or fatal, but its grade did not rise.",
                    "It is not treatment-emergent.",
                    held.get().record(),
                    line.record()));
        }
        return Emergence.NO_WORSE;
    }

    /** By AEGRPID where both have one; else by an unbroken chain of lines that overlap or touch. */
    private static boolean continues(Line held, Line line, List<Line> sameTerm) {
        if (held.record().has("AEGRPID") && line.record().has("AEGRPID")) {
            return line.record().is("AEGRPID", held.record().text("AEGRPID"));
        }
        EventDates furthest = held.dates();
        for (Line next : sameTerm) {
            if (!next.beforeDosing()
                    && furthest.reaches(next.start())
                    && next.dates()
                            .lastDay()
                            .orElse(LocalDate.MAX)
                            .isAfter(furthest.lastDay().orElse(LocalDate.MAX))) {
                furthest = next.dates();
            }
        }
        return furthest.reaches(line.start());
    }

    private static int grade(Subject subject, SdtmRecord record) {
        int grade = subject.plan().safety().adverseEvents().gradeOf(record);
        if (grade == AdverseEvent.NO_GRADE) {
            subject.report(DataIssue.of(
                    "ae-grade-missing",
                    "The event has no grade from 1 to 5.",
                    "It is counted with its grade missing.",
                    record));
        }
        return grade;
    }
}
