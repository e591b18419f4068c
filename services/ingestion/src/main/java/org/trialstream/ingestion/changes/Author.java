package org.trialstream.ingestion.changes;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.jspecify.annotations.Nullable;
import org.trialstream.ingestion.readers.Limits;
import org.trialstream.sdtm.InputException;

/** Who made a revision, and why. */
public record Author(String actor, String reason) {
    public static Author of(@Nullable String actor, @Nullable String reason) {
        var author = new Author(
                actor == null || actor.isBlank() ? "anonymous" : actor.strip(), reason == null ? "" : reason.strip());
        requireText("actor", author.actor(), Limits.IDENTIFIER_CHARACTERS);
        requireText("reason", author.reason(), Limits.CELL_CHARACTERS);
        return author;
    }

    static String requireText(String name, String text, int longest) {
        if (text.length() > longest
                || text.indexOf(0) >= 0
                || !UTF_8.newEncoder().canEncode(text)) {
            throw new InputException(name, "must be text of at most " + longest + " characters");
        }
        return text;
    }
}
