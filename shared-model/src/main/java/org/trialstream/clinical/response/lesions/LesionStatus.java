package org.trialstream.clinical.response.lesions;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trialstream.clinical.response.Response;

/**
 * The state of the disease at one time point.
 *
 * @param burden the target sum; under irRECIST with the new measurable lesions. Empty where there is nothing to sum
 * @param target empty without target lesions
 * @param nonTarget empty without non-target lesions
 * @param newLesions the ids of those that count as present
 * @param notes the special rules that applied
 */
public record LesionStatus(
        Optional<Burden> burden,
        Optional<Response> target,
        Optional<Response> nonTarget,
        List<String> newLesions,
        List<String> notes) {

    /** RECIST 1.1's table of overall responses. */
    public Response overall() {
        return newLesions.isEmpty() ? withoutNewLesions() : Response.PD;
    }

    Response withoutNewLesions() {
        Response others = nonTarget.orElse(Response.CR);
        if (target.isEmpty() || others == Response.PD) {
            return nonTarget.orElse(Response.NE);
        }
        return target.get() == Response.CR && others != Response.CR ? Response.PR : target.get();
    }

    /** The arithmetic in words. */
    public String describe() {
        return Stream.concat(
                        Stream.of(
                                "Target: " + target.map(Response::id).orElse("none")
                                        + burden.map(sum -> " (" + sum.describe() + ")")
                                                .orElse(""),
                                "Non-target: " + nonTarget.map(Response::id).orElse("none"),
                                "New lesions: " + (newLesions.isEmpty() ? "none" : String.join(", ", newLesions))),
                        notes.stream())
                .collect(Collectors.joining(". ", "", "."));
    }
}
