package org.trialstream.reporting.html;

/** Builds HTML. Everything that is put into a pattern is escaped, so users' text stays text. */
public final class Html {
    private final StringBuilder text = new StringBuilder();

    /** @param markup with %s for each value */
    public Html add(String markup, Object... values) {
        int from = 0;
        for (Object value : values) {
            int at = markup.indexOf("%s", from);
            text.append(markup, from, at);
            escape(value.toString());
            from = at + 2;
        }
        text.append(markup, from, markup.length());
        return this;
    }

    @Override
    public String toString() {
        return text.toString();
    }

    private void escape(String value) {
        for (int i = 0; i < value.length(); i++) {
            char c = value.charAt(i);
            switch (c) {
                case '<' -> text.append("&lt;");
                case '>' -> text.append("&gt;");
                case '&' -> text.append("&amp;");
                case '"' -> text.append("&quot;");
                case '\'' -> text.append("&#39;");
                default -> text.append(c);
            }
        }
    }
}
