package org.trialstream.tumorresponse.bestresponse;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.trialstream.analysis.Cells;
import org.trialstream.analysis.Group;
import org.trialstream.analysis.Section;
import org.trialstream.analysis.Table;
import org.trialstream.analysis.shapes.Category;
import org.trialstream.analysis.shapes.Measure;
import org.trialstream.analysis.shapes.Statistic;
import org.trialstream.clinical.response.BestResponse;
import org.trialstream.clinical.response.NotEvaluable;
import org.trialstream.clinical.response.Reading;
import org.trialstream.clinical.response.Response;
import org.trialstream.plan.Plan;
import org.trialstream.plan.binding.Scalars;
import org.trialstream.plan.response.BestResponseSettings;
import org.trialstream.plan.response.Criteria;
import org.trialstream.plan.response.ResponseSettings;
import org.trialstream.plan.response.ResponseTableSettings;

/** The tables of one reading's best responses. */
record BestResponseTables(Plan plan, Reading reading) {
    private record Outcome(Response response, boolean controlled) {}

    Table<?> asPlanned() {
        return counts("bor", rules().confirmed());
    }

    Table<?> byOtherDefinition() {
        return counts(rules().confirmed() ? "bor-unconfirmed" : "bor-confirmed", !rules().confirmed());
    }

    Table<NotEvaluable> reasons() {
        return Table.of(
                "bor-ne-reasons" + reading.suffix(plan),
                "Reasons for a best response of NE (" + reading.title() + ")",
                Rates.population(plan, reading),
                subject -> {
                    BestResponse best = subject.get(reading.best());
                    return best.reason().map(best::fact).stream().toList();
                },
                (section, cells) -> Category.counts(Arrays.stream(NotEvaluable.values())
                                .filter(reason -> isExpected(reason)
                                        || section.total().values().contains(reason))
                                .map(reason -> new Category<NotEvaluable>(
                                        Scalars.spelling(reason), reason.title(), reason::equals))
                                .toList())
                        .summarise(section, cells));
    }

    Table<Double> timeToResponse() {
        return Table.<Double>of(
                        "ttr" + reading.suffix(plan),
                        "Time to response (" + reading.title() + ")",
                        Rates.population(plan, reading)
                                .where(
                                        "Responders",
                                        subject -> subject.get(reading.best()).isResponder()),
                        subject -> {
                            BestResponse best = subject.get(reading.best());
                            return best
                                    .firstResponse()
                                    .map(first -> best.fact(StudyTime.months(subject, first.date())))
                                    .stream()
                                    .toList();
                        },
                        Measure.describe(
                                List.of(new Measure<Double>(
                                        "months", "Time to response (months)", 1, OptionalDouble::of)),
                                Statistic.USUAL))
                .footnote("From the start date to the first response"
                        + (rules().confirmed() ? " that was later confirmed." : "."));
    }

    private BestResponseSettings rules() {
        return plan.response().bestResponse(reading.criteria());
    }

    /** The reasons that the plan's rules can give from sound data; the others are shown only where they occur. */
    private boolean isExpected(NotEvaluable reason) {
        return switch (reason) {
            case NO_START_DATE, CONTRADICTS_BASELINE -> false;
            case INADEQUATE_BASELINE -> rules().needsAdequateBaseline();
            case EARLY_DEATH -> rules().earlyDeathDays().isPresent();
            case NO_ASSESSMENT_DEATH -> rules().earlyDeathDays().isEmpty();
            case NO_ASSESSMENT, ALL_NE -> true;
            case NEW_THERAPY -> rules().untilNewTherapy() != BestResponseSettings.NewTherapy.IGNORED;
            case SD_TOO_EARLY -> rules().stableDays() > 0;
            case PD_TOO_LATE -> rules().progressionWithinDays().isPresent();
            case PD_UNCONFIRMED -> reading.criteria() == Criteria.IRRECIST;
        };
    }

    private Table<Outcome> counts(String id, boolean confirmed) {
        int controlDays = rules().diseaseControlDays();
        return Table.<Outcome>of(
                        id + reading.suffix(plan),
                        (confirmed ? "Confirmed" : "Unconfirmed") + " best overall response (" + reading.title() + ")",
                        Rates.population(plan, reading),
                        subject -> {
                            BestResponse best = subject.get(reading.best(confirmed));
                            return List.of(best.fact(new Outcome(
                                    best.response(), best.diseaseControl().isPresent())));
                        },
                        this::summarise)
                .footnote((plan.response().source() == ResponseSettings.Source.REPORTED
                                ? "From the responses as reported."
                                : "From responses derived from the lesions.")
                        + (plan.response().lesions().pleura().isPresent()
                                ? " Pleural disease is judged by modified RECIST."
                                : ""))
                .footnote("Disease control is a response, or SD"
                        + (rules().diseaseControl().countsNonCrNonPd() ? " or non-CR/non-PD" : "")
                        + (controlDays > 0 ? " at least " + controlDays + " days after the start date." : "."))
                .footnote(Rates.footnote(plan.response().tables()));
    }

    private void summarise(Section<Outcome> section, Cells cells) {
        ResponseTableSettings settings = plan.response().tables();
        for (Response response : Response.under(reading.criteria())) {
            cells.labelRow(response.id(), response.term(reading.criteria()));
            for (Group<Outcome> group : section.groups()) {
                Group<Outcome> subjects = group.where(outcome -> outcome.response() == response);
                if (settings.categoryIntervals() && response.isResponse()) {
                    Rates.put(cells, response.id(), subjects, settings);
                } else {
                    cells.at(response.id(), subjects).countAndPercent();
                }
            }
        }
        cells.labelRow("ORR", "Objective response rate");
        section.groups()
                .forEach(group -> Rates.put(
                        cells, "ORR", group.where(outcome -> outcome.response().isResponse()), settings));
        cells.labelRow("DCR", "Disease control rate");
        section.groups().forEach(group -> Rates.put(cells, "DCR", group.where(Outcome::controlled), settings));
    }
}
