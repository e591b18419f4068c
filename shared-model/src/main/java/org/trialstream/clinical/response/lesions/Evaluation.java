package org.trialstream.clinical.response.lesions;

import java.util.List;
import java.util.Map;
import org.trialstream.clinical.response.ScanDates;
import org.trialstream.clinical.response.Visit;
import org.trialstream.sdtm.SdtmRecord;

/**
 * One reader's findings at one time point, whose scans may be spread over days.
 *
 * @param findings by lesion, with split and merged lesions under their first ids
 */
public record Evaluation(Visit visit, ScanDates dates, Map<String, Finding> findings, List<SdtmRecord> records) {
    public Finding of(Lesion lesion) {
        return findings.getOrDefault(lesion.id(), Finding.NONE);
    }
}
