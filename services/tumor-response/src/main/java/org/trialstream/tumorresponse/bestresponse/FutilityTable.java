package org.trialstream.tumorresponse.bestresponse;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.trialstream.analysis.Cells;
import org.trialstream.analysis.Fact;
import org.trialstream.analysis.Group;
import org.trialstream.analysis.Population;
import org.trialstream.analysis.Section;
import org.trialstream.analysis.Subject;
import org.trialstream.analysis.SubjectFact;
import org.trialstream.analysis.Table;
import org.trialstream.clinical.AnalysisSets;
import org.trialstream.clinical.StudyEnd;
import org.trialstream.clinical.Timeline;
import org.trialstream.clinical.response.BestResponse;
import org.trialstream.clinical.response.Reading;
import org.trialstream.clinical.response.TumorCourse;
import org.trialstream.plan.Plan;
import org.trialstream.plan.response.ResponseTableSettings;

/** Whether an expansion arm goes on: it may stop if none of its first subjects responds. */
final class FutilityTable {
    /**
     * @param scanned whether the deciding scan is in
     * @param ended whether the subject can no longer show a response
     */
    private record Entrant(String cohort, LocalDate start, boolean responder, boolean scanned, boolean ended) {}

    private FutilityTable() {}

    static Table<?> of(Plan plan, ResponseTableSettings.Futility rule) {
        Reading reading = Reading.primary(plan);
        Population subjects = AnalysisSets.FULL.where(
                "Full analysis set, expansion arms",
                subject -> subject.get(Timeline.DEMOGRAPHICS)
                        .filter(rule.where()::allHold)
                        .isPresent());
        return Table.<Entrant>of(
                        "response-futility",
                        "Expansion futility rule (" + reading.title() + ")",
                        subjects,
                        subject -> entrant(subject, reading, rule),
                        (section, cells) -> summarise(section, cells, rule))
                .sectionedBy(Entrant::cohort)
                .alwaysShowing(List.of(""))
                .footnote("Subjects are taken in order of start date. The rule advises; the study team decides.");
    }

    private static List<Fact<Entrant>> entrant(Subject subject, Reading reading, ResponseTableSettings.Futility rule) {
        BestResponse best = subject.get(reading.best());
        TumorCourse course = subject.get(reading);
        boolean ended = course.progression().isPresent()
                || subject.get(Timeline.DEATH_RECORD).isPresent()
                || subject.get(Timeline.NEW_THERAPY).isPresent()
                || StudyEnd.pagesSinceStart(
                                subject, subject.plan().survival().disposition().endOfStudy())
                        .findAny()
                        .isPresent();
        return subject.get(Timeline.START).stream()
                .map(start -> best.fact(new Entrant(
                        rule.by().map(subject::value).orElse("").toUpperCase(Locale.ROOT),
                        start.date(),
                        best.isResponder(),
                        course.assessments().stream()
                                .anyMatch(scan ->
                                        scan.daysAfter(start.date()) >= rule.decideAtDays() - rule.windowDays()),
                        ended)))
                .toList();
    }

    private static void summarise(Section<Entrant> section, Cells cells, ResponseTableSettings.Futility rule) {
        int subjects = section.total().subjects();
        if (section.name().isEmpty() && rule.by().isPresent() && section.total().size() > 0) {
            if (subjects == 0) {
                return;
            }
            cells.footnote("Subjects with no " + rule.by().get() + " are taken as one cohort.");
        }
        section.arms().forEach(arm -> decide(arm, cells, rule));
        if (section.arms().stream().mapToInt(Group::subjects).sum() < subjects) {
            cells.footnote("Some subjects are in none of the plan's arms. No decision counts them.");
        }
    }

    private static void decide(Group<Entrant> arm, Cells cells, ResponseTableSettings.Futility rule) {
        List<SubjectFact<Entrant>> inOrder = arm.facts().stream()
                .sorted(Comparator.comparing(fact -> fact.value().start()))
                .limit(rule.firstSubjects())
                .toList();
        var first = new Group<>(
                arm.name(),
                arm.size(),
                inOrder.stream()
                        .sorted(Comparator.comparing(SubjectFact::subject))
                        .toList());
        Group<Entrant> responders = first.where(Entrant::responder);
        String decision;
        if (responders.subjects() > 0) {
            decision = "Continue to " + rule.fullSize();
        } else if (inOrder.size() < rule.firstSubjects()) {
            decision = inOrder.isEmpty() ? "No subjects" : "Enroll to " + rule.firstSubjects();
        } else {
            // Where the last of them leaves early, those before may yet respond.
            boolean decided = inOrder.get(inOrder.size() - 1).value().scanned()
                    || inOrder.stream().map(SubjectFact::value).allMatch(one -> one.scanned() || one.ended());
            decision = decided ? "May stop" : "May pause";
        }
        cells.labelRow("subjects", "Subjects started");
        cells.at("subjects", arm).count();
        cells.labelRow("responders", "Responders among the first " + rule.firstSubjects());
        cells.at("responders", responders).count();
        cells.labelRow("decision", "Enrollment");
        cells.at("decision", first).words("decision", decision);
    }
}
