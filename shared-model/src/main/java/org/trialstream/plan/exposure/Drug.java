package org.trialstream.plan.exposure;

import java.math.BigDecimal;
import java.util.Optional;

/** @param name the drug as EX.EXTRT names it */
public record Drug(String name, Optional<BigDecimal> dose, Optional<String> unit, Optional<Integer> everyDays) {}
