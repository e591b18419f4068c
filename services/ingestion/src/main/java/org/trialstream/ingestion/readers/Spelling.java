package org.trialstream.ingestion.readers;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.trialstream.plan.input.InputSettings.DecimalMark;
import org.trialstream.sdtm.InputException;
import org.trialstream.sdtm.Numbers;
import org.trialstream.sdtm.Values;

/** Gives each value one spelling, so that a file as people save it reads like a clean one. */
public final class Spelling {
    private static final Pattern NA_IS_A_VALUE = Pattern.compile("USUBJID|..TESTCD|RS(ORRES|STRESC)");
    private static final Pattern WHOLE = Pattern.compile("-?\\d+[.,]0+");
    private static final Pattern COMMA = Pattern.compile("[<>=+-]{0,2} ?\\d*,\\d+([eE][+-]?\\d+)?");
    private static final Pattern GROUPED = Pattern.compile("[+-]?[1-9]\\d{0,2}(,\\d{3})+(\\.\\d+)?");
    private static final Pattern POINT_GROUPED = Pattern.compile("[+-]?[1-9]\\d{0,2}(\\.\\d{3})+,\\d+");
    private static final Pattern POINTS_ONLY = Pattern.compile("[+-]?[1-9]\\d{0,2}(\\.\\d{3})+");
    private static final Pattern SPACED = Pattern.compile("[+-]?[1-9]\\d{0,2}(\\h\\d{3})+([.,]\\d+)?");
    private static final Set<String> MISSING =
            Set.of(".", "NA", "NaN", "nan", "NULL", "null", "None", "#N/A", "N/A", "NaT");

    private final String source;
    private final Conventions conventions;
    private final List<String> names;
    private final Variables.Kind[] kinds;
    private final int[] alphabetical;

    public Spelling(String source, List<String> names, Conventions conventions) {
        this.source = source;
        this.names = names;
        this.conventions = conventions;
        kinds = names.stream().map(Variables::kind).toArray(Variables.Kind[]::new);
        alphabetical = IntStream.range(0, names.size())
                .filter(i -> !names.get(i).isEmpty())
                .boxed()
                .sorted(Comparator.comparing(names::get))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    public IncomingRecord record(String domain, long line, List<String> cells) {
        var values = new Values.Builder();
        Values.Builder sent = null;
        int characters = 0;
        for (int i : alphabetical) {
            String written = i < cells.size() ? Variables.strip(cells.get(i)) : "";
            if (!written.isEmpty()) {
                check(names.get(i), written, line);
                characters += written.length() + names.get(i).length();
                String value = respell(i, written, line);
                values.put(names.get(i), value);
                if (!value.equals(written)) {
                    sent = (sent == null ? new Values.Builder() : sent).put(names.get(i), written);
                }
            }
        }
        if (characters > Limits.RECORD_CHARACTERS) {
            throw InputException.tooLarge(
                    source, line, "the record is over " + Limits.RECORD_CHARACTERS + " characters long");
        }
        return new IncomingRecord(domain, values.build(), sent == null ? null : sent.build());
    }

    private void check(String name, String text, long line) {
        int longest = name.equals("USUBJID") ? Limits.IDENTIFIER_CHARACTERS : Limits.CELL_CHARACTERS;
        if (text.length() > longest) {
            throw InputException.tooLarge(source, line, name + " is over " + longest + " characters long");
        }
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == 0 || (Character.isSurrogate(c) && !UTF_8.newEncoder().canEncode(text))) {
                throw new InputException(source, line, name + " holds a NUL or half a character, so this is not text");
            }
        }
    }

    private String respell(int column, String text, long line) {
        String name = names.get(column);
        if (kinds[column] == Variables.Kind.CODE && MISSING.contains(text) && !name.equals("USUBJID")) {
            return "";
        } else if (text.equals("NA") && !NA_IS_A_VALUE.matcher(name).matches() && conventions.writesMissingAsNa()) {
            return "";
        }
        return switch (kinds[column]) {
            case DATE -> MISSING.contains(text) ? "" : date(name, text, line);
            case NUMBER -> isMissingNumber(text) ? "" : Numbers.canonical(decimal(name, text, line));
            case CODE -> text.endsWith("0") && WHOLE.matcher(text).matches() ? text.split("[.,]")[0] : text;
            case RESULT -> conventions.mayHaveDecimalCommas() ? decimal(name, text, line) : text;
            case TEXT -> text.indexOf('\r') < 0 ? text : text.replaceAll("\r\n?", "\n");
        };
    }

    private static boolean isMissingNumber(String text) {
        return MISSING.contains(text)
                || (text.length() == 2 && text.charAt(0) == '.' && !Character.isDigit(text.charAt(1)));
    }

    private String date(String name, String text, long line) {
        if (DateSpellings.hasShortYear(text)) {
            throw new InputException(
                    source,
                    line,
                    name + " is " + Variables.quoted(text)
                            + ", whose century and order cannot be told. Write years with four digits");
        }
        return DateSpellings.iso(
                text,
                () -> conventions
                        .dateOrder()
                        .orElseThrow(() -> new InputException(
                                source,
                                line,
                                name + " is " + Variables.quoted(text)
                                        + ", and the data do not settle whether the day or the month comes first."
                                        + " Set input.dateOrder in the plan to day-first or month-first")));
    }

    private InputException unsettled(String name, String text, long line) {
        return new InputException(
                source,
                line,
                name + " is " + Variables.quoted(text)
                        + ", which could have decimals or thousands. Set input.decimalMark in the plan to comma or point");
    }

    private String decimal(String name, String written, long line) {
        String text =
                written.length() > 4 && SPACED.matcher(written).matches() ? written.replaceAll("\\h", "") : written;
        if (text.indexOf(',') < 0) {
            boolean thousands = conventions.mayHaveDecimalCommas()
                    && POINTS_ONLY.matcher(text).matches()
                    && conventions.decimalMarkOfPoint().orElseThrow(() -> unsettled(name, text, line))
                            == DecimalMark.COMMA;
            return thousands ? text.replace(".", "") : text;
        } else if (POINT_GROUPED.matcher(text).matches()) {
            return text.replace(".", "").replace(',', '.');
        }
        boolean comma = COMMA.matcher(text).matches();
        boolean grouped = GROUPED.matcher(text).matches();
        if (comma && grouped) {
            comma = conventions.decimalMark().orElseThrow(() -> unsettled(name, text, line)) == DecimalMark.COMMA;
        }
        if (comma) {
            return text.replace(',', '.');
        }
        return grouped ? text.replace(",", "") : text;
    }
}
