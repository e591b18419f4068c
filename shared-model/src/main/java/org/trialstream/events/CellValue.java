package org.trialstream.events;

import org.trialstream.sdtm.Numbers;

/** What a cell holds. */
public sealed interface CellValue {
    /** As in a CSV file: unrounded, and empty where it cannot be estimated. */
    String text();

    record Numeric(double number) implements CellValue {
        public Numeric {
            if (!Double.isFinite(number)) {
                throw new IllegalArgumentException("A cell cannot hold " + number);
            }
            number = number == 0 ? 0 : number;
        }

        @Override
        public String text() {
            return Numbers.text(number);
        }
    }

    /** A date or a decision in words. */
    record Words(@Override String text) implements CellValue {}

    record NotEstimable(String reason) implements CellValue {
        @Override
        public String text() {
            return "";
        }
    }
}
