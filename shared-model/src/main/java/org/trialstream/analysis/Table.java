package org.trialstream.analysis;

import java.util.List;
import java.util.function.Function;
import org.trialstream.events.Figure;
import org.trialstream.events.Heading;

/**
 * Cells summarised from facts. Each section is summarised on its own, and again only when its facts or the
 * denominators change, so make sections small: an organ class, a lab test.
 *
 * @param fixedSections shown even when they have no facts
 */
public record Table<F>(
        @Override Declaration declaration,
        @Override Derivation<List<Fact<F>>> facts,
        Function<F, List<String>> sectionsOf,
        List<String> fixedSections,
        Summary<F> summary)
        implements Output<F> {

    /** A pure function. It may read a fact's value and rule, but not its sources. */
    @FunctionalInterface
    public interface Summary<F> {
        void summarise(Section<F> section, Cells cells);

        default Summary<F> and(Summary<F> next) {
            return (section, cells) -> {
                summarise(section, cells);
                next.summarise(section, cells);
            };
        }
    }

    /** A table with the one section "". */
    public static <F> Table<F> of(
            String id, String title, Population population, Derivation<List<Fact<F>>> facts, Summary<F> summary) {
        return new Table<>(
                Declaration.of(id, title, Heading.Kind.TABLE, population),
                facts,
                fact -> List.of(""),
                List.of(""),
                summary);
    }

    public Table<F> sectionedBy(Function<F, String> section) {
        return inSections(fact -> List.of(section.apply(fact)));
    }

    /** For facts that count in several sections, such as their own and an overall one. */
    public Table<F> inSections(Function<F, List<String>> sections) {
        return new Table<>(declaration, facts, sections, List.of(), summary);
    }

    /** Call after {@link #sectionedBy}. These come first, in this order. */
    public Table<F> alwaysShowing(List<String> sections) {
        return new Table<>(declaration, facts, sectionsOf, List.copyOf(sections), summary);
    }

    public Table<F> footnote(String text) {
        return declared(declaration.withFootnote(text));
    }

    public Table<F> slow() {
        return declared(declaration.slow());
    }

    public Table<F> needs(StudyValue<?, ?> value) {
        return declared(declaration.needing(value));
    }

    public Table<F> drawnAs(Figure figure) {
        return declared(declaration.drawnAs(figure));
    }

    @Override
    public Table<F> declared(Declaration changed) {
        return new Table<>(changed, facts, sectionsOf, fixedSections, summary);
    }
}
