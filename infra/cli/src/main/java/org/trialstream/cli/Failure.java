package org.trialstream.cli;

/** Ends a command with a message and no stack trace. */
public final class Failure extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final int status;

    private Failure(int status, String message) {
        super(message);
        this.status = status;
    }

    public static Failure usage(String message) {
        return new Failure(2, message);
    }

    public static Failure other(String message) {
        return new Failure(1, message);
    }

    int status() {
        return status;
    }
}
