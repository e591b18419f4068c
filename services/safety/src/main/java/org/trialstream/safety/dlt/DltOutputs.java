package org.trialstream.safety.dlt;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.trialstream.analysis.Analysis;
import org.trialstream.analysis.Cells;
import org.trialstream.analysis.Dataset;
import org.trialstream.analysis.Derivation;
import org.trialstream.analysis.Fact;
import org.trialstream.analysis.Group;
import org.trialstream.analysis.Output;
import org.trialstream.analysis.Population;
import org.trialstream.analysis.Rule;
import org.trialstream.analysis.Section;
import org.trialstream.analysis.Subject;
import org.trialstream.analysis.Table;
import org.trialstream.analysis.shapes.Category;
import org.trialstream.clinical.AnalysisSets;
import org.trialstream.clinical.PerProtocol;
import org.trialstream.clinical.dlt.DltEvaluable;
import org.trialstream.clinical.dlt.DltWindow;
import org.trialstream.clinical.dlt.DoseLevel;
import org.trialstream.events.Service;
import org.trialstream.plan.Plan;
import org.trialstream.plan.binding.Scalars;
import org.trialstream.plan.dosefinding.DltSettings;
import org.trialstream.plan.dosefinding.DoseFindingSettings;
import org.trialstream.plan.dosefinding.Escalation;
import org.trialstream.safety.adverseevents.AdverseEvent;
import org.trialstream.sdtm.SdtmRecord;

/** Tables and listings of dose-limiting toxicities. */
public final class DltOutputs implements Analysis {
    private static final Rule FLAGGED = new Rule("dlt.flagged", "The investigator's flag decides what is a DLT.");
    private static final Rule SCREENED =
            new Rule("dlt.screened", "The records were held against the plan's DLT criteria.");
    private static final String UNKNOWN = "Unknown";

    /** @param terms of the DLTs in the window */
    private record Outcome(String level, String malignancy, List<String> terms, boolean late) {
        boolean hasDlt() {
            return !terms.isEmpty();
        }
    }

    private record Row(String level, Toxicity toxicity, boolean evaluable, String remark) {}

    /** Without the arms that take no part in dose finding. */
    public static Population set(DltSettings.Subjects subjects) {
        Population whole = switch (subjects) {
            case TREATED -> AnalysisSets.SAFETY;
            case EVALUABLE -> DltEvaluable.SET;
            case PER_PROTOCOL -> PerProtocol.SET;
        };
        return whole.where(whole.title(), DoseLevel::takesPart);
    }

    @Override
    public Service service() {
        return Service.SAFETY;
    }

    @Override
    public List<Output<?>> outputs(Plan plan) {
        return plan.doseFinding().map(DltOutputs::outputs).orElse(List.of());
    }

    private static List<Output<?>> outputs(DoseFindingSettings settings) {
        DltSettings dlt = settings.dlt();
        List<String> levels = settings.escalations().values().stream()
                .flatMap(one -> one.levels().stream())
                .map(Escalation.Level::name)
                .toList();
        var outputs = new ArrayList<Output<?>>();
        outputs.add(table(
                "dlt",
                "Dose-limiting toxicities by treatment group",
                dlt,
                (section, cells) -> byArm(dlt, section, cells)));
        outputs.add(table(
                "dlt-by-level",
                "Dose-limiting toxicities by dose level",
                dlt,
                (section, cells) -> byRow(dlt, levels, Outcome::level, section, cells)));
        dlt.byMalignancy()
                .ifPresent(variable -> outputs.add(table(
                        "dlt-by-malignancy",
                        "Dose-limiting toxicities by malignancy",
                        dlt,
                        (section, cells) -> byRow(dlt, List.of(), Outcome::malignancy, section, cells))));
        outputs.add(listing("dlt-listing", "Dose-limiting toxicities", "Counts", DltOutputs::counted));
        if (!dlt.criteria().isEmpty()
                || dlt.leastDoses().isPresent()
                || dlt.longestDelayDays().isPresent()) {
            outputs.add(
                    listing(
                                    "dlt-disagreements",
                                    "Where the DLT flag and the plan's criteria disagree",
                                    "Disagreement",
                                    DltOutputs::disagreement)
                            .footnote(
                                    "The flag decides. Laboratory results carry no attribution, so they are screened as if related."));
        }
        if (dlt.late().counts() == DltSettings.Late.Counts.FLAGGED_OR_CRITERIA) {
            outputs.add(listing(
                    "dlt-late",
                    "Toxicities after the DLT window",
                    "Counts",
                    (subject, one) ->
                            one.day() > dlt.windowDays() ? Optional.of(use(subject, one)) : Optional.empty()));
        }
        return outputs;
    }

    private static Table<Outcome> table(String id, String title, DltSettings dlt, Table.Summary<Outcome> summary) {
        return Table.of(id, title, set(dlt.summarised()), DltOutputs::outcome, summary)
                .footnote("A DLT is an event that the investigator flagged and that began on days 1 to "
                        + dlt.windowDays() + ".");
    }

    private static List<Fact<Outcome>> outcome(Subject subject) {
        List<SdtmRecord> dlts = subject.get(DltWindow.OF).dlts().stream()
                .map(DltWindow.Flagged::record)
                .toList();
        List<SdtmRecord> late = subject.get(Toxicity.LATE).stream()
                .flatMap(one -> one.sources().stream())
                .toList();
        List<String> terms = subject.get(AdverseEvent.ALL).stream()
                .filter(event -> dlts.contains(event.record()))
                .map(event -> event.term().toUpperCase(Locale.ROOT))
                .distinct()
                .toList();
        String malignancy = DltWindow.settings(subject)
                .byMalignancy()
                .map(subject::value)
                .filter(text -> !text.isEmpty())
                .orElse(UNKNOWN);
        return List.of(new Fact<>(
                new Outcome(level(subject), malignancy, terms, !late.isEmpty()),
                FLAGGED,
                Stream.of(subject.records("DM"), dlts, late)
                        .flatMap(List::stream)
                        .toList()));
    }

    private static List<Category<Outcome>> categories(DltSettings dlt) {
        var any = new Category<Outcome>("any", "Any DLT in the window", Outcome::hasDlt);
        return dlt.late().counts() == DltSettings.Late.Counts.NONE
                ? List.of(any)
                : List.of(
                        any,
                        new Category<>(
                                "late",
                                "Late toxicity"
                                        + dlt.late()
                                                .untilDay()
                                                .map(day -> " up to day " + day)
                                                .orElse(""),
                                Outcome::late),
                        new Category<>("any-or-late", "Either", one -> one.hasDlt() || one.late()));
    }

    private static void byArm(DltSettings dlt, Section<Outcome> section, Cells cells) {
        Stream<Category<Outcome>> terms = section.total().values().stream()
                .flatMap(one -> one.terms().stream())
                .distinct()
                .sorted()
                .map(term -> new Category<>(term, term, one -> one.terms().contains(term)));
        Category.counts(Stream.concat(categories(dlt).stream(), terms).toList()).summarise(section, cells);
    }

    private static void byRow(
            DltSettings dlt, List<String> fixed, Function<Outcome, String> key, Section<Outcome> section, Cells cells) {
        Map<String, Group<Outcome>> split = section.total().by(key);
        Stream.concat(fixed.stream(), split.keySet().stream().sorted())
                .distinct()
                .forEach(row -> {
                    Group<Outcome> own = split.getOrDefault(row, section.total().none());
                    for (Category<Outcome> category : categories(dlt)) {
                        cells.labelColumn(category.id(), category.label());
                        cells.at(row, category.id(), own.outOf(own.subjects()).where(category.condition()))
                                .countAndPercent()
                                .put("N", own.subjects());
                    }
                });
    }

    /** @param remark empty for a toxicity that is not listed */
    private static Dataset<Row> listing(
            String id, String title, String remarkLabel, BiFunction<Subject, Toxicity, Optional<String>> remark) {
        Derivation<List<Fact<Row>>> rows = subject -> subject.get(Toxicity.SCREENED).stream()
                .flatMap(one -> remark
                        .apply(subject, one)
                        .map(text -> new Fact<>(
                                new Row(level(subject), one, DltEvaluable.SET.contains(subject), text),
                                one.flagged() ? FLAGGED : SCREENED,
                                one.sources()))
                        .stream())
                .toList();
        return Dataset.listing(id, title, set(DltSettings.Subjects.TREATED), rows)
                .text("LEVEL", "Dose level", Row::level)
                .arm("TRTA", "Treatment group")
                .flag("EVALFL", "DLT-evaluable", Row::evaluable)
                .text(
                        "ORIGIN",
                        "Found in",
                        row -> Scalars.spelling(row.toxicity().origin()))
                .text("TERM", "Toxicity", row -> row.toxicity().term())
                .number("GRADE", "Grade", row -> row.toxicity().grade())
                .number("ASTDY", "Day of onset", row -> row.toxicity().day())
                .flag(
                        "DLTFL",
                        "Flagged by the investigator",
                        row -> row.toxicity().flagged())
                .text("CRITERION", "Criterion", row -> row.toxicity().criterion())
                .text("REMARK", remarkLabel, Row::remark)
                .sources("SOURCES", "Records");
    }

    private static Optional<String> counted(Subject subject, Toxicity one) {
        return one.flagged() ? Optional.of(use(subject, one)) : Optional.empty();
    }

    private static String use(Subject subject, Toxicity one) {
        if (one.day() <= DltWindow.settings(subject).windowDays()) {
            return "In the window";
        } else if (subject.get(Toxicity.LATE).contains(one)) {
            return "Late: toward the MTD";
        }
        return one.flagged() ? "After the window: not counted" : "Late: for review, not counted";
    }

    private static Optional<String> disagreement(Subject subject, Toxicity one) {
        DltWindow window = subject.get(DltWindow.OF);
        if (one.day() > window.days()) {
            return one.flagged() && !subject.get(Toxicity.LATE).contains(one)
                    ? Optional.of("Flagged, but began after the window")
                    : Optional.empty();
        } else if (one.flagged()) {
            boolean throughDosing = subject.get(Toxicity.SCREENED).stream()
                    .anyMatch(other -> other.origin() == Toxicity.Origin.DOSING
                            && other.verdict() == Verdict.MET
                            && other.sources().containsAll(one.sources()));
            return one.verdict() == Verdict.NOT_MET && !throughDosing
                    ? Optional.of("Flagged, but meets no criterion")
                    : Optional.empty();
        } else if (one.origin() != Toxicity.Origin.ADVERSE_EVENT
                && !window.dlts().isEmpty()) {
            // Results and doses have no flag of their own, so the subject's DLT stands for them.
            return Optional.empty();
        }
        return Optional.of(
                one.verdict() == Verdict.MET
                        ? "Meets a criterion, but is not flagged"
                        : "May meet a criterion, and is not flagged");
    }

    private static String level(Subject subject) {
        return subject.get(DoseLevel.OF).map(DoseLevel::name).orElse(UNKNOWN);
    }
}
