package org.trialstream.analysis;

/**
 * The rule behind a fact.
 *
 * @param id stable, such as {@code pfs.new-therapy}
 * @param text a sentence that a physician can read
 */
public record Rule(String id, String text) {}
