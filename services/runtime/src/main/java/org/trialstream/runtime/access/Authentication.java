package org.trialstream.runtime.access;

import io.quarkus.security.AuthenticationException;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.vertx.http.runtime.filters.Filters;
import io.quarkus.vertx.http.runtime.security.HttpAuthenticator;
import io.quarkus.vertx.http.runtime.security.QuarkusHttpUser;
import io.vertx.core.http.HttpMethod;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;
import org.trialstream.runtime.http.Problems;

/**
 * Lets no request reach a route until its caller is known. Quarkus checks the bearer token or the session cookie; only
 * the login address ever redirects to the provider, so programs and scripts get a plain 401.
 */
@Singleton
public class Authentication {
    private static final String PAGES = "/reporting/";
    private static final String LOGIN = "/reporting/login";
    private static final String LOGOUT = "/reporting/logout";
    // Probes, metrics, and the files of the pages, which are the same for everyone.
    private static final Pattern PUBLIC = Pattern.compile(
            "/q/(health(/\\w+)?|metrics)|/(reporting/?)?|/reporting/(api/)?[\\w-]+\\.(html|js|css|yaml|json)");
    // After Quarkus has prepared to authenticate, and before any route.
    private static final int PRIORITY = 50;
    private static final int SHORTEST_KEY = 32;

    private final boolean on;

    Authentication(
            @ConfigProperty(name = "quarkus.oidc.tenant-enabled") boolean on,
            @ConfigProperty(name = "trialstream.session.key") Optional<String> sessionKey) {
        this.on = on;
        if (on && sessionKey.orElse("").length() < SHORTEST_KEY) {
            throw new IllegalStateException("TRIALSTREAM_SESSION_KEY must be a secret of at least " + SHORTEST_KEY
                    + " characters, the same in every service");
        }
    }

    public boolean isOn() {
        return on;
    }

    void install(@Observes Filters filters) {
        filters.register(this::check, PRIORITY);
    }

    private void check(RoutingContext request) {
        String path = request.normalizedPath();
        boolean reads = List.of(HttpMethod.GET, HttpMethod.HEAD)
                .contains(request.request().method());
        if (!on) {
            request.put(Caller.class.getName(), Caller.ANYONE).next();
        } else if (reads && PUBLIC.matcher(path).matches()) {
            request.next();
        } else if (reads && (path.equals(LOGIN) || path.equals(LOGOUT))) {
            signInOrOut(request, path.equals(LOGIN));
        } else {
            // Quarkus would answer a session that has ended with a redirect.
            request.remove(QuarkusHttpUser.AUTH_FAILURE_HANDLER);
            QuarkusHttpUser.getSecurityIdentity(request, null)
                    .subscribe()
                    .with(identity -> admit(request, identity, reads), failure -> refuse(request, failure));
        }
    }

    private static void admit(RoutingContext request, @Nullable SecurityIdentity identity, boolean reads) {
        String authorization = Objects.requireNonNullElse(request.request().getHeader("Authorization"), "");
        if (identity == null || identity.isAnonymous()) {
            challenge(request, "Send a bearer token, or sign in at " + LOGIN + ".");
        } else if (identity.getPrincipal().getName() == null) {
            challenge(request, "The token names nobody, so the audit trail could not.");
        } else if (!reads
                && !authorization.regionMatches(true, 0, "Bearer ", 0, 7)
                && request.request().getHeader("X-Requested-With") == null) {
            // A page from elsewhere can make a browser send the cookie, but not a header of its own.
            Problems.refuse(
                    request, 403, "A write that rests on the session cookie needs the header X-Requested-With.");
        } else {
            // The same address gives each reader another answer.
            request.addHeadersEndHandler(end -> request.response().putHeader("Cache-Control", "no-store"));
            Long expires = identity.getAttribute("quarkus.identity.expire-time");
            request.put(
                            Caller.class.getName(),
                            new Caller(
                                    identity.getPrincipal().getName(),
                                    Set.copyOf(identity.getRoles()),
                                    expires == null ? Instant.now() : Instant.ofEpochSecond(expires)))
                    .next();
        }
    }

    private static void refuse(RoutingContext request, Throwable failure) {
        if (failure instanceof AuthenticationException) {
            challenge(request, "The token or session is not valid, or has expired.");
        } else {
            Problems.refuse(request, 503, "The identity provider cannot be reached.");
        }
    }

    private static void challenge(RoutingContext request, String detail) {
        request.response().putHeader("WWW-Authenticate", "Bearer");
        Problems.refuse(request, 401, detail);
    }

    /** Quarkus itself answers where it fails: that is how it redirects to and from the provider. */
    private static void signInOrOut(RoutingContext request, boolean in) {
        QuarkusHttpUser.getSecurityIdentity(request, null)
                .subscribe()
                .with(
                        identity -> {
                            if (in && (identity == null || identity.isAnonymous())) {
                                request.<HttpAuthenticator>get(HttpAuthenticator.class.getName())
                                        .sendChallenge(request)
                                        .subscribe()
                                        .with(sent -> end(request), failure -> refuse(request, failure));
                            } else {
                                request.response()
                                        .setStatusCode(302)
                                        .putHeader("Location", PAGES)
                                        .end();
                            }
                        },
                        failure -> {});
    }

    private static void end(RoutingContext request) {
        if (!request.response().ended()) {
            request.response().end();
        }
    }
}
