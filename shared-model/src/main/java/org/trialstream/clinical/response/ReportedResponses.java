package org.trialstream.clinical.response;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.trialstream.analysis.DataIssue;
import org.trialstream.analysis.Derivation;
import org.trialstream.analysis.Subject;
import org.trialstream.clinical.Dated;
import org.trialstream.clinical.Days;
import org.trialstream.clinical.Timeline;
import org.trialstream.clinical.response.lesions.Evaluation;
import org.trialstream.clinical.response.lesions.LesionReads;
import org.trialstream.plan.response.AssessmentSettings;
import org.trialstream.plan.response.Criteria;
import org.trialstream.plan.response.Evaluator;
import org.trialstream.plan.response.ResponseSettings;
import org.trialstream.sdtm.PartialDate;
import org.trialstream.sdtm.SdtmRecord;

/** The overall responses in RS, of every reader. */
record ReportedResponses(Reading reading) implements Derivation<List<Assessment>> {
    private static final Pattern IRRECIST = Pattern.compile("IR[ -]?RECIST.*");
    private static final Pattern IRECIST = Pattern.compile("I[ -]?RECIST.*");

    private record Call(SdtmRecord record, Response response, Optional<Evaluation> scans) {}

    @Override
    public List<Assessment> derive(Subject subject) {
        List<SdtmRecord> records = subject.records("RS").stream()
                .filter(record -> belongs(subject, record))
                .toList();
        if (records.isEmpty()) {
            reportOtherReadings(subject);
            return List.of();
        }
        Optional<LocalDate> start = subject.get(Timeline.START).map(Dated::date);
        if (start.isEmpty()) {
            subject.report(DataIssue.of(
                    "response-without-start",
                    "The subject has tumor responses, but no start date.",
                    "They are not used until it is known.",
                    records));
            return List.of();
        }
        List<Call> calls = records.stream()
                .flatMap(record ->
                        response(subject, record)
                                .map(response -> new Call(record, response, scans(subject, record)))
                                .stream())
                .toList();
        List<Optional<ScanDates>> dates = ScanDates.resolve(
                subject,
                calls.stream().map(ReportedResponses::recorded).toList(),
                subject.get(new BaselineRule(reading.evaluator())).date());
        var assessments = new ArrayList<Assessment>();
        for (int i = 0; i < calls.size(); i++) {
            Call call = calls.get(i);
            dates.get(i)
                    .filter(when -> isOnStudy(subject, call, when, start.get()))
                    .ifPresent(when -> assessments.add(assessment(subject, call, when)));
        }
        return List.copyOf(assessments);
    }

    private boolean belongs(Subject subject, SdtmRecord record) {
        AssessmentSettings settings = subject.plan().response().assessments();
        if (!record.is("RSTESTCD", settings.testCodes())) {
            return false;
        }
        Optional<Evaluator> evaluator = settings.evaluatorOf(record);
        Optional<Criteria> criteria = criteriaOf(record, subject.plan().response());
        if (evaluator.isEmpty() || criteria.isEmpty()) {
            String variable = evaluator.isEmpty() ? "RSEVAL" : "RSCAT";
            subject.report(DataIssue.of(
                    "response-unassigned",
                    "The plan does not know the " + variable + " '" + record.text(variable) + "'.",
                    "The response is not used.",
                    record));
            return false;
        }
        return new Reading(evaluator.get(), criteria.get()).equals(reading);
    }

    /** Other responses beside the plan's are usual. In their place, they point to a wrong setting. */
    private void reportOtherReadings(Subject subject) {
        ResponseSettings settings = subject.plan().response();
        List<SdtmRecord> others = subject.records("RS").stream()
                .filter(record -> record.is("RSTESTCD", settings.assessments().testCodes()))
                .filter(record -> settings.assessments()
                        .evaluatorOf(record)
                        .flatMap(evaluator ->
                                criteriaOf(record, settings).map(criteria -> new Reading(evaluator, criteria)))
                        .filter(other -> !Reading.all(subject.plan()).contains(other))
                        .isPresent())
                .toList();
        if (!others.isEmpty()
                && settings.source() == ResponseSettings.Source.REPORTED
                && reading.equals(Reading.primary(subject.plan()))) {
            subject.report(DataIssue.of(
                    "response-not-in-plan",
                    "The subject has no response by " + reading.title()
                            + ", but has some that the plan does not ask for.",
                    "They are not used.",
                    others));
        }
    }

    private static Optional<Criteria> criteriaOf(SdtmRecord record, ResponseSettings settings) {
        Optional<Criteria> named = settings.assessments().categories().entrySet().stream()
                .filter(entry -> record.is("RSCAT", entry.getKey()))
                .map(Map.Entry::getValue)
                .findFirst();
        String category = record.term("RSCAT");
        if (named.isPresent()) {
            return named;
        } else if (category.isEmpty()) {
            // NE is spelled alike under all criteria, so the plan's come first.
            return Stream.concat(
                            Stream.of(Criteria.RECIST).filter(settings.criteria()::contains),
                            Stream.concat(settings.criteria().stream(), Arrays.stream(Criteria.values())))
                    .filter(criteria -> Response.parse(result(record), criteria).isPresent())
                    .findFirst()
                    .or(() -> Optional.of(settings.criteria().get(0)));
        } else if (IRRECIST.matcher(category).matches()) {
            return Optional.of(Criteria.IRRECIST);
        } else if (IRECIST.matcher(category).matches()) {
            return Optional.of(Criteria.IRECIST);
        }
        return category.contains("RECIST") ? Optional.of(Criteria.RECIST) : Optional.empty();
    }

    private static String result(SdtmRecord record) {
        return record.text(record.has("RSSTRESC") ? "RSSTRESC" : "RSORRES");
    }

    private Optional<Response> response(Subject subject, SdtmRecord record) {
        Optional<Response> response = Response.parse(result(record), reading.criteria());
        if (!record.occurred() && response.orElse(Response.NE) == Response.NE) {
            return record.has("RSDTC") ? Optional.of(Response.NE) : Optional.empty();
        } else if (response.isEmpty()) {
            subject.report(DataIssue.of(
                    "response-unknown",
                    "'" + result(record) + "' is not a response under "
                            + reading.criteria().title() + ".",
                    "The record is not used.",
                    record));
        }
        return response;
    }

    private Optional<Evaluation> scans(Subject subject, SdtmRecord record) {
        AssessmentSettings settings = subject.plan().response().assessments();
        String visit = Visit.of(record).key();
        if (settings.reportedDate() == AssessmentSettings.ReportedDate.RESPONSE || visit.isEmpty()) {
            return Optional.empty();
        }
        Optional<LocalDate> own = record.completeDate("RSDTC");
        ToIntFunction<Evaluation> distance =
                scans -> own.map(day -> Math.abs(Days.between(day, scans.dates().first())))
                        .orElse(0);
        return subject.get(new LesionReads(reading.evaluator())).stream()
                .filter(read -> read.reader().equals(record.term("RSEVALID")))
                .flatMap(read -> read.followUps().stream())
                .filter(scans -> scans.visit().key().equals(visit)
                        && scans.dates().flag().isEmpty())
                .filter(scans -> distance.applyAsInt(scans) <= settings.visitSpreadDays())
                .min(Comparator.comparingInt(distance));
    }

    private static ScanDates.Recorded recorded(Call call) {
        List<PartialDate> dates = call.scans()
                .map(scans -> scans.records().stream().flatMap(record -> record.date("--DTC").stream()))
                .orElseGet(() -> call.record().date("RSDTC").stream())
                .toList();
        return new ScanDates.Recorded(Visit.of(call.record()), dates, List.of(call.record()));
    }

    private static boolean isOnStudy(Subject subject, Call call, ScanDates dates, LocalDate start) {
        boolean after = dates.first().isAfter(start);
        if (!after && call.response() != Response.NE) {
            subject.report(DataIssue.of(
                    "response-before-start",
                    "The response is dated on or before the start date.",
                    "It is not used.",
                    call.record()));
        }
        return after;
    }

    private static Assessment assessment(Subject subject, Call call, ScanDates dates) {
        SdtmRecord record = call.record();
        // A scan is a source only where it gave a date that the response does not have.
        Stream<SdtmRecord> dating = call.scans().stream()
                .flatMap(scans -> scans.records().stream())
                .filter(scan -> !scan.completeDate("--DTC").equals(record.completeDate("RSDTC")));
        return Assessment.of(
                subject.plan(),
                Visit.of(record),
                dates,
                call.response(),
                Reader.of(record.term("RSEVALID"), List.of(record)),
                Optional.empty(),
                Stream.concat(Stream.of(record), dating).toList());
    }
}
