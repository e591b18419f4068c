package org.trialstream.survival.estimates;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.trialstream.analysis.Cells;
import org.trialstream.analysis.Dataset;
import org.trialstream.analysis.Fact;
import org.trialstream.analysis.Output;
import org.trialstream.analysis.Rule;
import org.trialstream.analysis.Section;
import org.trialstream.analysis.Subject;
import org.trialstream.analysis.Table;
import org.trialstream.analysis.shapes.Statistic;
import org.trialstream.clinical.Dated;
import org.trialstream.clinical.Days;
import org.trialstream.clinical.Timeline;
import org.trialstream.clinical.response.Assessment;
import org.trialstream.clinical.response.Reading;
import org.trialstream.events.Figure;
import org.trialstream.events.Heading;
import org.trialstream.plan.Plan;
import org.trialstream.plan.survival.SurvivalSettings;
import org.trialstream.survival.comparisons.Intervals;
import org.trialstream.survival.endpoints.Outcome;
import org.trialstream.survival.endpoints.Parameter;

/** How long, and how regularly, subjects were followed. */
public final class FollowUp {
    private static final Pattern WEEK = Pattern.compile("\\bWEEK ?(\\d{1,3})\\b", Pattern.CASE_INSENSITIVE);
    private static final Rule TIMING = new Rule(
            "scan-timing", "A scan is planned in the week that its visit names, else on the nearest scheduled day.");
    private static final Rule LAST =
            new Rule("last-assessment", "The latest assessment that gave a response, whatever came before it.");

    private record Scan(String visit, int planned, int actual) {}

    private record Last(Optional<LocalDate> date, String flag, String response, Optional<LocalDate> contact) {}

    private FollowUp() {}

    public static List<Output<?>> extent(Parameter parameter, Plan plan) {
        return List.of(
                Table.of(
                                parameter.id() + "-follow-up",
                                parameter.title() + ", extent of follow-up",
                                parameter.population(),
                                parameter.facts(),
                                FollowUp::summarise)
                        .footnote(
                                "Quartiles are by reverse Kaplan-Meier. Observation time runs to the event or to censoring; censoring time is that of subjects without an event. "
                                        + Intervals.levels(plan.survival())),
                Curves.reversed(parameter));
    }

    public static Dataset<?> scanTiming(Parameter parameter) {
        return Dataset.ofKind(
                        Heading.Kind.FIGURE,
                        parameter.id() + "-scan-timing",
                        "Planned and actual day of tumor assessments: "
                                + parameter.reading().title(),
                        parameter.population(),
                        subject -> scans(subject, parameter.reading()))
                .arm("GROUP", "Treatment Group")
                .text("VISIT", "Visit", Scan::visit)
                .number("X", "Planned Study Day", Scan::planned)
                .number("Y", "Actual Study Day", Scan::actual)
                .drawnAs(Figure.of(Figure.Shape.SCATTER, "Planned study day", "Actual study day"))
                .footnote(TIMING.text());
    }

    public static Dataset<?> lastAssessment(Parameter parameter, Plan plan) {
        return Dataset.listing(
                        parameter.id() + "-last-assessment",
                        "Time from the last evaluable tumor assessment: "
                                + parameter.reading().title(),
                        parameter.population(),
                        subject -> last(subject, parameter.reading()))
                .arm("TRTP", "Treatment Group")
                .date("ADT", "Last Evaluable Assessment", Last::date)
                .text("AVALC", "Response", Last::response)
                .date("LSTALVDT", "Date Last Known Alive", Last::contact)
                .number("TOALIVE", "Days to Last Known Alive", last -> since(last, last.contact()))
                .number("TOCUTOFF", "Days to Cut-off", last -> since(last, plan.cutoff()))
                .text("ADTF", "Date Imputation Flag", Last::flag)
                .footnote("Days count both ends. The days to the cut-off are empty where there is none.");
    }

    private static void summarise(Section<Outcome> section, Cells cells) {
        SurvivalSettings settings = section.plan().survival();
        section.groups()
                .forEach(group -> Summaries.quartiles(
                        Summaries.curve(
                                group.values().stream().map(one -> one.time().reversed()), settings),
                        settings,
                        group,
                        cells,
                        " of follow-up"));
        cells.labelRow("observation-time", "Observation time (months)");
        cells.labelRow("censoring-time", "Censoring time (months)");
        for (String row : List.of("observation-time", "censoring-time")) {
            cells.rawDecimals(row, 1);
            section.groups()
                    .forEach(group -> Statistic.describe(
                            cells,
                            row,
                            "",
                            group.where(one -> row.equals("observation-time") || !one.isEvent()),
                            one -> OptionalDouble.of(one.months()),
                            Statistic.USUAL));
        }
    }

    private static List<Fact<Scan>> scans(Subject subject, Reading reading) {
        return subject.get(Timeline.START).stream()
                .flatMap(start -> subject.get(reading).assessments().stream().map(assessment -> {
                    int days = assessment.daysAfter(start.date());
                    Matcher week = WEEK.matcher(assessment.visit().name());
                    int planned = week.find()
                            ? 7 * Integer.parseInt(week.group(1))
                            : subject.plan().survival().scans().nearest(days);
                    return new Fact<>(
                            new Scan(assessment.visit().label(), planned + 1, days + 1), TIMING, assessment.sources());
                }))
                .toList();
    }

    private static List<Fact<Last>> last(Subject subject, Reading reading) {
        Optional<Assessment> last = subject.get(reading).assessments().stream()
                .filter(Assessment::isAdequate)
                .reduce((earlier, later) -> later);
        return List.of(new Fact<>(
                new Last(
                        last.map(Assessment::censoringDate),
                        last.map(scan -> scan.dates().flag()).orElse(""),
                        last.map(found -> found.response().term(reading.criteria()))
                                .orElse(""),
                        subject.get(Timeline.LAST_CONTACT).map(Dated::date)),
                LAST,
                last.map(Assessment::sources).orElse(List.of())));
    }

    private static Optional<Integer> since(Last last, Optional<LocalDate> until) {
        return last.date().flatMap(from -> until.map(to -> Days.spanning(from, to)));
    }
}
