package org.trialstream.reporting.figures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.trialstream.events.Cell;
import org.trialstream.events.CellValue;
import org.trialstream.events.Figure;
import org.trialstream.events.Layout;
import org.trialstream.events.Result;
import org.trialstream.reporting.Exhibits;
import org.trialstream.reporting.report.StudyOutput;

class FiguresTest {
    private static final int THIRD = 0x009E73;
    private static final Set<Integer> FRAME = Set.of(Canvas.INK, Canvas.FAINT, Canvas.GUIDE, 0xFFFFFF);

    @ParameterizedTest
    @EnumSource(Figure.Shape.class)
    void anArmKeepsItsColourWhereTheOthersAreAbsent(Figure.Shape shape) {
        Figure figure = Figure.of(shape, "x", "y");
        List<Cell> cells = Stream.of("x", "y", "estimate", "lower", "upper", "censored")
                .map(statistic -> new Cell("f", "", "1", "", "C", statistic, new CellValue.Numeric(1)))
                .toList();
        var table = new StudyOutput(
                "f",
                Exhibits.heading(figure),
                List.of(new Result.TableSection("f", "", null, Layout.PLAIN, cells)),
                List.of());
        var dataset = new StudyOutput(
                "f",
                Exhibits.heading(figure, "USUBJID", "GROUP", "X", "Y"),
                List.of(),
                List.of(List.of("S1", "C", "1", "1")));
        for (StudyOutput output : List.of(table, dataset)) {
            assertThat(traces(Figures.draw(output).get(0)).stream()
                            .map(Drawing.Trace::colour)
                            .filter(colour -> !FRAME.contains(colour)))
                    .containsOnly(THIRD);
        }
    }

    @Test
    void aSwimmersBarIsTheTimeOnTreatmentAndNotTheTimeToDeath() {
        List<Drawing.Trace> traces = traces(Figures.draw(new StudyOutput(
                        "f",
                        Exhibits.heading(
                                Figure.of(Figure.Shape.SWIMMER, "x", "y"), "USUBJID", "GROUP", "X", "Y", "MARK"),
                        List.of(),
                        List.of(List.of("S1", "C", "2", "2", "Latest dose"), List.of("S1", "C", "10", "2", "Death"))))
                .get(0));
        ToDoubleFunction<Predicate<Drawing.Trace>> extent = which -> traces.stream()
                .filter(trace -> trace.colour() == THIRD && which.test(trace))
                .mapToDouble(trace ->
                        trace.points().get(1).x() - trace.points().get(0).x())
                .sum();

        assertThat(extent.applyAsDouble(bar -> bar.subject().equals("S1"))
                        / extent.applyAsDouble(line -> line.width() > 0))
                .isCloseTo(0.2, within(1e-9));
    }

    @Test
    void aWaterfallShowsASubjectWithNoChangeOnBothSidesOfZero() {
        List<Drawing.Trace> bars = traces(Figures.draw(new StudyOutput(
                                "f",
                                Exhibits.heading(Figure.of(Figure.Shape.BAR, "x", "y"), "USUBJID", "GROUP", "X", "Y"),
                                List.of(),
                                List.of(List.of("S1", "C", "", "0"), List.of("S2", "C", "", "-40"))))
                        .get(0))
                .stream()
                .filter(trace -> !trace.subject().isEmpty())
                .toList();
        double zero = bars.get(1).points().get(0).y();

        assertThat(bars.get(0).points()).anyMatch(corner -> corner.y() > zero).anyMatch(corner -> corner.y() < zero);
    }

    private static List<Drawing.Trace> traces(Drawing drawing) {
        return drawing.marks().stream()
                .filter(Drawing.Trace.class::isInstance)
                .map(Drawing.Trace.class::cast)
                .toList();
    }
}
