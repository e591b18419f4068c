package org.trialstream.safety.adverseevents;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trialstream.analysis.Dataset;
import org.trialstream.analysis.Derivation;
import org.trialstream.analysis.Fact;
import org.trialstream.analysis.Population;
import org.trialstream.analysis.Subject;
import org.trialstream.analysis.Table;
import org.trialstream.plan.Conditions;
import org.trialstream.plan.Plan;
import org.trialstream.plan.exposure.Drug;
import org.trialstream.plan.safety.AdverseEventSettings;
import org.trialstream.plan.safety.EventFilter;
import org.trialstream.plan.safety.EventTable;
import org.trialstream.plan.safety.EventTable.Grouping;
import org.trialstream.plan.safety.EventTable.Kind;
import org.trialstream.plan.safety.Period;
import org.trialstream.plan.safety.TermList;
import org.trialstream.safety.course.SafetySets;

/** One output: a table of the plan, or one of its repeats. */
record Variant(String id, String title, EventTable table, Selection events, Grouping by) {

    @FunctionalInterface
    interface CategoryFact<F> {
        Optional<Fact<F>> of(Subject subject, String category, List<AdverseEvent> events);
    }

    /** The table itself, then its repeats by drug, relationship, grade, cycle and term. */
    static List<Variant> of(Plan plan, String id, EventTable table) {
        Period period = table.kind() == Kind.LISTING ? Period.ANY_TIME : Period.ON_TREATMENT;
        return Stream.of(new Variant(id, table.title(), table, Selection.of(table.only(), period), table.by()))
                .flatMap(variant -> variant.and(
                        table.perDrug(),
                        plan.drugNames().stream()
                                .map(drug -> variant.repeat(
                                        slug(plan, drug),
                                        "of " + drug,
                                        variant.events().stopping(drug)))))
                .flatMap(variant -> variant.and(table.alsoRelated(), variant.related(plan)))
                .flatMap(variant -> variant.and(
                        table.alsoSevere(),
                        Stream.of(variant.repeat(
                                "grade-3-plus", "grade 3 to 5", variant.events().severe()))))
                .flatMap(variant -> variant.and(
                        table.byCycle(),
                        Stream.of(
                                variant.repeat(
                                        "cycle-1", "Cycle 1", variant.events().in(Period.CYCLE_1)),
                                variant.repeat(
                                        "later-cycles",
                                        "after Cycle 1",
                                        variant.events().in(Period.LATER_CYCLES)))))
                .flatMap(variant -> variant.and(
                        plan.safety().adverseEvents().repeatByTerm()
                                && table.kind() == Kind.INCIDENCE
                                && table.by() == Grouping.ORGAN_CLASS,
                        Stream.of(new Variant(
                                variant.id() + "-by-term", variant.title(), table, variant.events(), Grouping.TERM))))
                .toList();
    }

    /** By the id's suffix: each drug alone, then all of them. Empty unless the plan asks and has several. */
    static Map<String, List<String>> relatedDrugs(Plan plan) {
        var sets = new LinkedHashMap<String, List<String>>();
        if (plan.safety().adverseEvents().repeatRelatedByDrug()
                && plan.drugNames().size() > 1) {
            plan.drugNames().forEach(drug -> sets.put("to-" + slug(plan, drug), List.of(drug)));
            sets.put("to-every-drug", plan.drugNames());
        }
        return sets;
    }

    Population population() {
        return SafetySets.of(table.subjects());
    }

    <F> Table<F> asTable(Derivation<List<Fact<F>>> facts, Table.Summary<F> summary) {
        return Table.of(id, title, population(), facts, summary);
    }

    <F> Dataset<F> asListing(Derivation<List<Fact<F>>> facts) {
        return Dataset.listing(id, title, population(), facts);
    }

    /**
     * A table with at most one fact for each subject and section.
     *
     * @param fact of the subject's events in one of the {@link #sections}
     */
    <F> Table<F> byCategory(CategoryFact<F> fact, Function<F, String> category, Table.Summary<F> summary) {
        Table<F> split = asTable(
                        subject -> bySection(subject).entrySet().stream()
                                .flatMap(section -> fact.of(subject, section.getKey(), section.getValue()).stream())
                                .toList(),
                        summary)
                .sectionedBy(category)
                .alwaysShowing(List.of(""));
        return by == Grouping.CATEGORY ? split.footnote("The first block takes all categories together.") : split;
    }

    /** The sections of a summary by category: "" for all events together, and each of the event's categories. */
    List<String> sections(AdverseEvent event) {
        return Stream.concat(
                        Stream.of(""), by == Grouping.CATEGORY ? events.categories(event).stream() : Stream.empty())
                .toList();
    }

    /** The subject's events in each of those sections. */
    SortedMap<String, List<AdverseEvent>> bySection(Subject subject) {
        var split = new TreeMap<String, List<AdverseEvent>>();
        subject.get(events)
                .forEach(event -> sections(event)
                        .forEach(section -> split.computeIfAbsent(section, any -> new ArrayList<>())
                                .add(event)));
        return split;
    }

    List<String> footnotes(Plan plan) {
        var notes = new ArrayList<>(List.of(events.span().describe(plan)));
        if (events.filter().related().isPresent()) {
            notes.add("An event whose relationship is missing counts as related.");
        }
        if (!events.relatedTo().isEmpty() || !events.withdrawn().isEmpty()) {
            notes.add(
                    "Where a record gives no answer by drug, its overall answer stands for each drug that the subject received.");
        }
        Stream<EventFilter> rows = table.kind() == Kind.OVERVIEW
                ? plan.safety().adverseEvents().overviewRows().values().stream()
                        .map(AdverseEventSettings.OverviewRow::only)
                : Stream.empty();
        Stream.concat(Stream.of(events.filter()), rows)
                .flatMap(filter -> Stream.concat(filter.in().stream(), filter.notIn().stream()))
                .distinct()
                .forEach(list -> notes.addAll(caveats(plan, list)));
        return notes;
    }

    /** What a list rests on. Where the study does not send that, its tables show zeros that mean nothing. */
    private static List<String> caveats(Plan plan, String name) {
        AdverseEventSettings settings = plan.safety().adverseEvents();
        TermList list = Objects.requireNonNull(settings.lists().get(name));
        var notes = new ArrayList<String>();
        if (list.isExample()) {
            notes.add(
                    "The term list '" + name
                            + "' is only a short example, so these counts are incomplete. Give the study's own list in the plan.");
        }
        if (!list.where().terms().isEmpty()) {
            notes.add("An event is in '" + name + "' only where its record has " + inWords(list.where()) + ".");
        }
        if (list.needsImmuneMedication()) {
            notes.add("An event is in '" + name + "' only if it was treated by a CM record with "
                    + inWords(settings.immuneMedication().where()) + ".");
        }
        return notes;
    }

    private static String inWords(Conditions conditions) {
        return conditions.terms().entrySet().stream()
                .map(term -> term.getKey() + " " + String.join(" or ", term.getValue()))
                .collect(Collectors.joining(" and "));
    }

    private Stream<Variant> related(Plan plan) {
        return Stream.concat(
                Stream.of(repeat("related", "related", events.related(List.of()))),
                relatedDrugs(plan).entrySet().stream()
                        .map(set -> repeat(
                                "related-" + set.getKey(),
                                "related to " + String.join(" and ", set.getValue()),
                                events.related(set.getValue()))));
    }

    private Stream<Variant> and(boolean wanted, Stream<Variant> repeats) {
        return wanted ? Stream.concat(Stream.of(this), repeats) : Stream.of(this);
    }

    private Variant repeat(String suffix, String words, Selection narrower) {
        return new Variant(
                id + "-" + suffix, title + (words.startsWith("of ") ? " " : ", ") + words, table, narrower, by);
    }

    /** The drug's name as part of an id, or its place in the plan where the name gives no distinct one. */
    private static String slug(Plan plan, String drug) {
        String slug = Drug.slug(drug);
        boolean usable = !slug.isEmpty()
                && slug.length() <= 32
                && plan.drugNames().stream()
                                .map(Drug::slug)
                                .filter(slug::equals)
                                .count()
                        == 1;
        return usable ? slug : "drug-" + (plan.drugNames().indexOf(drug) + 1);
    }
}
