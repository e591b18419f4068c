package org.trialstream.reporting.report;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.trialstream.events.Heading;

/**
 * A numbered report, ready for any format.
 *
 * @param basis which data it shows, in words
 * @param outputs the same results, unrounded
 */
public record Report(String study, String basis, List<Exhibit> exhibits, List<StudyOutput> outputs) {
    public static final int LISTING_ROWS = 300;

    /** Tables and figures by area, then the listings, then the data issues. Datasets are exported on their own. */
    public static Report of(
            String study, String basis, List<StudyOutput> outputs, Numbering numbering, int listingRows) {
        List<StudyOutput> shown = Stream.concat(
                        outputs.stream()
                                .filter(output -> !numbering.of(output.id()).isEmpty()
                                        || (outputs.size() == 1
                                                && output.heading().kind() == Heading.Kind.DATASET))
                                .sorted(Comparator.comparing(
                                        output -> output.heading().kind() == Heading.Kind.LISTING)),
                        DataIssues.merged(outputs).stream())
                .toList();
        return new Report(
                study,
                basis,
                shown.stream()
                        .map(output -> Exhibit.of(output, numbering.of(output.id()), listingRows))
                        .toList(),
                shown);
    }
}
