package org.trialstream.events;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Arrays;
import java.util.Optional;
import org.trialstream.plan.binding.Scalars;

/** The services that derive results, in the order of a report. */
public enum Service {
    REPORTING,
    EXPOSURE,
    TUMOR_RESPONSE,
    SURVIVAL,
    SAFETY;

    @JsonValue
    public String id() {
        return Scalars.spelling(this);
    }

    public static Optional<Service> withId(String id) {
        return Arrays.stream(values())
                .filter(service -> service.id().equals(id))
                .findFirst();
    }
}
