package org.trialstream.reporting.http;

import io.vertx.ext.web.Router;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.stream.Stream;

/** Leads from the root to the pages, and forbids them to load anything from elsewhere. */
@Singleton
public class FrontDoor {
    void install(@Observes Router router) {
        Stream.of("/", "/reporting")
                .forEach(path ->
                        router.getWithRegex(path).order(-1).handler(request -> request.redirect("/reporting/")));
        router.route("/reporting/*").order(-1).handler(request -> {
            request.response()
                    .putHeader(
                            "Content-Security-Policy",
                            "default-src 'self'; img-src 'self' data:; frame-ancestors 'none'");
            request.next();
        });
    }
}
