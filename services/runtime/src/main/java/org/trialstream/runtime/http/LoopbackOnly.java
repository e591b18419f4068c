package org.trialstream.runtime.http;

import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.buffer.Buffer;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.regex.Pattern;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/**
 * With no authentication every caller has every role, so only this machine may call. A web page from elsewhere could
 * still reach loopback through a browser, which gives itself away by its Host or Origin.
 */
@Singleton
public class LoopbackOnly {
    private static final Pattern LOOPBACK = Pattern.compile("(?i)(localhost|127(\\.\\d{1,3}){3}|\\[::1]|::1)(:\\d+)?");

    void install(@Observes Filters filters, @ConfigProperty(name = "quarkus.http.host") String host) {
        if (!LOOPBACK.matcher(host).matches()) {
            throw new IllegalStateException(
                    "Trialstream has no authentication, so it listens only on loopback, not on " + host);
        }
        filters.register(LoopbackOnly::check, 1000);
    }

    private static void check(RoutingContext request) {
        String host = request.request().authority() == null
                ? ""
                : request.request().authority().toString();
        String origin = request.request().getHeader("Origin");
        request.response().putHeader("X-Content-Type-Options", "nosniff");
        if (!LOOPBACK.matcher(host).matches() || (origin != null && !origin.equalsIgnoreCase("http://" + host))) {
            refuse(request, 403, "Only programs and pages of this machine may call.");
        } else if (request.request().uri().contains("%00")) {
            refuse(request, 400, "The address holds a NUL character.");
        } else {
            request.next();
        }
    }

    private static void refuse(RoutingContext request, int status, String detail) {
        request.response()
                .setStatusCode(status)
                .putHeader("Content-Type", Problems.MEDIA_TYPE)
                .end(Buffer.buffer(Problems.body(status, detail)));
    }
}
