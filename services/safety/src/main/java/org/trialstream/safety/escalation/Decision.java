package org.trialstream.safety.escalation;

import java.util.stream.Stream;

/** A cell of a decision table. */
public enum Decision {
    ESCALATE("E", "escalate"),
    STAY("S", "stay"),
    DE_ESCALATE("D", "de-escalate"),
    UNACCEPTABLE("U", "unacceptable toxicity"),
    ESCALATE_OR_STAY("E or S", "a tie, of which staying is the safer"),
    STAY_OR_DE_ESCALATE("S or D", "a tie, of which de-escalating is the safer"),
    NONE("n/a", "no decision");

    public static final String LEGEND =
            "E: escalate. S: stay. D: de-escalate. U: unacceptable; the level and those above it are closed.";

    private final String letter;
    private final String words;

    Decision(String letter, String words) {
        this.letter = letter;
        this.words = words;
    }

    static Decision of(String letter) {
        return Stream.of(values())
                .filter(one -> one.letter.equals(letter))
                .findFirst()
                .orElseThrow();
    }

    public String letter() {
        return letter;
    }

    String words() {
        return words;
    }

    boolean goesDown() {
        return this == DE_ESCALATE || this == STAY_OR_DE_ESCALATE || this == UNACCEPTABLE;
    }
}
