package org.trialstream.runtime.database;

/** The database refused or could not be reached. The transaction was rolled back. */
public final class DatabaseException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public DatabaseException(Exception cause) {
        super(cause);
    }
}
