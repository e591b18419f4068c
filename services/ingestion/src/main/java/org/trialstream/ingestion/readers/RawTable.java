package org.trialstream.ingestion.readers;

import java.io.IOException;
import java.util.List;

/**
 * One table of a file as text, whatever the format. It can be read more than once.
 *
 * @param source what messages call it
 * @param name the file's, member's or sheet's
 */
public record RawTable(String source, String name, Style style, Rows rows) {
    /** The file's name gives the domain, unless the file holds several tables or came without a name. */
    static RawTable within(DataFile file, String member, int members, Style style, Rows rows) {
        return members == 1 && !file.name().equals(Transfer.UNNAMED)
                ? new RawTable(file.name(), file.stem(), style, rows)
                : new RawTable(file.name() + ", " + Variables.quoted(member), member, style, rows);
    }

    public enum Style {
        /** The format itself says which the columns are. */
        TYPED,
        /** Laid out by people: a title may stand above the names, and labels below them. */
        SHEET,
        /** Delimited text, laid out likewise, in which every row must be whole. */
        TEXT,
        /** The same with semicolons, which is how it is written where the decimal mark is a comma. */
        SEMICOLON_TEXT
    }

    @FunctionalInterface
    public interface Rows {
        /** Gives the names as a row like the others. */
        void read(Sink sink) throws IOException;
    }

    @FunctionalInterface
    public interface Sink {
        void row(long line, List<String> cells);
    }
}
