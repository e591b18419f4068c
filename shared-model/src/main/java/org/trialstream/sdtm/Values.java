package org.trialstream.sdtm;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.annotation.JsonDeserialize;
import com.fasterxml.jackson.databind.annotation.JsonSerialize;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** The variables of one record, by name. An empty value and an absent variable are the same thing. */
@JsonSerialize(using = Values.ToJson.class)
@JsonDeserialize(using = Values.FromJson.class)
public final class Values implements Comparable<Values> {
    // Trial data repeat themselves. This shares the repeats; a collision or a race only costs the saving.
    private static final @Nullable String[] TEXTS = new String[1 << 16];

    private final VariableNames names;
    private final String[] texts;

    private Values(VariableNames names, String[] texts) {
        this.names = names;
        this.texts = texts;
    }

    public static Values of(Map<String, String> variables) {
        var builder = new Builder();
        variables.forEach(builder::put);
        return builder.build();
    }

    public String get(String name) {
        int at = names.placeOf(name);
        return at < 0 ? "" : texts[at];
    }

    public List<String> names() {
        return List.of(names.all());
    }

    public void forEach(BiConsumer<String, String> action) {
        for (int i = 0; i < texts.length; i++) {
            action.accept(names.all()[i], texts[i]);
        }
    }

    public Values with(String name, String text) {
        var builder = new Builder();
        forEach((other, value) -> builder.put(other, other.equals(name) ? "" : value));
        return builder.put(name, text).build();
    }

    @Override
    public int compareTo(Values other) {
        int byNames = Arrays.compare(names.all(), other.names.all());
        return byNames != 0 ? byNames : Arrays.compare(texts, other.texts);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Values values
                && Arrays.equals(texts, values.texts)
                && Arrays.equals(names.all(), values.names.all());
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(texts);
    }

    @Override
    public String toString() {
        var all = new StringJoiner(", ", "{", "}");
        forEach((name, text) -> all.add(name + "=" + text));
        return all.toString();
    }

    /** Quickest when the names come in alphabetical order. A name given twice keeps its last value. */
    public static final class Builder {
        private final List<String> names = new ArrayList<>(32);
        private final List<String> texts = new ArrayList<>(32);

        public Builder put(String name, String text) {
            if (text.isEmpty()) {
                return this;
            }
            int at = names.size();
            while (at > 0 && names.get(at - 1).compareTo(name) > 0) {
                at--;
            }
            if (at > 0 && names.get(at - 1).equals(name)) {
                texts.set(at - 1, shared(text));
            } else {
                names.add(at, name);
                texts.add(at, shared(text));
            }
            return this;
        }

        public Values build() {
            return new Values(VariableNames.of(names.toArray(String[]::new)), texts.toArray(String[]::new));
        }

        private static String shared(String text) {
            int slot = text.hashCode() & (TEXTS.length - 1);
            String known = TEXTS[slot];
            if (known != null && known.equals(text)) {
                return known;
            }
            TEXTS[slot] = text;
            return text;
        }
    }

    static final class ToJson extends JsonSerializer<Values> {
        @Override
        public void serialize(Values values, JsonGenerator json, SerializerProvider provider) throws IOException {
            json.writeStartObject();
            for (int i = 0; i < values.texts.length; i++) {
                json.writeStringField(values.names.all()[i], values.texts[i]);
            }
            json.writeEndObject();
        }
    }

    static final class FromJson extends JsonDeserializer<Values> {
        @Override
        public Values deserialize(JsonParser json, DeserializationContext context) throws IOException {
            var builder = new Builder();
            for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
                json.nextToken();
                builder.put(name, json.getText());
            }
            return builder.build();
        }
    }
}
