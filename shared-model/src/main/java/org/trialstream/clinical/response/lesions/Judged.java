package org.trialstream.clinical.response.lesions;

import org.trialstream.clinical.response.Response;

/** An evaluation with its overall response under one set of criteria. */
record Judged(Evaluation evaluation, LesionStatus status, Response response) {}
