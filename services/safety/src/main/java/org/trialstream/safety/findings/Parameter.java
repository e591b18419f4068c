package org.trialstream.safety.findings;

import org.trialstream.analysis.Cells;

/**
 * A test, or one series of it such as standing blood pressure.
 *
 * @param key the code, with whatever keeps the series apart
 * @param unit in which limits are meant and results are summarised; empty where the test has no standard one
 * @param rank its place in tables
 */
public record Parameter(String code, String key, String name, String category, String unit, int rank, boolean graded) {
    public static final int UNRANKED = 1000;

    /** A section of a table. */
    public record Block(String name, String title, int rank) {
        public void head(Cells cells) {
            cells.title(title);
            cells.rank(rank);
        }
    }

    public Block block() {
        return new Block(key, name, rank);
    }

    /** Results in another unit get a section of their own, so that no statistic mixes units. */
    public Block block(String resultUnit) {
        String shown = " (" + (resultUnit.isEmpty() ? "no unit" : resultUnit) + ")";
        return resultUnit.equals(unit)
                ? new Block(key, unit.isEmpty() ? name : name + shown, rank)
                : new Block(key + shown, name + shown, rank);
    }
}
