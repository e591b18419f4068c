package org.trialstream.ingestion.readers;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.trialstream.plan.input.InputSettings;
import org.trialstream.plan.input.InputSettings.DateOrder;
import org.trialstream.plan.input.InputSettings.DecimalMark;

/** What settles a value that could be read in two ways: the plan, and for a file, the file's other values. */
public final class Conventions {
    private static final Pattern POINT = Pattern.compile("[+-]?(0?\\.\\d+|\\d+\\.(\\d{1,2}|\\d{4,}))");
    private static final Pattern COMMA = Pattern.compile("[+-]?(0?,\\d+|[\\d.]+,(\\d{1,2}|\\d{4,}))");

    private final InputSettings settings;
    private final RawTable.Style style;
    private final Set<DateOrder> orders = EnumSet.noneOf(DateOrder.class);
    private final Set<DecimalMark> marks = EnumSet.noneOf(DecimalMark.class);
    private boolean bareMissing;
    private Runnable search = () -> {};

    /** For values that come one by one. */
    public Conventions(InputSettings settings) {
        this.settings = settings;
        style = RawTable.Style.TYPED;
    }

    /** The table is read once more, and only if a value needs it. */
    Conventions(InputSettings settings, RawTable table, List<String> names) {
        this.settings = settings;
        style = table.style();
        List<Variables.Kind> kinds = names.stream().map(Variables::kind).toList();
        search = () -> {
            try {
                table.rows()
                        .read((line, cells) -> IntStream.range(0, Math.min(kinds.size(), cells.size()))
                                .forEach(i -> note(kinds.get(i), cells.get(i))));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        };
    }

    Optional<DateOrder> dateOrder() {
        return settings.dateOrder().or(() -> only(orders));
    }

    /** For a value such as 1,500. */
    Optional<DecimalMark> decimalMark() {
        return settings.decimalMark()
                .or(() -> only(marks))
                .or(() -> hasSemicolons() && marks.isEmpty() ? Optional.of(DecimalMark.COMMA) : Optional.empty());
    }

    /** For a value such as 1.500. Only a file with semicolons may mean thousands by it. */
    Optional<DecimalMark> decimalMarkOfPoint() {
        return hasSemicolons() ? only(marks).or(settings::decimalMark) : Optional.of(DecimalMark.POINT);
    }

    boolean mayHaveDecimalCommas() {
        return hasSemicolons() || settings.decimalMark().isPresent();
    }

    /** Whether the file writes a missing number or date as NA, as R does; it then writes missing text so too. */
    boolean writesMissingAsNa() {
        if (style == RawTable.Style.TEXT || hasSemicolons()) {
            searchOnce();
        }
        return bareMissing && style != RawTable.Style.SHEET;
    }

    private boolean hasSemicolons() {
        return style == RawTable.Style.SEMICOLON_TEXT;
    }

    private <T> Optional<T> only(Set<T> found) {
        searchOnce();
        return found.size() == 1 ? found.stream().findFirst() : Optional.empty();
    }

    private void searchOnce() {
        search.run();
        search = () -> {};
    }

    private void note(Variables.Kind kind, String cell) {
        String text = Variables.strip(cell);
        bareMissing |= text.equals("NA") && (kind == Variables.Kind.DATE || kind == Variables.Kind.NUMBER);
        if (kind == Variables.Kind.DATE) {
            DateSpellings.proves(text).ifPresent(orders::add);
        } else if (kind == Variables.Kind.NUMBER && POINT.matcher(text).matches()) {
            marks.add(DecimalMark.POINT);
        } else if (kind == Variables.Kind.NUMBER && COMMA.matcher(text).matches()) {
            marks.add(DecimalMark.COMMA);
        }
    }
}
