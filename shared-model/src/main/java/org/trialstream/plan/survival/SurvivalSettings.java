package org.trialstream.plan.survival;

public record SurvivalSettings() {}
