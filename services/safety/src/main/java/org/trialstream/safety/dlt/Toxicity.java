package org.trialstream.safety.dlt;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.trialstream.analysis.Derivation;
import org.trialstream.clinical.dlt.DltWindow;
import org.trialstream.plan.dosefinding.DltSettings;
import org.trialstream.sdtm.SdtmRecord;

/**
 * An adverse event, a run of laboratory results or a gap in dosing, held against the plan's DLT criteria.
 *
 * @param day of onset, with the first dose as day 1
 * @param criterion the one that it meets or may meet, or why it meets none
 */
public record Toxicity(
        Origin origin,
        String term,
        Optional<Integer> grade,
        int day,
        boolean flagged,
        Verdict verdict,
        String criterion,
        List<SdtmRecord> sources) {
    /** Whatever is flagged, or meets or may meet a criterion, by day. */
    public static final Derivation<List<Toxicity>> SCREENED =
            subject -> Stream.concat(new Screen(subject).toxicities(), MissedDoses.of(subject))
                    .filter(one -> one.flagged() || one.verdict() != Verdict.NOT_MET)
                    .sorted(Comparator.comparingInt(Toxicity::day))
                    .toList();

    /** The adverse events after the window that count toward the MTD. */
    public static final Derivation<List<Toxicity>> LATE = subject -> {
        DltSettings settings = DltWindow.settings(subject);
        DltSettings.Late.Counts counts = settings.late().counts();
        return counts == DltSettings.Late.Counts.NONE
                ? List.of()
                : subject.get(SCREENED).stream()
                        .filter(one -> one.origin() == Origin.ADVERSE_EVENT
                                && one.day() > settings.windowDays()
                                && settings.late().reaches(one.day()))
                        .filter(one -> one.flagged()
                                || (counts == DltSettings.Late.Counts.FLAGGED_OR_CRITERIA
                                        && one.verdict() == Verdict.MET))
                        .toList();
    };

    public enum Origin {
        ADVERSE_EVENT,
        LABORATORY,
        DOSING
    }
}
