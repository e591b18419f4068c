package org.trialstream.analysis;

import java.util.Collection;
import java.util.List;
import org.trialstream.sdtm.SdtmRecord;

/**
 * Something odd in a subject's data. It closes by itself once the derivation no longer reports it.
 *
 * @param check a stable name for the kind of issue, such as {@code ae-ends-before-start}
 * @param problem what is wrong
 * @param handling what the analysis did about it
 * @param records references such as "AE 3"
 */
public record DataIssue(String check, String problem, String handling, List<String> records) {
    public static DataIssue of(String check, String problem, String handling, SdtmRecord... records) {
        return of(check, problem, handling, List.of(records));
    }

    public static DataIssue of(String check, String problem, String handling, Collection<SdtmRecord> records) {
        return new DataIssue(
                check,
                problem,
                handling,
                records.stream().map(SdtmRecord::reference).distinct().toList());
    }
}
