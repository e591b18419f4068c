package org.trialstream.safety.adverseevents;

import java.util.List;
import java.util.Optional;
import org.trialstream.analysis.Dataset;
import org.trialstream.analysis.Fact;
import org.trialstream.analysis.Rule;
import org.trialstream.analysis.Subject;
import org.trialstream.analysis.Table;
import org.trialstream.analysis.shapes.Category;
import org.trialstream.clinical.Dated;

/** Analyses that count every occurrence of an event, and not only the subject. */
final class Occurrences {

    record Tally(String category, int occurrences) {}

    static final Rule UNIQUE =
            new Rule("ae.occurrence", "Records of one term that repeat, overlap or touch are one occurrence.");

    private Occurrences() {}

    static Table<Tally> frequency(Variant variant) {
        Table.Summary<Tally> bands = Category.counts(List.of(
                new Category<>("any", "Subjects with an occurrence", tally -> true),
                new Category<>("1", "One occurrence", tally -> tally.occurrences() == 1),
                new Category<>("2-3", "Two or three", tally -> tally.occurrences() == 2 || tally.occurrences() == 3),
                new Category<>("4-plus", "Four or more", tally -> tally.occurrences() >= 4)));
        return variant.byCategory(Occurrences::tally, Tally::category, bands.and((section, cells) -> {
                    cells.labelRow("occurrences", "Occurrences in all");
                    section.groups()
                            .forEach(group -> cells.at("occurrences", group)
                                    .put(
                                            "n",
                                            group.values().stream()
                                                    .mapToInt(Tally::occurrences)
                                                    .sum()));
                }))
                .footnote(UNIQUE.text());
    }

    static Dataset<Episode> listing(Variant variant) {
        return variant.<Episode>asListing(subject -> Episode.occurrences(subject.get(variant.events())).stream()
                        .map(episode -> new Fact<>(episode, UNIQUE, episode.records()))
                        .toList())
                .arm("TRTA", "Actual Treatment")
                .text(
                        "AEBODSYS",
                        "Body System or Organ Class",
                        episode -> episode.first().organClass())
                .text(
                        "AEDECOD",
                        "Dictionary-Derived Term",
                        episode -> episode.first().term())
                .date("ASTDT", "Analysis Start Date", episode -> episode.first().onset())
                .text(
                        "ASTDTF",
                        "Analysis Start Date Imputation Flag",
                        episode -> episode.first().dates().onset().map(Dated::flag))
                .date("AENDT", "Analysis End Date", Episode::end)
                .text(
                        "ATOXGR",
                        "Worst Toxicity Grade",
                        episode -> episode.worstGrade() == AdverseEvent.NO_GRADE ? "" : episode.worstGrade())
                .sources("SRCREC", "Source Records")
                .footnote(UNIQUE.text());
    }

    private static Optional<Fact<Tally>> tally(Subject subject, String category, List<AdverseEvent> events) {
        return Optional.of(new Fact<>(
                new Tally(category, Episode.occurrences(events).size()),
                UNIQUE,
                events.stream().map(AdverseEvent::record).toList()));
    }
}
