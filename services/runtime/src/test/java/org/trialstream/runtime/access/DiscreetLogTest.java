package org.trialstream.runtime.access;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.ConnectException;
import java.sql.SQLException;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.SimpleFormatter;
import org.junit.jupiter.api.Test;

class DiscreetLogTest {
    @Test
    void aFailureKeepsItsTypesAndStackAndLosesItsWords() {
        var failure =
                new IllegalStateException("Subject S-17", new SQLException("Key (subject)=(S-17) exists", "23505"));
        failure.addSuppressed(new NumberFormatException("S-17"));
        var record = new LogRecord(Level.SEVERE, "Request to /ingestion/v1/studies/X/records?subject=S-17 failed");
        record.setThrown(failure);

        new DiscreetLog().isLoggable(record);

        assertThat(new SimpleFormatter().format(record))
                .contains("studies/X/records failed", "IllegalStateException", "SQLSTATE 23505", "DiscreetLogTest.java")
                .doesNotContain("S-17");
    }

    @Test
    void aFailedPollIsLoggedUnlessItsConsumerWasClosed() {
        var record = new LogRecord(Level.WARNING, "SRMSG18285: Failed to poll consumer client");
        record.setThrown(new IllegalStateException("This consumer has already been closed."));
        assertThat(new DiscreetLog().isLoggable(record)).isFalse();

        record.setThrown(new IllegalStateException("Consumer is not subscribed to any topics"));
        assertThat(new DiscreetLog().isLoggable(record)).isTrue();
    }

    @Test
    void whatAnOperatorCanMendStaysReadable() {
        assertThat(DiscreetLog.describe(
                        new SQLException("No way to db:5432", "08001", new ConnectException("refused"))))
                .contains("No way to db:5432", "refused");
    }
}
