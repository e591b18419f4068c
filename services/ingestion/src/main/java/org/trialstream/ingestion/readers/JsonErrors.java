package org.trialstream.ingestion.readers;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.cfg.JsonNodeFeature;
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

    public static long line(JsonParser json) {
        return json.currentTokenLocation().getLineNr();
    }
}
