package org.trialstream.clinical.response;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.trialstream.analysis.DataIssue;
import org.trialstream.analysis.Derivation;
import org.trialstream.analysis.Rule;
import org.trialstream.analysis.Subject;
import org.trialstream.clinical.Dated;
import org.trialstream.clinical.Days;
import org.trialstream.clinical.StudyEnd;
import org.trialstream.clinical.Timeline;
import org.trialstream.plan.binding.Scalars;
import org.trialstream.plan.response.BestResponseSettings;
import org.trialstream.plan.response.Criteria;
import org.trialstream.sdtm.SdtmRecord;

/** Best overall response: the first of CR, PR, SD or non-CR/non-PD, and PD that the counted assessments support, else NE. */
final class BestResponseRule {

    record AsPlanned(Reading reading) implements Derivation<BestResponse> {
        @Override
        public BestResponse derive(Subject subject) {
            return subject.get(new Stated(
                    reading,
                    subject.plan().response().bestResponse(reading.criteria()).confirmed()));
        }
    }

    record Stated(Reading reading, boolean confirmed) implements Derivation<BestResponse> {
        @Override
        public BestResponse derive(Subject subject) {
            TumorCourse course = subject.get(reading);
            return subject.get(Timeline.START)
                    .map(start -> new BestResponseRule(subject, this, course, start).best())
                    .orElseGet(() -> notEvaluable(NotEvaluable.NO_START_DATE, List.of(), List.of()));
        }
    }

    private final Subject subject;
    private final Criteria criteria;
    private final boolean confirmed;
    private final BestResponseSettings settings;
    private final TumorCourse course;
    private final Dated start;
    private final List<Assessment> onStudy;
    private final Optional<Dated> therapy;
    private final Optional<Progression> progression;
    private final List<Assessment> counted;

    private BestResponseRule(Subject subject, Stated stated, TumorCourse course, Dated start) {
        this.subject = subject;
        this.criteria = stated.reading().criteria();
        this.confirmed = stated.confirmed();
        this.settings = subject.plan().response().bestResponse(criteria);
        this.course = course;
        this.start = start;
        this.onStudy = settings.untilEndOfStudy() ? untilEndOfStudy(subject, course) : course.assessments();
        BestResponseSettings.NewTherapy until = settings.untilNewTherapy();
        this.therapy =
                until == BestResponseSettings.NewTherapy.IGNORED ? Optional.empty() : subject.get(Timeline.NEW_THERAPY);
        List<Assessment> beforeTherapy = therapy.map(begun -> onStudy.stream()
                        .filter(scan -> until.admits(scan.date(), begun.date()))
                        .toList())
                .orElse(onStudy);
        this.progression = Progressions.first(subject, criteria, beforeTherapy);
        LocalDate last = progression.map(Progression::date).orElse(LocalDate.MAX);
        this.counted = beforeTherapy.stream()
                .filter(scan -> !scan.date().isAfter(last))
                .toList();
    }

    private static List<Assessment> untilEndOfStudy(Subject subject, TumorCourse course) {
        LocalDate end = subject.get(StudyEnd.OF_STUDY).map(Dated::date).orElse(LocalDate.MAX);
        course.assessments().stream()
                .filter(scan -> scan.date().isAfter(end))
                .forEach(scan -> subject.report(DataIssue.of(
                        "scan-after-end-of-study",
                        "A tumor assessment is dated after the end of study.",
                        "It does not count for the best response.",
                        scan.sources())));
        return course.assessments().stream()
                .filter(scan -> !scan.date().isAfter(end))
                .toList();
    }

    private BestResponse best() {
        if (settings.needsAdequateBaseline() && !course.baseline().adequate()) {
            return notEvaluable(
                    NotEvaluable.INADEQUATE_BASELINE,
                    List.of(),
                    course.baseline().sources());
        }
        return response(Response.CR)
                .or(() -> response(Response.PR))
                .or(this::stable)
                .or(this::progressed)
                .orElseGet(this::notEvaluable);
    }

    private Optional<BestResponse> response(Response level) {
        List<Assessment> evidence = evidence(level);
        if (evidence.isEmpty()) {
            return Optional.empty();
        }
        String seen = level == Response.CR ? "A complete response" : "A partial response or better";
        String text = seen
                + (confirmed
                        ? " was confirmed at least " + settings.confirmation().days() + " days later,"
                        : " was seen")
                + " before progression.";
        List<Assessment> first = evidence(Response.PR);
        return Optional.of(found(
                level,
                evidence.get(0),
                first.stream().findFirst(),
                text,
                Stream.concat(first.stream(), evidence.stream()).flatMap(scan -> scan.sources().stream())));
    }

    private List<Assessment> evidence(Response level) {
        return confirmed
                ? Confirmations.first(level, counted, settings.confirmation())
                : counted.stream()
                        .filter(scan -> scan.response().compareTo(level) <= 0)
                        .limit(1)
                        .toList();
    }

    private Optional<BestResponse> stable() {
        boolean nonMeasurable = is(Baseline.Disease.NON_MEASURABLE);
        Optional<BestResponse> stable = nonMeasurable ? Optional.empty() : lasting(Response.SD);
        return is(Baseline.Disease.MEASURABLE) ? stable : stable.or(() -> lasting(Response.NON_CR_NON_PD));
    }

    private boolean is(Baseline.Disease disease) {
        return settings.categoriesFollowBaseline() && course.baseline().disease() == disease;
    }

    private Optional<BestResponse> lasting(Response level) {
        return firstFrom(settings.stableDays(), level)
                .map(scan -> found(
                        level,
                        scan,
                        Optional.empty(),
                        level.term(criteria) + " or better was seen at least " + settings.stableDays()
                                + " days after the start and before progression, with no "
                                + (confirmed ? "confirmed " : "") + "response.",
                        scan.sources().stream()));
    }

    private Optional<Assessment> firstFrom(int days, Response level) {
        return counted.stream()
                .filter(scan -> scan.response().compareTo(level) <= 0 && scan.daysAfter(start.date()) >= days)
                .findFirst();
    }

    private Optional<BestResponse> progressed() {
        if (criteria == Criteria.IRECIST && !isConfirmedByScan()) {
            return counted.stream()
                    .filter(scan -> scan.response() == Response.UPD)
                    .findFirst()
                    .filter(this::isInTime)
                    .map(scan -> found(
                            Response.UPD,
                            scan,
                            Optional.empty(),
                            "Progression was seen but not confirmed, and nothing better qualifies.",
                            scan.sources().stream()));
        }
        return progression
                .filter(found -> isInTime(found.assessment()))
                .map(first -> found(
                        Response.PD,
                        first.assessment(),
                        Optional.empty(),
                        "Progression was documented, and nothing better qualifies.",
                        first.sources().stream()));
    }

    private boolean isConfirmedByScan() {
        return progression
                .filter(found -> onStudy.stream()
                        .anyMatch(scan ->
                                scan.response() == Response.PD && scan.date().equals(found.confirmedOn())))
                .isPresent();
    }

    private boolean isInTime(Assessment scan) {
        return settings.progressionWithinDays()
                .map(days -> scan.daysAfter(start.date()) <= days)
                .orElse(true);
    }

    private BestResponse found(
            Response response,
            Assessment at,
            Optional<Assessment> firstResponse,
            String text,
            Stream<SdtmRecord> sources) {
        return new BestResponse(
                response,
                Optional.of(at.date()),
                Optional.empty(),
                firstResponse,
                diseaseControl(response, firstResponse),
                counted,
                new Rule("bor." + Scalars.spelling(response), text),
                Stream.concat(sources, Stream.of(start.source())).distinct().toList());
    }

    private Optional<Assessment> diseaseControl(Response best, Optional<Assessment> firstResponse) {
        Response level = settings.diseaseControl().countsNonCrNonPd() ? Response.NON_CR_NON_PD : Response.SD;
        if (best.compareTo(level) > 0) {
            return Optional.empty();
        }
        return Stream.concat(firstResponse.stream(), firstFrom(settings.diseaseControlDays(), level).stream())
                .min(Comparator.comparing(Assessment::date));
    }

    private BestResponse notEvaluable() {
        Optional<SdtmRecord> death = subject.get(Timeline.DEATH_RECORD);
        NotEvaluable reason = reason(death.isPresent());
        Stream<SdtmRecord> cause = switch (reason) {
            case INADEQUATE_BASELINE, CONTRADICTS_BASELINE -> course.baseline().sources().stream();
            case EARLY_DEATH, NO_ASSESSMENT_DEATH -> death.stream();
            case NEW_THERAPY -> therapy.map(Dated::source).stream();
            case NO_ASSESSMENT ->
                Stream.concat(
                                Stream.of(start),
                                course.assessments().isEmpty()
                                        ? Stream.<Dated>empty()
                                        : subject.get(StudyEnd.OF_STUDY).stream())
                        .map(Dated::source);
            default -> Stream.of(start.source());
        };
        return notEvaluable(
                reason,
                counted,
                Stream.concat(counted.stream().flatMap(scan -> scan.sources().stream()), cause)
                        .toList());
    }

    private NotEvaluable reason(boolean died) {
        if (settings.needsAdequateBaseline() && is(Baseline.Disease.NON_MEASURABLE)) {
            return NotEvaluable.INADEQUATE_BASELINE;
        } else if (diedEarly()) {
            return NotEvaluable.EARLY_DEATH;
        } else if (onStudy.isEmpty()) {
            return died && settings.earlyDeathDays().isEmpty()
                    ? NotEvaluable.NO_ASSESSMENT_DEATH
                    : NotEvaluable.NO_ASSESSMENT;
        } else if (counted.isEmpty()) {
            return NotEvaluable.NEW_THERAPY;
        } else if (counted.stream().noneMatch(Assessment::isAdequate)) {
            return NotEvaluable.ALL_NE;
        } else if (firstFrom(settings.stableDays(), Response.NON_CR_NON_PD).isPresent()) {
            return NotEvaluable.CONTRADICTS_BASELINE;
        } else if (firstFrom(0, Response.NON_CR_NON_PD).isPresent()) {
            return NotEvaluable.SD_TOO_EARLY;
        }
        return progression.isPresent() ? NotEvaluable.PD_TOO_LATE : NotEvaluable.PD_UNCONFIRMED;
    }

    private boolean diedEarly() {
        return settings.earlyDeathDays()
                .flatMap(days ->
                        subject.get(Timeline.DEATH).filter(death -> Days.between(start.date(), death.date()) < days))
                .isPresent();
    }

    private static BestResponse notEvaluable(NotEvaluable reason, List<Assessment> counted, List<SdtmRecord> sources) {
        return new BestResponse(
                Response.NE,
                counted.stream().findFirst().map(Assessment::date),
                Optional.of(reason),
                Optional.empty(),
                Optional.empty(),
                counted,
                new Rule("bor.ne." + Scalars.spelling(reason), "Not evaluable: " + reason.title() + "."),
                sources);
    }
}
