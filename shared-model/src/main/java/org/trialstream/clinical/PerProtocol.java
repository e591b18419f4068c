package org.trialstream.clinical;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.trialstream.analysis.DataIssue;
import org.trialstream.analysis.Derivation;
import org.trialstream.analysis.Population;
import org.trialstream.analysis.Subject;
import org.trialstream.plan.AnalysisSetSettings;
import org.trialstream.sdtm.PartialDate;
import org.trialstream.sdtm.SdtmRecord;

/** The per-protocol set: treated for the plan's first cycles, with no excluding deviation in them. */
public final class PerProtocol {
    /** The DV records that take the subject out of the set. */
    public static final Derivation<List<SdtmRecord>> EXCLUSIONS = PerProtocol::exclusions;

    public static final Population SET = AnalysisSets.SAFETY.where(
            "Per-protocol set",
            subject -> hasEnoughCycles(subject) && subject.get(EXCLUSIONS).isEmpty());

    private PerProtocol() {}

    public static boolean hasEnoughCycles(Subject subject) {
        int cycles = subject.plan().analysisSets().perProtocol().cycles();
        return cycles == 1 || FirstCycle.begins(subject, cycles).isPresent();
    }

    private static List<SdtmRecord> exclusions(Subject subject) {
        AnalysisSetSettings.PerProtocolRule rule = subject.plan().analysisSets().perProtocol();
        List<SdtmRecord> excluding = subject.records("DV").stream()
                .filter(record -> rule.excludedBy().stream().anyMatch(entry -> entry.allHold(record)))
                .toList();
        if (excluding.isEmpty()) {
            return excluding;
        }
        // A cycle that no other follows lasts as long as planned.
        LocalDate over = FirstCycle.begins(subject, rule.cycles() + 1)
                .or(() -> FirstCycle.begins(subject, rule.cycles())
                        .map(day -> day.plusDays(subject.plan().safety().cycleDays())))
                .orElse(LocalDate.MAX);
        return excluding.stream()
                .filter(record -> mayPrecede(subject, record, over))
                .toList();
    }

    private static boolean mayPrecede(Subject subject, SdtmRecord deviation, LocalDate over) {
        Optional<PartialDate> date = deviation.date("DVSTDTC");
        boolean possible = date.map(known -> known.earliest().isBefore(over)).orElse(true);
        if (possible && date.filter(known -> known.latest().isBefore(over)).isEmpty()) {
            subject.report(DataIssue.of(
                    "deviation-date-unclear",
                    "The date does not tell in which cycle the deviation happened.",
                    "It excludes the subject from the per-protocol set.",
                    deviation));
        }
        return possible;
    }
}
