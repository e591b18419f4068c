package org.trialstream.tumorresponse.bestresponse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.trialstream.analysis.Dataset;
import org.trialstream.analysis.Fact;
import org.trialstream.analysis.Population;
import org.trialstream.analysis.Rule;
import org.trialstream.analysis.Subject;
import org.trialstream.clinical.AnalysisSets;
import org.trialstream.clinical.Dated;
import org.trialstream.clinical.Timeline;
import org.trialstream.clinical.response.Assessment;
import org.trialstream.clinical.response.Reading;
import org.trialstream.events.Figure;
import org.trialstream.plan.Plan;

/** A lane for each subject, with the responses, the end of treatment, new therapy and death. */
final class SwimmerPlot {
    private static final Rule MILESTONE =
            new Rule("swimmer.milestone", "The latest dose, the start of new anti-cancer therapy, or death.");

    private record Mark(double months, String label, double treatedUntil) {}

    private SwimmerPlot() {}

    static Dataset<?> of(Plan plan, Reading reading) {
        Population subjects = plan.response().tables().swimmerRespondersOnly()
                ? AnalysisSets.FULL.where(
                        "Responders", subject -> subject.get(reading.best()).isResponder())
                : AnalysisSets.FULL;
        return Dataset.<Mark>listing(
                        "swimmer" + reading.suffix(plan),
                        "Response and time on treatment (" + reading.title() + ")",
                        subjects,
                        subject -> marks(subject, reading))
                .arm("GROUP", "Arm")
                .number("X", "Months from start", Mark::months)
                .number("Y", "Months to the latest dose", Mark::treatedUntil)
                .text("MARK", "Event", Mark::label)
                .footnote("The bar is the time on treatment, up to the latest dose.")
                .drawnAs(Figure.of(Figure.Shape.SWIMMER, "Months from start", "Subject"));
    }

    private static List<Fact<Mark>> marks(Subject subject, Reading reading) {
        if (subject.get(Timeline.START).isEmpty()) {
            return List.of();
        }
        Optional<Dated> dose = StudyTime.latestDose(subject);
        double treatedUntil =
                dose.map(latest -> StudyTime.months(subject, latest.date())).orElse(0.0);
        var marks = new ArrayList<Fact<Mark>>();
        BiConsumer<String, Optional<Dated>> milestone = (label, when) -> when.ifPresent(day -> marks.add(Fact.of(
                new Mark(StudyTime.months(subject, day.date()), label, treatedUntil), MILESTONE, day.source())));
        subject.get(reading).assessments().stream()
                .filter(Assessment::isAdequate)
                .forEach(scan -> marks.add(ResponseDataset.timePoint(
                        new Mark(
                                StudyTime.months(subject, scan.date()),
                                scan.response().term(reading.criteria()),
                                treatedUntil),
                        scan)));
        milestone.accept("Latest dose", dose);
        milestone.accept("New therapy", subject.get(Timeline.NEW_THERAPY));
        milestone.accept("Death", subject.get(Timeline.DEATH));
        marks.sort(Comparator.comparingDouble(mark -> mark.value().months()));
        return marks;
    }
}
