package org.trialstream.safety.findings;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trialstream.analysis.Cells;
import org.trialstream.analysis.Derivation;
import org.trialstream.analysis.Fact;
import org.trialstream.analysis.Group;
import org.trialstream.analysis.Rule;
import org.trialstream.analysis.Section;
import org.trialstream.analysis.StudyValue;
import org.trialstream.analysis.Subject;
import org.trialstream.analysis.SubjectFact;
import org.trialstream.analysis.Table;
import org.trialstream.clinical.Dated;
import org.trialstream.clinical.Dosing;
import org.trialstream.clinical.StudyEnd;
import org.trialstream.clinical.Timeline;
import org.trialstream.safety.course.Span;
import org.trialstream.safety.findings.Levels.Placed;

/** Levels by visit, as percentages of all who are still in the study at the visit. */
final class StillInStudy {
    sealed interface Entry {
        Parameter.Block block();
    }

    record Recorded(Placed placed) implements Entry {
        @Override
        public Parameter.Block block() {
            return placed.block();
        }
    }

    /**
     * The study days on which a subject was in the study and in the table's period.
     *
     * @param outlastsTreatment whether treatment has ended and the subject stayed, so that its closing visit is due
     */
    record Stay(Parameter.Block block, int firstDay, int lastDay, boolean outlastsTreatment) implements Entry {
        boolean includes(Visit visit, int day) {
            if (visit.equals(Visit.BASELINE) || visit.equals(Levels.WHOLE_PERIOD)) {
                return true;
            }
            return visit.isEndOfTreatment() ? outlastsTreatment : firstDay <= day && day <= lastDay;
        }
    }

    private static final String NO_RECORD = "no-record";
    private static final Rule STAYED = new Rule(
            "finding.still-in-study",
            "The subject has no record of the test at the visit, but was in the study and in the table's period on the visit's median study day.");

    private StillInStudy() {}

    static Table<Entry> table(View view, Derivation<List<Fact<Placed>>> placed, List<String> columns) {
        // A subject who never had a test belongs in its denominator too, so each needs to know the study's tests.
        var tests = new StudyValue<Parameter.Block, List<Parameter.Block>>(
                view.population(),
                subject -> subject.get(placed).stream()
                        .map(fact -> fact.value().block())
                        .distinct()
                        .map(block -> Fact.of(block, STAYED))
                        .toList(),
                section -> section.total().values().stream().distinct().toList());
        return view.<Entry>inBlocks(
                        subject -> {
                            var entries = new ArrayList<Fact<Entry>>();
                            subject.get(placed).forEach(fact -> entries.add(fact.map(Recorded::new)));
                            entries.addAll(stays(view, subject, subject.input(tests)));
                            return entries;
                        },
                        Entry::block,
                        (section, cells) -> summarise(section, cells, columns))
                .needs(tests)
                .slow()
                .footnote(
                        "Percentages are of the subjects with a record at the visit, and the others who were in the study and the period on its median study day. The last row is of all subjects, includes unscheduled results, and can count a subject in several columns.");
    }

    private static List<Fact<Entry>> stays(View view, Subject subject, List<Parameter.Block> tests) {
        Optional<Dated> first = subject.get(Dosing.FIRST_DOSE);
        Optional<Dated> left = Stream.concat(
                        subject.get(StudyEnd.OF_STUDY).stream(), subject.get(Timeline.DEATH).stream())
                .min(Dated.ORDER);
        Optional<Dated> last = left.or(() -> subject.get(Timeline.LAST_CONTACT));
        Optional<Dated> stopped = subject.get(StudyEnd.OF_TREATMENT)
                .filter(end -> left.map(gone -> gone.date().isAfter(end.date())).orElse(true));
        Optional<Span.Bounds> days = first.flatMap(from -> last.map(
                        to -> view.span().bounds(subject).from(from.date()).until(to.date())))
                .filter(stay -> !stay.isEmpty());
        int firstDay = Span.studyDay(subject, days.map(Span.Bounds::first)).orElse(Integer.MAX_VALUE);
        int lastDay = Span.studyDay(subject, days.map(Span.Bounds::last)).orElse(Integer.MIN_VALUE);
        var sources = Stream.of(first, last, stopped)
                .flatMap(Optional::stream)
                .map(Dated::source)
                .distinct()
                .toList();
        return tests.stream()
                .map(test -> new Fact<Entry>(new Stay(test, firstDay, lastDay, stopped.isPresent()), STAYED, sources))
                .toList();
    }

    private static void summarise(Section<Entry> section, Cells cells, List<String> columns) {
        Levels.label(cells);
        cells.labelColumn(NO_RECORD, "No record");
        Map<String, List<Visit>> visits = section.total().values().stream()
                .filter(Recorded.class::isInstance)
                .map(StillInStudy::visit)
                .collect(Collectors.groupingBy(Visit::name));
        Map<String, Group<Entry>> stays = section.groups().stream()
                .collect(Collectors.toMap(Group::name, group -> group.where(Stay.class::isInstance)));
        Visit.each(section, StillInStudy::visit, (row, group) -> {
            List<Visit> held = visits.getOrDefault(row, List.of(Visit.BASELINE));
            int day = medianDay(held);
            Group<Entry> recorded = group.where(Recorded.class::isInstance);
            Set<String> seen =
                    recorded.facts().stream().map(SubjectFact::subject).collect(Collectors.toSet());
            List<SubjectFact<Entry>> absent = stays.getOrDefault(group.name(), group.none()).facts().stream()
                    .filter(fact -> !seen.contains(fact.subject())
                            && fact.value() instanceof Stay stay
                            && stay.includes(held.get(0), day))
                    .toList();
            int present = seen.size()
                    + absent.stream()
                            .map(SubjectFact::subject)
                            .collect(Collectors.toSet())
                            .size();
            for (String column : columns) {
                Group<Entry> level = recorded.where(entry ->
                        entry instanceof Recorded one && one.placed().level().equals(column));
                cells.at(row, column, level.outOf(present)).countAndPercent();
            }
            cells.at(row, NO_RECORD, new Group<>(group.name(), present, absent)).countAndPercent();
        });
    }

    /** Everyone is in the study at baseline. */
    private static Visit visit(Entry entry) {
        return entry instanceof Recorded one ? one.placed().visit() : Visit.BASELINE;
    }

    /** Of two in the middle, the earlier. */
    private static int medianDay(List<Visit> visits) {
        return visits.stream().mapToInt(visit -> (int) visit.time()).sorted().toArray()[(visits.size() - 1) / 2];
    }
}
