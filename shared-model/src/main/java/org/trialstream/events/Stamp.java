package org.trialstream.events;

/**
 * Says who published results, and how new they are. Of two stamps of one service and lane, the one with the higher
 * generation is newer, and within a generation the one with the higher revision.
 *
 * @param generation rises whenever the service starts on the study afresh and publishes all its results again
 */
public record Stamp(String study, String cut, Service service, Lane lane, long generation, long revision) {
    public static final String LIVE = "live";

    public boolean isNewerThan(Stamp other) {
        return generation != other.generation ? generation > other.generation : revision > other.revision;
    }

    public boolean live() {
        return cut.equals(LIVE);
    }
}
