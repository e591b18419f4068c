package org.trialstream.reporting.service;

import io.agroal.api.AgroalDataSource;
import io.quarkus.agroal.DataSource;
import io.smallrye.common.annotation.Identifier;
import io.smallrye.reactive.messaging.annotations.Blocking;
import jakarta.inject.Singleton;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.trialstream.events.Service;
import org.trialstream.runtime.loop.Platform;
import org.trialstream.runtime.loop.ServiceLoop;

/** Named for its consumer group, which is how the channel finds it as its rebalance listener. */
@Singleton
@Identifier("trialstream-reporting-changes")
public class ReportingLoop extends ServiceLoop {
    ReportingLoop(@DataSource("reporting") AgroalDataSource schema, ReportingStudies studies, Platform platform) {
        super(Service.REPORTING, schema, studies, platform);
    }

    @Incoming("reporting-changes")
    @Blocking
    public void on(ConsumerRecords<String, byte[]> batch) {
        store(batch);
    }
}
