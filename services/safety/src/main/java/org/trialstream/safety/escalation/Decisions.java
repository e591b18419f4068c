package org.trialstream.safety.escalation;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.BetaDistribution;
import org.trialstream.plan.dosefinding.DecisionTable;
import org.trialstream.plan.dosefinding.Escalation;
import org.trialstream.sdtm.Numbers;
import org.trialstream.statistics.Rounding;

/** The decision for each count of subjects and DLTs at a level, under mTPI, BOIN or 3+3. */
public record Decisions(Escalation plan) {
    private static final double TIE = 1e-9;
    private static final int USUAL_COLUMNS = 12;

    /** The posterior probability of each interval, divided by its length. */
    record UnitMasses(double under, double within, double over) {}

    /** A printed table governs wherever it has a cell. */
    public Decision governing(Tally tally) {
        return printed(tally).orElseGet(() -> computed(tally));
    }

    public Optional<Decision> printed(Tally tally) {
        return plan.table()
                .flatMap(table -> table.cell(tally.subjects(), tally.dlts()))
                .map(Decision::of);
    }

    public Decision computed(Tally tally) {
        return switch (plan.design()) {
            case MTPI -> mtpi(tally);
            case BOIN -> boin(tally);
            case THREE_PLUS_THREE -> threePlusThree(tally);
            case TITE_CRM -> Decision.NONE;
        };
    }

    /** The cells to show, by DLTs and then subjects. */
    public List<Tally> cells() {
        int from = plan.table().map(DecisionTable::from).orElse(plan.smallestCohort());
        int usual = plan.design() == Escalation.Design.THREE_PLUS_THREE
                ? 6
                : Math.min(30, plan.stop().atMtd().orElse(USUAL_COLUMNS));
        int to = plan.table().map(DecisionTable::to).orElse(Math.max(from, usual));
        return IntStream.range(0, plan.table().map(table -> table.rows().size()).orElse(to + 1))
                .boxed()
                .flatMap(dlts ->
                        IntStream.rangeClosed(Math.max(from, dlts), to).mapToObj(subjects -> new Tally(subjects, dlts)))
                .toList();
    }

    /** The printed decisions that the stated design does not give. */
    public List<Tally> differences() {
        return cells().stream()
                .filter(cell -> printed(cell)
                        .filter(decision -> decision != Decision.NONE
                                && !computed(cell).letter().contains(decision.letter()))
                        .isPresent())
                .toList();
    }

    public String method() {
        return switch (plan.design()) {
            case MTPI ->
                "mTPI with target " + number(plan.target()) + ", interval " + number(plan.lower()) + " to "
                        + number(plan.upper()) + exclusion();
            case BOIN ->
                "BOIN with target " + number(plan.target()) + ", escalating at a rate up to "
                        + number(escalationBoundary()) + " and de-escalating from " + number(deEscalationBoundary())
                        + exclusion();
            case THREE_PLUS_THREE -> "3+3";
            case TITE_CRM -> "TITE-CRM with target " + number(plan.target());
        };
    }

    BetaDistribution posterior(Tally tally) {
        return new BetaDistribution(
                null, plan.prior().get(0) + tally.dlts(), plan.prior().get(1) + tally.subjects() - tally.dlts(), 1e-10);
    }

    double aboveTarget(Tally tally) {
        return 1 - posterior(tally).cumulativeProbability(plan.target());
    }

    UnitMasses unitMasses(Tally tally) {
        double below = posterior(tally).cumulativeProbability(plan.lower());
        double upTo = posterior(tally).cumulativeProbability(plan.upper());
        return new UnitMasses(
                below / plan.lower(), (upTo - below) / (plan.upper() - plan.lower()), (1 - upTo) / (1 - plan.upper()));
    }

    double escalationBoundary() {
        return boundary(plan.lower(), plan.target());
    }

    double deEscalationBoundary() {
        return boundary(plan.target(), plan.upper());
    }

    private Decision mtpi(Tally tally) {
        if (aboveTarget(tally) > plan.exclusion()) {
            return Decision.UNACCEPTABLE;
        }
        UnitMasses mass = unitMasses(tally);
        double top = Math.max(mass.within(), Math.max(mass.under(), mass.over())) - TIE;
        if (mass.over() >= top) {
            return mass.within() >= top ? Decision.STAY_OR_DE_ESCALATE : Decision.DE_ESCALATE;
        } else if (mass.within() >= top) {
            return mass.under() >= top ? Decision.ESCALATE_OR_STAY : Decision.STAY;
        }
        return Decision.ESCALATE;
    }

    private Decision boin(Tally tally) {
        if (tally.subjects() >= 3 && aboveTarget(tally) > plan.exclusion()) {
            return Decision.UNACCEPTABLE;
        } else if (tally.rate() >= deEscalationBoundary()) {
            return Decision.DE_ESCALATE;
        }
        return tally.rate() <= escalationBoundary() ? Decision.ESCALATE : Decision.STAY;
    }

    private static Decision threePlusThree(Tally tally) {
        if (tally.dlts() >= 2) {
            return tally.subjects() <= 6 || 3 * tally.dlts() >= tally.subjects()
                    ? Decision.UNACCEPTABLE
                    : Decision.STAY;
        }
        return tally.subjects() >= 3 + 3 * tally.dlts() ? Decision.ESCALATE : Decision.STAY;
    }

    /** The observed rate at which two true rates are equally likely. */
    private static double boundary(double low, double high) {
        return Math.log((1 - low) / (1 - high)) / Math.log(high * (1 - low) / (low * (1 - high)));
    }

    private String exclusion() {
        return ", prior Beta(" + number(plan.prior().get(0)) + ", "
                + number(plan.prior().get(1)) + ") and exclusion above " + number(plan.exclusion());
    }

    private static String number(double value) {
        return Numbers.canonical(Rounding.text(value, 3));
    }
}
