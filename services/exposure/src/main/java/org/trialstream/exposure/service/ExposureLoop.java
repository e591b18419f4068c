package org.trialstream.exposure.service;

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
@Identifier("trialstream-exposure-changes")
public class ExposureLoop extends ServiceLoop {
    ExposureLoop(@DataSource("exposure") AgroalDataSource schema, ExposureStudies studies, Platform platform) {
        super(Service.EXPOSURE, schema, studies, platform);
    }

    @Incoming("exposure-changes")
    @Blocking
    public void on(ConsumerRecords<String, byte[]> batch) {
        store(batch);
    }
}
