package org.trialstream.safety.adverseevents;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.trialstream.analysis.Cells;
import org.trialstream.analysis.Fact;
import org.trialstream.analysis.Group;
import org.trialstream.analysis.Rule;
import org.trialstream.analysis.Section;
import org.trialstream.analysis.Subject;
import org.trialstream.analysis.Table;
import org.trialstream.clinical.Dated;
import org.trialstream.clinical.Dosing;

/** Whether a subject was dosed again after an event of a category. */
record Rechallenge(String category, boolean dosedAgain) {
    private static final Rule DOSED_AFTER = new Rule(
            "ae.rechallenge",
            "Re-challenged means that the last infusion came after the onset of an event of the category.");

    static Table<Rechallenge> table(Variant variant) {
        List<String> drugs = variant.table().drugs();
        return variant.byCategory(
                        (subject, category, events) -> lastDose(subject, drugs).map(last -> of(category, events, last)),
                        Rechallenge::category,
                        Rechallenge::summarise)
                .footnote(DOSED_AFTER.text());
    }

    private static Optional<Dated> lastDose(Subject subject, List<String> drugs) {
        return subject.get(Dosing.GIVEN).stream()
                .filter(dose -> drugs.isEmpty() || dose.is("EXTRT", drugs))
                .flatMap(dose -> Dated.complete(dose, "EXSTDTC").stream())
                .max(Dated.ORDER);
    }

    private static Fact<Rechallenge> of(String category, List<AdverseEvent> events, Dated lastDose) {
        boolean dosedAgain = events.stream()
                .flatMap(event -> event.dates().onset().stream())
                .anyMatch(onset -> EventReader.isBefore(onset, lastDose));
        return new Fact<>(
                new Rechallenge(category, dosedAgain),
                DOSED_AFTER,
                Stream.concat(events.stream().map(AdverseEvent::record), Stream.of(lastDose.source()))
                        .toList());
    }

    private static void summarise(Section<Rechallenge> section, Cells cells) {
        cells.labelRow("subjects", "Subjects with an event");
        cells.labelRow("rechallenged", "Re-challenged");
        for (Group<Rechallenge> group : section.groups()) {
            cells.at("subjects", group).count();
            cells.at("rechallenged", group.where(Rechallenge::dosedAgain).outOf(group.subjects()))
                    .countAndPercent();
        }
    }
}
