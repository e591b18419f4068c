package org.trialstream.ingestion.readers;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.cfg.JsonNodeFeature;
import java.util.List;
import org.trialstream.plan.binding.Nearest;
import org.trialstream.sdtm.InputException;

/** Reads users' JSON within the limits, and words its errors. */
public final class JsonErrors {
    public static final ObjectMapper STRICT = new ObjectMapper(JsonFactory.builder()
                    .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                    .streamReadConstraints(StreamReadConstraints.builder()
                            .maxNestingDepth(Limits.NESTING)
                            .maxStringLength(10 * Limits.RECORD_CHARACTERS)
                            .maxNumberLength(100)
                            .build())
                    .build())
            .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
            .configure(JsonNodeFeature.STRIP_TRAILING_BIGDECIMAL_ZEROES, false);

    private JsonErrors() {}

    public static InputException of(String source, JsonProcessingException e) {
        String cause = String.valueOf(e.getOriginalMessage())
                .replaceAll("(?s)(,? from `| \\(start marker| \\(for |: enable `).*", "");
        return new InputException(
                source, e.getLocation() == null ? 0 : e.getLocation().getLineNr(), "not valid JSON: " + cause);
    }

    public static JsonNode tree(String source, String text) {
        try {
            return STRICT.readTree(text);
        } catch (JsonProcessingException e) {
            throw of(source, e);
        }
    }

    public static void requireKnown(String key, List<String> known, String source, long line) {
        if (!known.contains(key)) {
            throw new InputException(
                    source, line, "unknown key " + Variables.quoted(key) + ". " + Nearest.hint(key, known));
        }
    }

    /** Null and an empty list are a missing value. */
    public static String text(String name, JsonNode value, String source, long line) {
        if (value.isObject() || (value.isArray() && !value.isEmpty())) {
            throw new InputException(source, line, Variables.quoted(name) + " must be text, a number or null");
        } else if (value.isBigDecimal() && Math.abs(value.decimalValue().scale()) < 100) {
            return value.decimalValue().toPlainString();
        }
        return value.isNull() ? "" : value.asText();
    }

    public static long line(JsonParser json) {
        return json.currentTokenLocation().getLineNr();
    }
}
