package org.trialstream.sdtm;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What the latest texts parsed to, since every analysis reads the same dates and numbers again. */
final class ParsedTexts<T> {
    private static final int SLOTS = 1 << 16;
    private static final int LONGEST_KEPT = 40;

    private record Parsed<T>(String text, Optional<T> value) {}

    private final Function<String, Optional<T>> parser;
    // A collision or a race only costs the saving.
    private final AtomicReferenceArray<@Nullable Parsed<T>> recent = new AtomicReferenceArray<>(SLOTS);

    ParsedTexts(Function<String, Optional<T>> parser) {
        this.parser = parser;
    }

    Optional<T> of(String text) {
        if (text.length() > LONGEST_KEPT) {
            return parser.apply(text);
        }
        // Short runs of digits have hashes that lie close together.
        int slot = (text.hashCode() * 0x9e3779b9) >>> 16;
        Parsed<T> known = recent.getAcquire(slot);
        if (known == null || !known.text().equals(text)) {
            known = new Parsed<>(text, parser.apply(text));
            recent.setRelease(slot, known);
        }
        return known.value();
    }
}
