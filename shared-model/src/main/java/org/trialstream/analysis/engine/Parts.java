package org.trialstream.analysis.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.trialstream.analysis.Output;
import org.trialstream.analysis.Population;
import org.trialstream.analysis.Subject;
import org.trialstream.analysis.Table;
import org.trialstream.plan.Part;
import org.trialstream.plan.Plan;

/** Repeats each table for every study part, or limits an output to the part that owns it. */
final class Parts {
    private Parts() {}

    static List<Output<?>> apply(Plan plan, List<Output<?>> outputs) {
        var all = new ArrayList<Output<?>>();
        for (Output<?> output : outputs) {
            Optional<Part> owner = plan.parts().stream()
                    .filter(part -> part.isOwnerOf(output.id()))
                    .findFirst();
            if (owner.isPresent()) {
                all.add(limited(output, owner.get(), output.id()));
                continue;
            }
            all.add(output);
            if (output instanceof Table) {
                plan.parts().forEach(part -> all.add(limited(output, part, output.id() + "." + part.id())));
            }
        }
        return all;
    }

    private static Output<?> limited(Output<?> output, Part part, String id) {
        Population whole = output.declaration().population();
        Population members = whole.where(whole.title(), subject -> contains(part, whole, subject));
        return output.declared(output.declaration().limitedTo(part, id, members));
    }

    private static boolean contains(Part part, Population whole, Subject subject) {
        if (!part.where().terms().isEmpty()) {
            return subject.records("DM").stream().anyMatch(part.where()::allHold);
        }
        return subject.get(whole.membership())
                .filter(member -> part.arms().contains(member.value()))
                .isPresent();
    }
}
