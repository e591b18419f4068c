package org.trialstream.runtime.kafka;

import jakarta.enterprise.inject.Default;
import jakarta.inject.Singleton;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Readiness;

/** The process is ready once each of its consumers has joined its group. */
@Readiness
@Default
@Singleton
public class Subscriptions implements HealthCheck {
    private final Map<String, Boolean> joined = new ConcurrentHashMap<>();

    public void expect(String consumer) {
        joined.putIfAbsent(consumer, false);
    }

    public void joined(String consumer) {
        joined.put(consumer, true);
    }

    @Override
    public HealthCheckResponse call() {
        var response = HealthCheckResponse.named("consumers joined").status(!joined.containsValue(false));
        joined.forEach(response::withData);
        return response.build();
    }
}
