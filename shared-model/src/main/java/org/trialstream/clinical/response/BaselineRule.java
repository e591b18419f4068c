package org.trialstream.clinical.response;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.trialstream.analysis.DataIssue;
import org.trialstream.analysis.Derivation;
import org.trialstream.analysis.Subject;
import org.trialstream.clinical.Dated;
import org.trialstream.clinical.Timeline;
import org.trialstream.clinical.response.lesions.BaselineLesions;
import org.trialstream.clinical.response.lesions.Read;
import org.trialstream.plan.response.BaselineSettings;
import org.trialstream.plan.response.Evaluator;
import org.trialstream.plan.response.ResponseSettings;
import org.trialstream.sdtm.PartialDate;
import org.trialstream.sdtm.SdtmRecord;

/** Judges the baseline of the accepted reader. With reported responses, the other evaluator's lesions may stand in. */
record BaselineRule(Evaluator evaluator) implements Derivation<Baseline> {

    @Override
    public Baseline derive(Subject subject) {
        boolean reported = subject.plan().response().source() == ResponseSettings.Source.REPORTED;
        Optional<Read> read = Stream.concat(
                        Stream.of(evaluator), reported ? Arrays.stream(Evaluator.values()) : Stream.empty())
                .flatMap(whose -> Read.ofBaseline(subject, whose).stream())
                .findFirst();
        if (read.isPresent()) {
            return BaselineLesions.judge(subject, read.get());
        }
        if (isAssumed(subject)) {
            subject.records("RS").stream()
                    .limit(1)
                    .forEach(record -> subject.report(DataIssue.of(
                            "baseline-not-checked",
                            "The study has no lesion data (TU, TR), so the baseline cannot be checked.",
                            "It is taken as adequate, with measurable disease, until the study has some."
                                    + " If it never will, set response.baseline.required to false.",
                            record)));
        }
        BaselineSettings settings = subject.plan().response().baseline();
        Optional<LocalDate> start = subject.get(Timeline.START).map(Dated::date);
        List<SdtmRecord> atBaseline = subject.records("RS").stream()
                .filter(record -> record.occurred()
                        && record.date("RSDTC")
                                .filter(PartialDate::hasMonth)
                                .flatMap(date -> start.map(day -> !date.latest().isAfter(day)))
                                .orElse(false))
                .toList();
        boolean anyWillDo = settings.windowDays().isEmpty() && !settings.everyLesion() && !settings.needsCtOrMri();
        if (!settings.required() || isAssumed(subject) || (anyWillDo && !atBaseline.isEmpty())) {
            return new Baseline(Optional.empty(), Baseline.Disease.UNKNOWN, Optional.empty(), atBaseline);
        }
        if (start.isPresent()) {
            subject.report(BaselineLesions.inadequate("No lesion is recorded at baseline.", List.of()));
        }
        return new Baseline(
                Optional.of("No lesion is recorded at baseline."),
                Baseline.Disease.UNKNOWN,
                Optional.empty(),
                List.of());
    }

    /** Lesions that nobody sends say nothing of any one subject's baseline, so reported responses stand as given. */
    static boolean isAssumed(Subject subject) {
        ResponseSettings settings = subject.plan().response();
        return settings.source() == ResponseSettings.Source.REPORTED
                && settings.baseline().required()
                && !subject.isSentInStudy("TU")
                && !subject.isSentInStudy("TR");
    }
}
