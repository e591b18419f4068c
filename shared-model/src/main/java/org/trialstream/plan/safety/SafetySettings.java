package org.trialstream.plan.safety;

public record SafetySettings() {}
