package org.trialstream.analysis;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.trialstream.events.Figure;
import org.trialstream.events.Heading;
import org.trialstream.sdtm.Numbers;
import org.trialstream.sdtm.SdtmRecord;

/**
 * One row for each fact: an ADaM dataset, a listing, or the points of a figure. USUBJID is always the first column. A
 * column's function may return null or an empty Optional for a missing value.
 */
public record Dataset<F>(
        @Override Declaration declaration, @Override Derivation<List<Fact<F>>> facts, List<Field<F>> fields)
        implements Output<F> {

    public record Field<F>(Heading.Column column, Function<SubjectFact<F>, String> text) {}

    @FunctionalInterface
    public interface Getter<F> {
        @Nullable
        Object get(F fact);
    }

    public static <F> Dataset<F> of(String id, String title, Population population, Derivation<List<Fact<F>>> facts) {
        return ofKind(Heading.Kind.DATASET, id, title, population, facts);
    }

    public static <F> Dataset<F> listing(
            String id, String title, Population population, Derivation<List<Fact<F>>> facts) {
        return ofKind(Heading.Kind.LISTING, id, title, population, facts);
    }

    public static <F> Dataset<F> ofKind(
            Heading.Kind kind, String id, String title, Population population, Derivation<List<Fact<F>>> facts) {
        return new Dataset<>(Declaration.of(id, title, kind, population), facts, List.of())
                .field("USUBJID", "Unique Subject Identifier", Heading.Type.TEXT, SubjectFact::subject);
    }

    public Dataset<F> text(String name, String label, Getter<F> value) {
        return field(name, label, Heading.Type.TEXT, row -> format(value.get(row.value())));
    }

    public Dataset<F> number(String name, String label, Getter<F> value) {
        return field(name, label, Heading.Type.NUMBER, row -> format(value.get(row.value())));
    }

    public Dataset<F> date(String name, String label, Getter<F> value) {
        return field(name, label, Heading.Type.DATE, row -> format(value.get(row.value())));
    }

    /** Y or empty, as ADaM writes record-level flags. */
    public Dataset<F> flag(String name, String label, Predicate<F> value) {
        return text(name, label, fact -> value.test(fact) ? "Y" : "");
    }

    /** The subject's arm in the dataset's analysis set. */
    public Dataset<F> arm(String name, String label) {
        return field(name, label, Heading.Type.TEXT, SubjectFact::arm);
    }

    /** The records behind the row, such as "RS 4; DM". */
    public Dataset<F> sources(String name, String label) {
        return field(
                name,
                label,
                Heading.Type.TEXT,
                row -> row.fact().sources().stream()
                        .map(SdtmRecord::reference)
                        .distinct()
                        .collect(Collectors.joining("; ")));
    }

    /** The rule behind the row, in words. */
    public Dataset<F> rule(String name, String label) {
        return field(name, label, Heading.Type.TEXT, row -> row.fact().rule().text());
    }

    public Dataset<F> footnote(String text) {
        return declared(declaration.withFootnote(text));
    }

    public Dataset<F> slow() {
        return declared(declaration.slow());
    }

    public Dataset<F> needs(StudyValue<?, ?> value) {
        return declared(declaration.needing(value));
    }

    public Dataset<F> drawnAs(Figure figure) {
        return declared(declaration.drawnAs(figure));
    }

    @Override
    public Dataset<F> declared(Declaration changed) {
        return new Dataset<>(changed, facts, fields);
    }

    private Dataset<F> field(String name, String label, Heading.Type type, Function<SubjectFact<F>, String> text) {
        return new Dataset<>(
                declaration,
                facts,
                Declaration.append(fields, new Field<>(new Heading.Column(name, label, type), text)));
    }

    private static String format(@Nullable Object value) {
        if (value instanceof Optional<?> optional) {
            return format(optional.orElse(null));
        } else if (value instanceof OptionalDouble optional) {
            return optional.isPresent() ? format(optional.getAsDouble()) : "";
        } else if (value instanceof OptionalInt optional) {
            return optional.isPresent() ? format(optional.getAsInt()) : "";
        } else if (value instanceof Double number) {
            return Double.isFinite(number) ? Numbers.text(number) : "";
        } else if (value instanceof BigDecimal number) {
            return Numbers.text(number);
        }
        return value == null ? "" : value.toString();
    }
}
