package org.trialstream.survival.comparisons;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.trialstream.statistics.Cox;
import org.trialstream.statistics.LogRank;
import org.trialstream.survival.endpoints.Outcome;

/** One arm against the control, on those two arms' subjects alone. */
public record Comparison(List<Stratified> arm, List<Stratified> control) {
    public LogRank logRank() {
        return LogRank.of(
                both((one, group) -> new LogRank.Observation(one.outcome().time(), group, one.stratum())), 2);
    }

    public double p(int sides) {
        return sides == 1 ? logRank().oneSidedP() : logRank().twoSidedP();
    }

    public Cox.Fit cox(Cox.Ties ties) {
        return Cox.fit(observations(), 1, ties);
    }

    /** With the arm and the arm times the logarithm of the time in days. */
    Cox.Fit coxWithTime(Cox.Ties ties) {
        return Cox.fitWithTimeInteraction(observations(), 1, ties, Math::log);
    }

    public List<LocalDate> eventDates() {
        return both((one, group) -> one.outcome()).stream()
                .filter(Outcome::isEvent)
                .map(Outcome::date)
                .toList();
    }

    /** Why a fit has no estimate. */
    public String why(Cox.Fit fit) {
        return obstacle().or(fit::failure).orElse("The data do not allow an estimate.");
    }

    public String whyNoLogRank() {
        return obstacle()
                .orElse("At no event were subjects of both arms at risk in its stratum, so the test has no variance.");
    }

    private Optional<String> obstacle() {
        if (arm.isEmpty() || control.isEmpty()) {
            return Optional.of("One of the two arms has no subjects.");
        }
        return eventDates().isEmpty() ? Optional.of("There are no events.") : Optional.empty();
    }

    private List<Cox.Observation> observations() {
        return both((one, group) -> new Cox.Observation(one.outcome().time(), one.stratum(), List.of((double) group)));
    }

    private <T> List<T> both(BiFunction<Stratified, Integer, T> observation) {
        return Stream.concat(
                        arm.stream().map(one -> observation.apply(one, 1)),
                        control.stream().map(one -> observation.apply(one, 0)))
                .toList();
    }
}
