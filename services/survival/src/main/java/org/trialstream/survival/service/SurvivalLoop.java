package org.trialstream.survival.service;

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
@Identifier("trialstream-survival-changes")
public class SurvivalLoop extends ServiceLoop {
    SurvivalLoop(@DataSource("survival") AgroalDataSource schema, SurvivalStudies studies, Platform platform) {
        super(Service.SURVIVAL, schema, studies, platform);
    }

    @Incoming("survival-changes")
    @Blocking
    public void on(ConsumerRecords<String, byte[]> batch) {
        store(batch);
    }
}
