package org.trialstream.events;

import java.util.Objects;

/** This release. */
public final class Software {
    public static final String VERSION =
            Objects.requireNonNullElse(Software.class.getPackage().getImplementationVersion(), "unpackaged");

    private Software() {}
}
