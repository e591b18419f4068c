package org.trialstream.reporting.population.conduct;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.trialstream.analysis.Cells;
import org.trialstream.analysis.Dataset;
import org.trialstream.analysis.Derivation;
import org.trialstream.analysis.Fact;
import org.trialstream.analysis.Output;
import org.trialstream.analysis.Population;
import org.trialstream.analysis.Rule;
import org.trialstream.analysis.Section;
import org.trialstream.analysis.Subject;
import org.trialstream.analysis.Table;
import org.trialstream.analysis.shapes.Category;
import org.trialstream.clinical.AnalysisSets;
import org.trialstream.clinical.Dated;
import org.trialstream.clinical.Days;
import org.trialstream.clinical.Dosing;
import org.trialstream.plan.Plan;
import org.trialstream.plan.TimelineSettings;
import org.trialstream.reporting.population.PopulationAnalysis;

/** Who was screened, treated and followed up, and why the others were not. */
public final class DispositionOutputs extends PopulationAnalysis {
    private static final Rule DECIDED =
            new Rule("disposition.ended", "The record ends the period, and gives the main reason.");
    private static final Rule OPEN = new Rule("disposition.open", "No record ends the period.");
    private static final Rule MEMBER = new Rule("disposition.member", "The subject reached this point of the study.");
    private static final String FOLLOW_UP = "follow-up";
    private static final String STUDY = "study";

    /** @param reason empty for a row that has none */
    private record Standing(String section, String row, String reason) {}

    private record Line(
            String what,
            Optional<Exit> exit,
            Optional<LocalDate> firstDose,
            Optional<LocalDate> lastDose,
            boolean inStudy) {}

    private record Row(String id, String label) {}

    private static final List<Row> PERIOD = List.of(
            new Row("ongoing", "Ongoing"), new Row("completed", "Completed"), new Row("discontinued", "Discontinued"));

    @Override
    protected List<Output<?>> all(Plan plan) {
        List<String> drugs = plan.drugNames();
        boolean randomizes = plan.timeline().start() != TimelineSettings.Start.FIRST_DOSE;
        return List.of(
                table(
                        "screening",
                        "Subjects screened, and those not treated",
                        AnalysisSets.ENROLLED,
                        subject -> screening(subject, randomizes),
                        randomizes ? List.of("", "not-randomized", "not-treated") : List.of("", "not-treated"),
                        DispositionOutputs::countScreening),
                table(
                        "not-treated",
                        "Subjects randomized but not treated",
                        AnalysisSets.RANDOMIZED,
                        subject -> AnalysisSets.SAFETY.contains(subject) ? List.of() : List.of(stopped(subject, "")),
                        List.of(""),
                        (section, cells) -> countStopped(section, cells, "Randomized but not treated")),
                table(
                                "end-of-treatment",
                                "End of treatment",
                                AnalysisSets.SAFETY,
                                subject -> treatment(subject, drugs),
                                Stream.concat(Stream.of(""), drugs.stream()).toList(),
                                DispositionOutputs::countTreatment)
                        .footnote("Leaving the study, or death, ends a treatment that has no page of its own."),
                table(
                                "end-of-study",
                                "Follow-up and end of study",
                                AnalysisSets.SAFETY,
                                DispositionOutputs::study,
                                List.of(FOLLOW_UP, STUDY),
                                DispositionOutputs::countStudy)
                        .footnote(
                                "Without a page for follow-up, a subject entered it by staying in the study after the end of treatment, and left it with the study."),
                listing(
                                "end-of-treatment-listing",
                                "End of treatment",
                                subject -> Stream.concat(
                                                Stream.of(line(
                                                        subject,
                                                        "All drugs",
                                                        subject.get(Disposition.END_OF_TREATMENT))),
                                                drugs.stream()
                                                        .filter(drug -> Dosing.received(subject, drug))
                                                        .map(drug ->
                                                                line(subject, drug, Disposition.endOf(subject, drug))))
                                        .toList())
                        .text("DRUG", "Drug", Line::what)
                        .text("INSTUDY", "Continues in the study", line -> yesNo(line.inStudy())),
                listing(
                        "end-of-study-listing",
                        "End of study",
                        subject -> List.of(line(subject, STUDY, subject.get(Disposition.END_OF_STUDY)))));
    }

    private static Table<Standing> table(
            String id,
            String title,
            Population population,
            Derivation<List<Fact<Standing>>> facts,
            List<String> sections,
            Table.Summary<Standing> summary) {
        return Table.of(id, title, population, facts, summary)
                .sectionedBy(Standing::section)
                .alwaysShowing(sections);
    }

    private static List<Fact<Standing>> screening(Subject subject, boolean randomizes) {
        var facts = new ArrayList<Fact<Standing>>();
        BiConsumer<String, Population> reached = (row, set) -> subject.get(set.membership())
                .ifPresent(member -> facts.add(member.map(arm -> new Standing("", row, ""))));
        reached.accept("screened", AnalysisSets.ENROLLED);
        reached.accept("randomized", AnalysisSets.RANDOMIZED);
        reached.accept("treated", AnalysisSets.SAFETY);
        if (randomizes && !AnalysisSets.RANDOMIZED.contains(subject)) {
            facts.add(stopped(subject, "not-randomized"));
        }
        if (!AnalysisSets.SAFETY.contains(subject)) {
            facts.add(stopped(subject, "not-treated"));
        }
        return facts;
    }

    private static Fact<Standing> stopped(Subject subject, String section) {
        return subject.get(Disposition.BEFORE_TREATMENT)
                .map(exit -> Fact.of(new Standing(section, "discontinued", exit.reason()), DECIDED, exit.source()))
                .orElseGet(() -> Fact.of(new Standing(section, "no-reason", ""), OPEN));
    }

    private static List<Fact<Standing>> treatment(Subject subject, List<String> drugs) {
        return Stream.concat(
                        Stream.of(standing("", subject.get(Disposition.END_OF_TREATMENT))),
                        drugs.stream()
                                .filter(drug -> Dosing.received(subject, drug))
                                .map(drug -> standing(drug, Disposition.endOf(subject, drug))))
                .toList();
    }

    private static List<Fact<Standing>> study(Subject subject) {
        return Stream.concat(
                        Disposition.enteredFollowUp(subject).stream()
                                .flatMap(entry -> Stream.of(
                                        Fact.of(new Standing(FOLLOW_UP, "entered", ""), MEMBER, entry),
                                        standing(FOLLOW_UP, Disposition.endOfFollowUp(subject)))),
                        Stream.of(standing(STUDY, subject.get(Disposition.END_OF_STUDY))))
                .toList();
    }

    private static Fact<Standing> standing(String section, Optional<Exit> exit) {
        var standing = new Standing(
                section,
                Exit.status(exit).toLowerCase(Locale.ROOT),
                exit.filter(end -> !end.completed()).map(Exit::reason).orElse(""));
        return exit.map(end -> Fact.of(standing, DECIDED, end.source())).orElseGet(() -> Fact.of(standing, OPEN));
    }

    private static void countScreening(Section<Standing> section, Cells cells) {
        if (section.name().isEmpty()) {
            count(
                    section,
                    cells,
                    List.of(
                            new Row("screened", "Screened"),
                            new Row("randomized", "Randomized"),
                            new Row("treated", "Treated")));
        } else {
            String title = section.name().equals("not-treated") ? "Not treated" : "Not randomized";
            cells.title(title);
            countStopped(section, cells, title);
        }
    }

    private static void countStopped(Section<Standing> section, Cells cells, String label) {
        countAll(section, cells, "any", label);
        count(
                section,
                cells,
                List.of(
                        new Row("no-reason", "No reason recorded"),
                        new Row("discontinued", "Discontinued before treatment")));
    }

    private static void countTreatment(Section<Standing> section, Cells cells) {
        countAll(section, cells, "treated", section.name().isEmpty() ? "Treated with any drug" : "Treated");
        count(section, cells, PERIOD);
    }

    private static void countStudy(Section<Standing> section, Cells cells) {
        cells.title(section.name().equals(STUDY) ? "Study" : "Follow-up after treatment");
        if (section.name().equals(FOLLOW_UP)) {
            countAll(section, cells, "entered", "Entered");
        }
        count(section, cells, PERIOD);
    }

    private static void countAll(Section<Standing> section, Cells cells, String row, String label) {
        Category.<Standing>counts(List.of(new Category<>(row, label, any -> true)))
                .summarise(section, cells);
    }

    /** The rows, then each reason that occurs. */
    private static void count(Section<Standing> section, Cells cells, List<Row> rows) {
        Category.counts(Stream.concat(
                                rows.stream()
                                        .map(row -> new Category<Standing>(
                                                row.id(),
                                                row.label(),
                                                standing -> standing.row().equals(row.id()))),
                                section.total().by(Standing::reason).keySet().stream()
                                        .filter(reason -> !reason.isEmpty())
                                        .sorted()
                                        .map(reason -> new Category<Standing>(
                                                reason,
                                                "Reason: " + reason,
                                                standing -> standing.reason().equals(reason))))
                        .toList())
                .summarise(section, cells);
    }

    private static Fact<Line> line(Subject subject, String what, Optional<Exit> exit) {
        return standing(what, exit)
                .map(any -> new Line(
                        what,
                        exit,
                        subject.get(Dosing.FIRST_DOSE).map(Dated::date),
                        subject.get(Dosing.LAST_DOSE).map(Dated::date),
                        subject.get(Disposition.END_OF_STUDY).isEmpty()));
    }

    private static Dataset<Line> listing(String id, String title, Derivation<List<Fact<Line>>> lines) {
        return Dataset.listing(id, title, AnalysisSets.SAFETY, lines)
                .arm("ARM", "Treatment group")
                .date("TRTSDT", "First dose of any drug", Line::firstDose)
                .date("TRTEDT", "Last dose of any drug", Line::lastDose)
                .text("STATUS", "Status", line -> Exit.status(line.exit()))
                .date("ADT", "Date", line -> line.exit().flatMap(Exit::day))
                .text(
                        "ADTF",
                        "Date imputation flag",
                        line -> line.exit().flatMap(Exit::date).map(Dated::flag))
                .number(
                        "ADY",
                        "Study day",
                        line -> line.firstDose()
                                .flatMap(first -> line.exit().flatMap(Exit::day).map(day -> Days.studyDay(first, day))))
                .text("REASON", "Reason", line -> line.exit().map(Exit::reason))
                .text(
                        "DSTERM",
                        "As reported",
                        line -> line.exit().map(exit -> exit.source().text("DSTERM")));
    }
}
