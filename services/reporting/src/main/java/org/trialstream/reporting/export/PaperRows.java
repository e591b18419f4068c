package org.trialstream.reporting.export;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.trialstream.reporting.layout.Grid;

/** A grid as the rows of boxes that PDF and RTF both lay out. */
record PaperRows(List<List<Box>> head, List<List<Box>> body) {
    record Box(String text, int span, boolean centred, boolean strong, int indent) {}

    static PaperRows of(Grid grid) {
        var head = new ArrayList<List<Box>>();
        head.add(Stream.concat(
                        Stream.of(new Box(grid.stub(), 1, false, true, 0)),
                        grid.bands().stream()
                                .map(band -> new Box(
                                        (band.title() + "\n" + band.detail()).strip(),
                                        band.columns().size(),
                                        !grid.listing(),
                                        true,
                                        0)))
                .toList());
        if (grid.isNested()) {
            head.add(Stream.concat(Stream.of(""), grid.bands().stream().flatMap(band -> band.columns().stream()))
                    .map(column -> new Box(column, 1, true, true, 0))
                    .toList());
        }
        return new PaperRows(
                head, grid.lines().stream().map(line -> boxes(grid, line)).toList());
    }

    private static List<Box> boxes(Grid grid, Grid.Line line) {
        var boxes = new ArrayList<Box>();
        boxes.add(new Box(
                line.label(), line.entries().isEmpty() ? grid.width() + 1 : 1, false, line.strong(), line.indent()));
        for (int band = 0; band < line.entries().size(); band++) {
            int span = grid.bands().get(band).columns().size()
                    / line.entries().get(band).size();
            line.entries()
                    .get(band)
                    .forEach(entry -> boxes.add(new Box(entry.text(), span, !grid.listing(), false, 0)));
        }
        return boxes;
    }
}
