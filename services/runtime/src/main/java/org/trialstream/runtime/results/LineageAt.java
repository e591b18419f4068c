package org.trialstream.runtime.results;

import org.trialstream.events.Lineage;

/** @param revision whose records the facts name */
public record LineageAt(long revision, Lineage lineage) {}
