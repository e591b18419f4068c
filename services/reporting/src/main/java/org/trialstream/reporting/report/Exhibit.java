package org.trialstream.reporting.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.trialstream.events.Heading;
import org.trialstream.reporting.figures.Drawing;
import org.trialstream.reporting.figures.Figures;
import org.trialstream.reporting.layout.Grid;
import org.trialstream.reporting.layout.ListingGrid;
import org.trialstream.reporting.layout.TableGrid;

/**
 * An output as it is shown, in any format.
 *
 * @param number such as "Table 4.2"; empty for what a report does not number
 * @param grid absent for a figure
 */
public record Exhibit(
        String id,
        String number,
        Heading heading,
        Optional<Grid> grid,
        List<Drawing> drawings,
        List<String> footnotes) {
    public static final String NOTHING = "No data to report.";

    private static final int LEAST_DRAWINGS = 20;
    private static final int ROWS_FOR_A_DRAWING = 15;

    /** @param listingRows a longer listing is cut off there and says so, as does a figure with a panel for each subject */
    public static Exhibit of(StudyOutput output, String number, int listingRows) {
        if (output.heading().figure() != null) {
            List<Drawing> drawings = Figures.draw(output);
            int shown = Math.min(drawings.size(), Math.max(LEAST_DRAWINGS, listingRows / ROWS_FOR_A_DRAWING));
            var footnotes = new ArrayList<>(output.footnotes());
            if (shown < drawings.size()) {
                footnotes.add(
                        0,
                        "Only the first " + shown + " of " + drawings.size() + " panels are here. Export " + output.id()
                                + " on its own for them all.");
            }
            return new Exhibit(
                    output.id(), number, output.heading(), Optional.empty(), drawings.subList(0, shown), footnotes);
        }
        return tabulated(output, number, listingRows);
    }

    /** A figure's numbers, where it is one. */
    public static Exhibit tabulated(StudyOutput output, String number, int listingRows) {
        var footnotes = new ArrayList<>(output.footnotes());
        int rows = output.rows().size();
        Grid grid = output.isSubjectLevel()
                ? ListingGrid.of(output.heading(), output.rows().subList(0, Math.min(rows, listingRows)))
                : TableGrid.of(output);
        if (rows > listingRows) {
            footnotes.add(
                    0,
                    "Only the first " + listingRows + " of " + rows + " rows are here. The dataset " + output.id()
                            + " has them all.");
        }
        List<String> reasons = grid.lines().stream()
                .flatMap(line -> line.entries().stream())
                .flatMap(List::stream)
                .map(Grid.Entry::note)
                .filter(note -> !note.isEmpty())
                .distinct()
                .toList();
        if (!reasons.isEmpty()) {
            footnotes.add(output.heading().display().notEstimable() + ": not estimable. "
                    + String.join(
                            " ",
                            reasons.stream()
                                    .flatMap(reason -> Arrays.stream(reason.split("(?<=\\.) (?=[A-Z])")))
                                    .distinct()
                                    .limit(12)
                                    .toList()));
        }
        return new Exhibit(output.id(), number, output.heading(), Optional.of(grid), List.of(), footnotes);
    }

    public String title() {
        return (number + "  " + heading.title()).strip();
    }

    public boolean isEmpty() {
        return grid.map(shown -> shown.lines().isEmpty()).orElse(drawings.isEmpty());
    }
}
