package org.trialstream.analysis;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.trialstream.events.Figure;
import org.trialstream.events.Heading;
import org.trialstream.events.Lane;
import org.trialstream.plan.Part;

/**
 * What tables and datasets have in common.
 *
 * @param part the study part to which the output is limited
 */
public record Declaration(
        String id,
        String title,
        Heading.Kind kind,
        Population population,
        List<String> footnotes,
        Lane lane,
        List<StudyValue<?, ?>> needs,
        Optional<Figure> figure,
        Optional<Part> part) {
    static Declaration of(String id, String title, Heading.Kind kind, Population population) {
        return new Declaration(
                id, title, kind, population, List.of(), Lane.QUICK, List.of(), Optional.empty(), Optional.empty());
    }

    Declaration withFootnote(String footnote) {
        return new Declaration(id, title, kind, population, append(footnotes, footnote), lane, needs, figure, part);
    }

    Declaration slow() {
        return new Declaration(id, title, kind, population, footnotes, Lane.SLOW, needs, figure, part);
    }

    Declaration needing(StudyValue<?, ?> value) {
        return new Declaration(id, title, kind, population, footnotes, lane, append(needs, value), figure, part);
    }

    Declaration drawnAs(Figure drawing) {
        return new Declaration(
                id, title, Heading.Kind.FIGURE, population, footnotes, lane, needs, Optional.of(drawing), part);
    }

    public Declaration limitedTo(Part limit, String newId, Population members) {
        return new Declaration(
                newId,
                title + ": " + limit.title().orElse(limit.id()),
                kind,
                members,
                footnotes,
                lane,
                needs,
                figure,
                Optional.of(limit));
    }

    static <T> List<T> append(List<T> list, T item) {
        return Stream.concat(list.stream(), Stream.of(item)).toList();
    }
}
