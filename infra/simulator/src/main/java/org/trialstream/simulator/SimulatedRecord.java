package org.trialstream.simulator;

import java.time.LocalDate;
import org.trialstream.sdtm.Values;

/** One SDTM record, and the day on which the site entered it. */
public record SimulatedRecord(LocalDate entered, String domain, Values values) {}
