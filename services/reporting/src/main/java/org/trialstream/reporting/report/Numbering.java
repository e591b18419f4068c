package org.trialstream.reporting.report;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.trialstream.events.Heading;
import org.trialstream.events.Service;

/** Numbers tables, figures and listings within each area. A number holds for as long as the plan does. */
public final class Numbering {
    private final Map<String, String> numbers = new HashMap<>();

    /** @param outputs in the order of a report; their headings are enough */
    public Numbering(List<StudyOutput> outputs) {
        var counts = new HashMap<String, Integer>();
        for (StudyOutput output : outputs) {
            Heading heading = output.heading();
            if (heading.kind() != Heading.Kind.DATASET && heading.kind() != Heading.Kind.ISSUES) {
                String series = kind(heading.kind()) + " " + (heading.service().ordinal() + 1);
                numbers.put(output.id(), series + "." + counts.merge(series, 1, Integer::sum));
            }
        }
    }

    public static String area(Service service) {
        return switch (service) {
            case REPORTING -> "Study population";
            case EXPOSURE -> "Exposure and pharmacokinetics";
            case TUMOR_RESPONSE -> "Tumor response";
            case SURVIVAL -> "Survival";
            case SAFETY -> "Safety";
        };
    }

    public static String kind(Heading.Kind kind) {
        return kind.name().charAt(0) + kind.name().substring(1).toLowerCase(Locale.ROOT);
    }

    public String of(String output) {
        return numbers.getOrDefault(output, "");
    }
}
