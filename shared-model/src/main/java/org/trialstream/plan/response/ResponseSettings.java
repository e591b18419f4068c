package org.trialstream.plan.response;

import org.trialstream.plan.binding.Default;

public record ResponseSettings(@Default("reported") Source source) {
    public enum Source {
        REPORTED,
        LESIONS
    }
}
