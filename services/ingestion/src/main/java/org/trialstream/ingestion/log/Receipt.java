package org.trialstream.ingestion.log;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.trialstream.ingestion.records.Difference;
import org.trialstream.ingestion.records.StoredRecord;
import org.trialstream.sdtm.Values;

/**
 * The answer to a write.
 *
 * @param changed false where the write changed nothing, and the revision is not its own
 * @param preview in a dry run, the first of the differences
 * @param notes what was left out or found missing
 */
public record Receipt(
        long revision,
        boolean changed,
        Map<String, Counts> domains,
        @Nullable List<Preview> preview,
        List<String> notes) {
    public static final String ID_REUSED = "This id was used before, for other changes. These were not applied.";

    public record Counts(long added, long edited, long renumbered, long removed) {
        static final Counts NONE = new Counts(0, 0, 0, 0);

        Counts plus(Difference difference) {
            return new Counts(
                    added + (difference instanceof Difference.Added ? 1 : 0),
                    edited + (difference instanceof Difference.Edited ? 1 : 0),
                    renumbered + (difference instanceof Difference.Renumbered ? 1 : 0),
                    removed + (difference instanceof Difference.Removed ? 1 : 0));
        }
    }

    public record Preview(
            String action,
            String domain,
            @Nullable Values before,
            @Nullable Values after) {
        static Preview of(Difference difference) {
            if (difference instanceof Difference.Added added) {
                return new Preview(
                        "added", added.record().domain(), null, added.record().values());
            } else if (difference instanceof Difference.Edited edited) {
                return new Preview(
                        "edited",
                        edited.before().domain(),
                        edited.before().values(),
                        edited.record().values());
            } else if (difference instanceof Difference.Renumbered moved) {
                return new Preview(
                        "renumbered", moved.before().domain(), moved.before().values(), moved.values());
            }
            StoredRecord gone = ((Difference.Removed) difference).before();
            return new Preview("removed", gone.domain(), gone.values(), null);
        }
    }

    static Receipt of(long revision, boolean changed) {
        return new Receipt(revision, changed, Map.of(), null, List.of());
    }
}
