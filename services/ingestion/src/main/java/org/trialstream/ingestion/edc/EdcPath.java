package org.trialstream.ingestion.edc;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Where an item stands: the subject, then the OID and repeat key of its event, its form and its item group. */
public record EdcPath(List<String> steps) implements Comparable<EdcPath> {
    /** Starts the source key of every EDC row, and of every record that is mapped from one. */
    public static final String PREFIX = "edc:";

    static final int ROW = 7;
    private static final Pattern NUMBER = Pattern.compile("\\d{1,12}");

    public static EdcPath ofSubject(String subject) {
        return new EdcPath(List.of(subject));
    }

    public static EdcPath parse(String key) {
        String[] steps = key.substring(PREFIX.length(), key.lastIndexOf('/')).split("/", -1);
        return new EdcPath(Arrays.stream(steps)
                .map(step -> step.replace("%2F", "/").replace("%25", "%"))
                .toList());
    }

    public String subject() {
        return steps.get(0);
    }

    /** Empty at a level that the path does not reach. */
    String step(int index) {
        return index < steps.size() ? steps.get(index) : "";
    }

    /** Levels that the file leaves out, such as REDCap's events, are empty. */
    EdcPath below(int index, String oid, String repeat) {
        return new EdcPath(Stream.concat(IntStream.range(0, index).mapToObj(this::step), Stream.of(oid, repeat))
                .toList());
    }

    EdcPath first(int size) {
        return new EdcPath(IntStream.range(0, size).mapToObj(this::step).toList());
    }

    boolean holds(EdcPath other) {
        return other.steps.size() >= steps.size()
                && other.steps.subList(0, steps.size()).equals(steps);
    }

    public String key() {
        return steps.stream()
                .map(step -> step.replace("%", "%25").replace("/", "%2F") + "/")
                .collect(Collectors.joining("", PREFIX, ""));
    }

    /** Repeat 10 comes after repeat 9. */
    @Override
    public int compareTo(EdcPath other) {
        return equals(other)
                ? 0
                : Comparator.comparing(EdcPath::padded)
                        .thenComparing(EdcPath::key)
                        .compare(this, other);
    }

    private String padded() {
        return NUMBER.matcher(String.join("\0", steps))
                .replaceAll(digits -> "0".repeat(12 - digits.group().length()) + digits.group());
    }
}
