package org.trialstream.safety.adverseevents;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.trialstream.analysis.Subject;
import org.trialstream.analysis.Table;
import org.trialstream.plan.Plan;
import org.trialstream.plan.safety.EventFilter.Consequence;
import org.trialstream.safety.course.Span;

/** Subjects in each kind of event. */
final class Overview {
    private record Row(String id, String label, BiPredicate<Subject, AdverseEvent> counts) {
        static Row of(String id, String label, Predicate<AdverseEvent> condition) {
            return new Row(id, label, (subject, event) -> condition.test(event));
        }
    }

    private Overview() {}

    static Table<Counted> table(Plan plan, Variant variant) {
        List<Row> rows = rows(plan, variant);
        return variant.<Counted>asTable(
                        subject -> subject.get(AdverseEvent.ALL).stream()
                                .flatMap(event -> {
                                    List<String> places = rows.stream()
                                            .filter(row -> row.counts().test(subject, event))
                                            .map(Row::id)
                                            .toList();
                                    return places.isEmpty()
                                            ? Stream.empty()
                                            : Stream.of(event.fact(Counted.of(event, places, "")));
                                })
                                .toList(),
                        (section, cells) -> {
                            Counted.annotate(section, cells, variant.table());
                            for (Row row : rows) {
                                cells.labelRow(row.id(), row.label());
                                section.groups()
                                        .forEach(group -> Counted.write(
                                                cells,
                                                row.id(),
                                                group.where(
                                                        event -> event.places().contains(row.id())),
                                                variant.table()));
                            }
                        })
                .footnote(
                        "An event whose relationship is missing counts as related. One that led to death has a fatal outcome or grade 5.");
    }

    private static List<Row> rows(Plan plan, Variant variant) {
        var kinds = new LinkedHashMap<String, Row>();
        Stream.of(
                        Row.of("any", "Any event", event -> true),
                        Row.of("grade-3-plus", "Grade ≥3", event -> event.grade() >= 3),
                        Row.of("serious", "Serious", AdverseEvent::serious),
                        Row.of(
                                "discontinuation",
                                "Leading to discontinuation",
                                event -> event.ledTo(Consequence.DISCONTINUATION)),
                        Row.of("fatal", "Leading to death", event -> event.ledTo(Consequence.DEATH)))
                .forEach(row -> kinds.put(row.id(), selected(row, variant.events())));
        plan.safety().adverseEvents().overviewRows().forEach((id, row) -> {
            Selection own = Selection.of(row.only(), variant.events().span().period());
            var span = new Span(
                    own.span().period(),
                    row.only().windowDays().or(variant.events().span()::windowDays));
            kinds.put(
                    id,
                    selected(
                            new Row(id, row.label(), own::accepts),
                            new Selection(
                                    variant.events().filter(),
                                    span,
                                    variant.events().relatedTo(),
                                    variant.events().withdrawn())));
        });
        var rows = new LinkedHashMap<String, Row>();
        for (Row kind : kinds.values()) {
            rows.put(kind.id(), kind);
            String related = kind.id().equals("any") ? "related" : "related-" + kind.id();
            rows.putIfAbsent(
                    related,
                    new Row(
                            related,
                            kind.label() + ", related",
                            kind.counts().and((subject, event) -> event.related())));
            Variant.relatedDrugs(plan)
                    .forEach((suffix, drugs) -> rows.putIfAbsent(
                            related + "-" + suffix,
                            new Row(
                                    related + "-" + suffix,
                                    kind.label() + ", related to " + String.join(" and ", drugs),
                                    kind.counts()
                                            .and((subject, event) -> event.attribution()
                                                    .relatedDrugs()
                                                    .containsAll(drugs)))));
        }
        return List.copyOf(rows.values());
    }

    private static Row selected(Row row, Selection events) {
        return new Row(
                row.id(),
                row.label(),
                row.counts().and((subject, event) -> subject.get(events).contains(event)));
    }
}
