package org.trialstream.safety.escalation;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.trialstream.analysis.Analysis;
import org.trialstream.analysis.Cells;
import org.trialstream.analysis.Dataset;
import org.trialstream.analysis.Derivation;
import org.trialstream.analysis.Fact;
import org.trialstream.analysis.Group;
import org.trialstream.analysis.Output;
import org.trialstream.analysis.Population;
import org.trialstream.analysis.Section;
import org.trialstream.analysis.StudyValue;
import org.trialstream.analysis.Subject;
import org.trialstream.analysis.Table;
import org.trialstream.clinical.dlt.DltWindow;
import org.trialstream.clinical.dlt.DoseLevel;
import org.trialstream.events.Figure;
import org.trialstream.events.Service;
import org.trialstream.plan.Plan;
import org.trialstream.plan.dosefinding.Escalation;
import org.trialstream.statistics.Estimate;

/** For each escalation: the recommendation, the estimates and subjects behind it, and the design's tables or curve. */
public final class EscalationOutputs implements Analysis {
    private static final Population EVERYONE = new Population(
            "Subjects of the dose escalation",
            subject -> subject.get(Enrollee.OF).stream()
                    .findFirst()
                    .map(fact -> fact.map(
                            any -> subject.plan().arm(DoseLevel.arm(subject)).orElse(""))));

    @Override
    public Service service() {
        return Service.SAFETY;
    }

    @Override
    public List<Output<?>> outputs(Plan plan) {
        var outputs = new ArrayList<Output<?>>();
        plan.doseFinding()
                .ifPresent(settings -> settings.escalations().forEach((id, escalation) -> {
                    var standing = new StudyValue<Enrollee, Standing>(
                            EVERYONE,
                            Enrollee.OF,
                            section -> Standing.of(
                                    settings, id, escalation, section.total().values()));
                    outputs.addAll(new One(id, outputs.isEmpty() ? "" : "-" + id, escalation, standing).outputs());
                }));
        return outputs;
    }

    private record Weighted(Enrollee enrollee, OptionalDouble weight) {}

    private record One(String id, String suffix, Escalation plan, StudyValue<Enrollee, Standing> standing) {
        List<Output<?>> outputs() {
            var outputs = new ArrayList<Output<?>>();
            outputs.add(table(
                            "dose-recommendation",
                            "Dose recommendation",
                            (section, cells) ->
                                    new Recommendation(plan, section.input(standing)).write(cells, section.total()))
                    .footnote("Advice only: the committee decides, and may overrule it."));
            outputs.add(
                    table("dose-levels", "DLT rates by dose level", this::levels)
                            .footnote(
                                    isCrm()
                                            ? "The estimate is the model's rate at the posterior mean of beta, with its 90% credible interval."
                                            : "The estimate is the level's posterior mean, with its 90% credible interval. The MTD is chosen from the isotonic rates, which include late toxicities that the plan counts."));
            outputs.add(subjects());
            if (isCrm()) {
                outputs.add(
                        table("dose-toxicity", "Dose-toxicity curve, prior and posterior, with 90% bounds", this::curve)
                                .drawnAs(Figure.of(Figure.Shape.LINE, "Dose level", "DLT rate")
                                        .withYLines(plan.target())));
            } else {
                outputs.add(Table.of(
                                "dose-decisions" + suffix,
                                titled("Decision table"),
                                population(),
                                subject -> List.<Fact<Enrollee>>of(),
                                this::decisions)
                        .footnote(Decision.LEGEND)
                        .footnote("Computed as " + new Decisions(plan).method() + "."));
            }
            return outputs;
        }

        private boolean isCrm() {
            return plan.design() == Escalation.Design.TITE_CRM;
        }

        private String titled(String title) {
            return title + plan.title().map(own -> ": " + own).orElse("");
        }

        private Population population() {
            return EVERYONE.where(
                    EVERYONE.title(),
                    subject -> subject.get(Enrollee.OF).stream()
                            .anyMatch(fact -> fact.value().isIn(id)
                                    || fact.value().level().isEmpty()));
        }

        private String method() {
            return new Decisions(plan).method() + ". "
                    + (isCrm()
                            ? FollowUpWeights.note(plan)
                            : plan.table()
                                    .map(any -> "The protocol's table governs.")
                                    .orElse(""));
        }

        private Table<Enrollee> table(String name, String title, Table.Summary<Enrollee> summary) {
            return Table.of(
                            name + suffix,
                            titled(title),
                            population(),
                            Enrollee.OF,
                            summary.and((section, cells) -> section.part()
                                    .ifPresent(part -> cells.footnote(
                                            "The design uses the whole escalation, whatever the study part."))))
                    .needs(standing)
                    .footnote(method().strip());
        }

        private Group<Enrollee> at(int level, Section<Enrollee> section) {
            return section.total()
                    .where(one -> one.isIn(id) && one.participant().level() == level);
        }

        private void levels(Section<Enrollee> section, Cells cells) {
            cells.labelColumn("counted", "Subjects with a DLT, of those counted");
            cells.labelColumn("rate", "DLT rate");
            cells.labelColumn("mtd", "For the MTD");
            for (int level = 0; level < plan.levels().size(); level++) {
                LevelEstimate found = section.input(standing).levels().get(level);
                Group<Enrollee> own = at(level, section);
                String row = plan.name(level);
                cells.at(row, "treated", own).count();
                cells.at(row, "pending", own.where(one -> one.participant().pending()))
                        .count();
                put(cells.at(row, "counted", own.where(one -> one.participant().counted())), found.counted());
                String none = "Nobody has been evaluated at this level.";
                cells.at(row, "rate", isCrm() ? section.total() : own)
                        .put(found.rate(), none)
                        .put("posterior-mean", found.meanRate(), none)
                        .put("probability-above-target", found.aboveTarget(), none);
                if (!isCrm()) {
                    put(cells.at(row, "mtd", own.where(one -> one.participant().evaluable())), found.forMtd())
                            .put("isotonic", found.isotonic(), "The level is closed or untried.");
                    cells.at(row, "status", own).words("text", found.closed() ? "Closed" : "Open");
                }
            }
        }

        private static Cells.Place put(Cells.Place place, Tally tally) {
            return place.put("n", tally.dlts())
                    .put("N", tally.subjects())
                    .put("pct", 100 * tally.rate(), "No subjects.");
        }

        private void curve(Section<Enrollee> section, Cells cells) {
            Standing now = section.input(standing);
            points(
                    cells,
                    "prior",
                    Conduct.of(plan, now.weights().windowDays()).estimates(List.of()),
                    section.total().none());
            if (now.treated() > 0) {
                points(cells, "posterior", now.levels(), section.total());
            }
        }

        private void points(Cells cells, String series, List<LevelEstimate> levels, Group<Enrollee> subjects) {
            for (int level = 0; level < levels.size(); level++) {
                Estimate rate = levels.get(level).rate();
                cells.at(plan.name(level), series, subjects)
                        .put("y", rate.value())
                        .put("lower", rate.lower())
                        .put("upper", rate.upper());
            }
        }

        private void decisions(Section<Enrollee> section, Cells cells) {
            var decisions = new Decisions(plan);
            List<Tally> differing = decisions.differences();
            for (Tally cell : decisions.cells()) {
                String row = String.valueOf(cell.dlts());
                String column = String.valueOf(cell.subjects());
                cells.labelRow(row, row + " with a DLT");
                cells.labelColumn(column, "n = " + column);
                Cells.Place place = cells.at(row, column, section.total())
                        .words("decision", decisions.governing(cell).letter());
                if (differing.contains(cell)) {
                    place.words("computed", decisions.computed(cell).letter());
                }
            }
            plan.table()
                    .ifPresent(
                            any -> cells.footnote("The protocol's table governs. The computed decision is shown in the "
                                    + differing.size() + " cell(s) where it differs."));
        }

        private Dataset<Weighted> subjects() {
            Derivation<List<Fact<Weighted>>> facts = subject -> subject.get(Enrollee.OF).stream()
                    .map(fact -> fact.map(one -> new Weighted(one, weight(subject, one))))
                    .toList();
            return Dataset.listing(
                            "dose-subjects" + suffix,
                            titled("Subjects behind the dose recommendation"),
                            population(),
                            facts)
                    .text(
                            "LEVEL",
                            "Dose level",
                            row -> row.enrollee().level().map(DoseLevel::name).orElse("Unknown"))
                    .number(
                            "FUDAYS",
                            "Days of the window observed",
                            row -> row.enrollee().participant().followedDays())
                    .number(
                            "DLTDY",
                            "Day of the first DLT",
                            row -> row.enrollee().participant().dltDay())
                    .flag(
                            "LATEFL",
                            "Late toxicity",
                            row -> row.enrollee().participant().late())
                    .flag(
                            "PENDFL",
                            "Still in the window",
                            row -> row.enrollee().participant().pending())
                    .number("WEIGHT", "Weight", Weighted::weight)
                    .flag(
                            "EVALFL",
                            "DLT-evaluable",
                            row -> row.enrollee().participant().evaluable())
                    .text("EVALREAS", "Why not evaluable", row -> row.enrollee().exclusion())
                    .sources("SOURCES", "Records")
                    .needs(standing)
                    .footnote(method().strip());
        }

        private OptionalDouble weight(Subject subject, Enrollee one) {
            Participant participant = one.participant();
            if (one.level().isEmpty()) {
                return OptionalDouble.empty();
            } else if (!participant.counted()
                    || participant.isResolved(DltWindow.settings(subject).windowDays())) {
                return OptionalDouble.of(participant.counted() ? 1 : 0);
            }
            // Only subjects in the window read the study-wide value, so that a change derives no others again.
            return OptionalDouble.of(isCrm() ? subject.input(standing).weights().of(participant) : 0);
        }
    }
}
