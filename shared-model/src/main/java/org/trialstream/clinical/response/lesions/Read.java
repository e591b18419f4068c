package org.trialstream.clinical.response.lesions;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.trialstream.analysis.Subject;
import org.trialstream.clinical.response.Reader;
import org.trialstream.plan.response.Evaluator;
import org.trialstream.sdtm.SdtmRecord;

/**
 * One reader's lesions and evaluations of a subject.
 *
 * @param baseline each lesion's last finding before treatment, dated by the first and last of those scans
 */
public record Read(String reader, List<Lesion> lesions, Optional<Evaluation> baseline, List<Evaluation> followUps) {

    /** The read that stands for the evaluator's baseline: the accepted one, else the preferred one, else the first. */
    public static Optional<Read> ofBaseline(Subject subject, Evaluator evaluator) {
        String preferred =
                subject.plan().response().assessments().preferredReader().orElse("");
        return subject.get(new LesionReads(evaluator)).stream()
                .filter(read -> read.lesions().stream().anyMatch(lesion -> lesion.role() != Lesion.Role.NEW))
                .min(Comparator.comparing((Read read) -> !Reader.of(read.reader(), read.baselineRecords())
                                .isAccepted())
                        .thenComparing(read -> !read.reader().equalsIgnoreCase(preferred)));
    }

    public List<Lesion> lesions(Lesion.Role role) {
        return lesions.stream().filter(lesion -> lesion.role() == role).toList();
    }

    public Finding atBaseline(Lesion lesion) {
        return baseline.map(evaluation -> evaluation.of(lesion)).orElse(Finding.NONE);
    }

    public List<SdtmRecord> baselineRecords() {
        return baseline.map(Evaluation::records).orElse(List.of());
    }

    /** Over the targets that were measured; empty where none was. */
    public Optional<BigDecimal> baselineSum() {
        return lesions(Lesion.Role.TARGET).stream()
                .flatMap(lesion -> atBaseline(lesion).size().stream())
                .reduce(BigDecimal::add);
    }

    public boolean hasCompleteBaselineSum() {
        return lesions(Lesion.Role.TARGET).stream()
                .allMatch(lesion -> atBaseline(lesion).size().isPresent());
    }
}
