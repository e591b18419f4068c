package org.trialstream.safety.adverseevents;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trialstream.analysis.Analysis;
import org.trialstream.analysis.Cells;
import org.trialstream.analysis.DataIssue;
import org.trialstream.analysis.Dataset;
import org.trialstream.analysis.Derivation;
import org.trialstream.analysis.Fact;
import org.trialstream.analysis.Group;
import org.trialstream.analysis.Output;
import org.trialstream.analysis.Rule;
import org.trialstream.analysis.Section;
import org.trialstream.analysis.Subject;
import org.trialstream.analysis.Table;
import org.trialstream.analysis.shapes.Category;
import org.trialstream.clinical.AnalysisSets;
import org.trialstream.clinical.Dated;
import org.trialstream.clinical.Days;
import org.trialstream.clinical.Dosing;
import org.trialstream.clinical.Timeline;
import org.trialstream.events.Service;
import org.trialstream.plan.Plan;
import org.trialstream.plan.safety.DeathSettings;
import org.trialstream.plan.safety.EventFilter;
import org.trialstream.safety.course.SafetySets;
import org.trialstream.safety.course.Span;
import org.trialstream.sdtm.SdtmRecord;

/** Deaths by cause, in all and within set days of the last dose. */
public final class DeathOutputs implements Analysis {
    private static final String OTHER = "Other";
    private static final String UNKNOWN = "Unknown";
    private static final Rule DIED = new Rule(
            "death",
            "The subject died. The days run from the last dose; a death while that is still open is within every window.");

    /** @param daysAfterDose empty where the death or the dosing has no date */
    private record Death(String cause, Optional<Integer> daysAfterDose) {}

    private record Row(
            Death death,
            String recordedCause,
            Optional<Dated> date,
            Optional<Integer> studyDay,
            Optional<Dated> firstDose,
            Optional<Dated> lastDose,
            String doses,
            String fatalEvents) {}

    private static final Derivation<List<Fact<Row>>> ROWS =
            subject -> subject.get(Timeline.DEATH_RECORD).map(record -> row(subject, record)).stream()
                    .toList();

    @Override
    public Service service() {
        return Service.SAFETY;
    }

    @Override
    public List<Output<?>> outputs(Plan plan) {
        DeathSettings settings = plan.safety().deaths();
        return List.of(
                Table.<Death>of(
                        "deaths",
                        "Deaths",
                        AnalysisSets.SAFETY,
                        subject -> subject.get(ROWS).stream()
                                .map(fact -> fact.map(Row::death))
                                .toList(),
                        (section, cells) -> summarise(settings, section, cells)),
                listing(settings));
    }

    @Override
    public List<Check> checks(Plan plan) {
        return List.of(subject -> subject.get(AdverseEvent.ALL).stream()
                .filter(event -> event.ledTo(EventFilter.Consequence.DEATH)
                        && subject.get(Timeline.DEATH_RECORD).isEmpty())
                .forEach(event -> subject.report(DataIssue.of(
                        "ae-fatal-without-death",
                        "The event is fatal, but no death is recorded.",
                        "It counts as leading to death, but the subject is not in the table of deaths.",
                        event.record()))));
    }

    private static void summarise(DeathSettings settings, Section<Death> section, Cells cells) {
        var causes = new LinkedHashSet<>(settings.causes().keySet());
        if (!causes.isEmpty()) {
            causes.addAll(List.of(UNKNOWN, OTHER));
        }
        causes.addAll(new TreeSet<>(section.total().by(Death::cause).keySet()));
        var windows = new ArrayList<>(List.of(new Category<Death>("all", "All deaths", death -> true)));
        settings.withinDays()
                .forEach(days -> windows.add(new Category<>(
                        "within-" + days,
                        "Within " + days + " days of the last dose",
                        death -> death.daysAfterDose()
                                .filter(after -> after <= days)
                                .isPresent())));
        cells.labelRow("any", "Any cause");
        for (Category<Death> window : windows) {
            cells.labelColumn(window.id(), window.label());
            for (Group<Death> group : section.groups()) {
                Group<Death> deaths = group.where(window.condition());
                cells.at("any", window.id(), deaths).countAndPercent();
                causes.forEach(cause -> cells.at(
                                cause,
                                window.id(),
                                deaths.where(death -> death.cause().equals(cause)))
                        .countAndPercent());
            }
        }
        int undated =
                section.total().where(death -> death.daysAfterDose().isEmpty()).subjects();
        if (undated > 0) {
            cells.footnote(undated + " death(s) cannot be timed from the last dose, and count under all deaths only.");
        }
    }

    private static Dataset<Row> listing(DeathSettings settings) {
        Dataset<Row> listing = Dataset.listing("deaths-listing", "Deaths", SafetySets.of(settings.listed()), ROWS)
                .arm("TRTA", "Actual Treatment")
                .date("DTHDT", "Date of Death", row -> row.date().map(Dated::date))
                .text(
                        "DTHDTF",
                        "Date of Death Imputation Flag",
                        row -> row.date().map(Dated::flag))
                .number("DTHDY", "Study Day of Death", Row::studyDay)
                .text("DTHCAUS", "Cause of Death", Row::recordedCause)
                .text("DTHCGR1", "Cause of Death Group", row -> row.death().cause())
                .text("FATALAE", "Events Leading to Death", Row::fatalEvents)
                .text("LASTDOSE", "Last Dose of Each Drug", Row::doses)
                .date(
                        "TRTSDT",
                        "Date of First Exposure to Treatment",
                        row -> row.firstDose().map(Dated::date))
                .date(
                        "TRTEDT",
                        "Date of Last Exposure to Treatment",
                        row -> row.lastDose().map(Dated::date))
                .number(
                        "LDDTHELD",
                        "Days from Last Dose to Death",
                        row -> row.lastDose().flatMap(last -> row.death().daysAfterDose()));
        int from = 0;
        for (int days : settings.withinDays()) {
            int first = from;
            listing = listing.flag(
                    "DTH" + days + "FL",
                    first == 0
                            ? "Death Within " + days + " Days of Last Dose"
                            : "Death " + first + "-" + days + " Days After Last Dose",
                    row -> row.death()
                            .daysAfterDose()
                            .filter(after -> (first == 0 || after >= first) && after <= days)
                            .isPresent());
            from = days + 1;
        }
        return listing;
    }

    private static Fact<Row> row(Subject subject, SdtmRecord record) {
        DeathSettings settings = subject.plan().safety().deaths();
        Optional<Fact<String>> cause = settings.causeFrom().stream()
                .flatMap(variable -> subject.records(variable.domain()).stream()
                        .filter(source -> source.has(variable.name())
                                && settings.causeRecords().allHold(source))
                        .map(source -> Fact.of(source.text(variable.name()), DIED, source)))
                .findFirst();
        String recorded = cause.map(Fact::value).orElse("");
        Optional<Dated> date = subject.get(Timeline.DEATH);
        Optional<Dated> first = subject.get(Dosing.FIRST_DOSE);
        Optional<Dated> last = subject.get(Dosing.LAST_DOSE);
        if (first.isPresent() && last.isEmpty()) {
            subject.report(DataIssue.of(
                    "death-while-dosing-open",
                    "The subject died, but the latest dose has no end date.",
                    "The death counts as on treatment, and so within every window.",
                    record));
        }
        Optional<Integer> days = first.flatMap(dosed -> last.isEmpty()
                ? Optional.of(0)
                : date.map(death -> Days.between(last.get().date(), death.date())));
        var doses = new TreeMap<String, String>();
        subject.get(Dosing.GIVEN).stream()
                .sorted(Comparator.comparing(dose -> dose.text("EXSTDTC")))
                .forEach(dose -> doses.put(
                        dose.term("EXTRT"),
                        (dose.text("EXTRT") + " " + dose.text("EXDOSE") + " " + dose.text("EXDOSU")).strip()));
        String fatal = subject.get(AdverseEvent.ALL).stream()
                .filter(event -> event.ledTo(EventFilter.Consequence.DEATH))
                .map(AdverseEvent::term)
                .distinct()
                .collect(Collectors.joining("; "));
        return new Fact<>(
                new Row(
                        new Death(group(settings, recorded), days),
                        recorded,
                        date,
                        Span.studyDay(subject, date.map(Dated::date)),
                        first,
                        last,
                        String.join("; ", doses.values()),
                        fatal),
                DIED,
                Stream.of(
                                Stream.of(record),
                                cause.stream().flatMap(fact -> fact.sources().stream()),
                                last.stream().map(Dated::source))
                        .flatMap(sources -> sources)
                        .distinct()
                        .toList());
    }

    private static String group(DeathSettings settings, String recorded) {
        if (recorded.isEmpty() || recorded.equalsIgnoreCase(UNKNOWN)) {
            return UNKNOWN;
        } else if (settings.causes().isEmpty()) {
            return recorded.toUpperCase(Locale.ROOT);
        }
        return settings.causes().entrySet().stream()
                .filter(cause -> cause.getValue().occurIn(recorded))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(OTHER);
    }
}
