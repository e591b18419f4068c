package org.trialstream.plan.exposure;

public record ExposureSettings() {}
