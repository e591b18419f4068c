package org.trialstream.survival.endpoints;

import java.util.Optional;
import java.util.function.Predicate;
import org.trialstream.analysis.DataIssue;
import org.trialstream.analysis.Derivation;
import org.trialstream.analysis.Subject;
import org.trialstream.clinical.Dated;
import org.trialstream.clinical.Dosing;
import org.trialstream.clinical.Timeline;
import org.trialstream.clinical.response.Reading;
import org.trialstream.clinical.response.Response;
import org.trialstream.plan.survival.Endpoint;
import org.trialstream.sdtm.SdtmRecord;

/** Day 1 of an endpoint, for the subjects to whom it applies. */
final class Origins implements Derivation<Optional<Milestone>> {
    private final Endpoint endpoint;
    private final Reading reading;

    Origins(Endpoint endpoint, Reading reading) {
        this.endpoint = endpoint;
        this.reading = reading;
    }

    /** What to add to the title of the analysis set. */
    static String whoHasOne(Endpoint endpoint) {
        if (endpoint.subjects() == Endpoint.Subset.STABLE_DISEASE) {
            return ", best response of stable disease";
        }
        return switch (endpoint.from()) {
            case FIRST_RESPONSE, FIRST_UNCONFIRMED_RESPONSE -> ", responders";
            case MAINTENANCE -> ", subjects who had maintenance therapy";
            case START, FIRST_DOSE, FIRST_STABLE_OR_BETTER ->
                endpoint.subjects() == Endpoint.Subset.ALL ? "" : ", stable disease or better";
        };
    }

    @Override
    public Optional<Milestone> derive(Subject subject) {
        if (!isInSubset(subject)) {
            return Optional.empty();
        }
        return switch (endpoint.from()) {
            case START -> required(subject, Timeline.START);
            case FIRST_DOSE -> required(subject, Dosing.FIRST_DOSE);
            case FIRST_RESPONSE -> subject.get(reading.best()).firstResponse().map(Milestone::of);
            case FIRST_UNCONFIRMED_RESPONSE ->
                subject.get(reading.best(false)).firstResponse().map(Milestone::of);
            case FIRST_STABLE_OR_BETTER ->
                subject.get(reading.best()).firstStableOrBetter().map(Milestone::of);
            case MAINTENANCE -> endpoint.maintenance().flatMap(drugs -> maintenance(subject, drugs));
        };
    }

    private boolean isInSubset(Subject subject) {
        if (endpoint.subjects() == Endpoint.Subset.ALL) {
            return true;
        }
        Response best = subject.get(reading.best()).response();
        return best == Response.SD || (best.isResponse() && endpoint.subjects() == Endpoint.Subset.STABLE_OR_BETTER);
    }

    private static Optional<Milestone> required(Subject subject, Derivation<Optional<Dated>> date) {
        Optional<Milestone> origin = subject.get(date).map(Milestone::of);
        if (origin.isEmpty()) {
            subject.report(DataIssue.of(
                    "origin-missing",
                    "The subject is in the analysis set, but has no date from which to time events.",
                    "The subject is in no row or denominator of those times until the date arrives."));
        }
        return origin;
    }

    private static Optional<Milestone> maintenance(Subject subject, Endpoint.Maintenance drugs) {
        return lastDose(subject, dose -> dose.is("EXTRT", drugs.stops()))
                .filter(stopped -> drugs.continues().stream()
                        .allMatch(names -> lastDose(subject, dose -> dose.is("EXTRT", names))
                                .filter(last -> last.date().isAfter(stopped.date()))
                                .isPresent()));
    }

    static Optional<Milestone> lastDose(Subject subject, Predicate<SdtmRecord> wanted) {
        return Dosing.latestGiven(subject, wanted).map(Milestone::of);
    }
}
