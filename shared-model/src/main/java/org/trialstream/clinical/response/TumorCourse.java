package org.trialstream.clinical.response;

import java.util.List;
import java.util.Optional;

/**
 * A subject's tumor assessments under one {@link Reading}.
 *
 * @param assessments by date, one a day at most, with those that are NE or follow progression or new therapy
 * @param progression the first, whatever new therapy came before it
 */
public record TumorCourse(Baseline baseline, List<Assessment> assessments, Optional<Progression> progression) {}
