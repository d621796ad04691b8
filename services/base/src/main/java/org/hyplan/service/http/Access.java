package org.hyplan.service.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.quarkus.oidc.OIDCException;
import io.quarkus.runtime.Startup;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.vertx.http.runtime.security.QuarkusHttpUser;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import jakarta.ws.rs.Priorities;
import jakarta.ws.rs.container.ContainerRequestContext;
import java.net.SocketException;
import java.net.UnknownHostException;
import java.security.MessageDigest;
import java.util.Set;
import java.util.concurrent.TimeoutException;
import javax.net.ssl.SSLException;
import org.eclipse.microprofile.jwt.JsonWebToken;
import org.hyplan.service.Setting;
import org.jboss.logging.Logger;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;
import org.jspecify.annotations.Nullable;

/** Guards every REST route, present and future, before its body is read: a reader may read, a planner also write. */
@Startup
@Singleton
public final class Access {
    private static final Logger LOG = Logger.getLogger(Access.class);
    private static final String ADMIN = "admin";
    private static final String SHARED_TOKEN_USER = "shared-token";
    private static final String READER = "reader";
    private static final String PLANNER = "planner";
    private static final String SCHEME = "Bearer ";
    private static final int SHORTEST_TOKEN = 8;

    private final String plannerToken = token(Setting.TOKEN);
    private final String readerToken = token(Setting.READER_TOKEN);
    private final boolean oidc = !Setting.OIDC_URL.text().isEmpty();

    Access() {
        if (plannerToken.isEmpty() && !oidc) {
            throw new IllegalStateException("Nobody could use this service. Set " + Setting.TOKEN.variable() + " or "
                    + Setting.OIDC_URL.variable() + ".");
        }
        if (!readerToken.isEmpty() && readerToken.equals(plannerToken)) {
            throw new IllegalStateException(Setting.READER_TOKEN.variable() + " equals " + Setting.TOKEN.variable()
                    + ", so readers could write. Give them a token of their own.");
        }
    }

    @ServerRequestFilter(priority = Priorities.AUTHENTICATION)
    public Uni<Void> check(ContainerRequestContext request, RoutingContext context) {
        return caller(request.getHeaderString("Authorization"), context)
                .invoke(caller -> {
                    boolean reads = Set.of("GET", "HEAD").contains(request.getMethod());
                    if (!caller.role().equals(PLANNER)
                            && !(reads && caller.role().equals(READER))) {
                        throw new ApiException(
                                403, "This needs the role " + (reads ? READER + " or " : "") + PLANNER + ".");
                    }
                    context.put(Caller.KEY, caller);
                })
                .replaceWithVoid();
    }

    private Uni<Caller> caller(@Nullable String header, RoutingContext context) {
        if (header == null || !header.regionMatches(true, 0, SCHEME, 0, SCHEME.length())) {
            throw new ApiException(401, "Send the header Authorization: Bearer TOKEN.");
        }
        String token = header.substring(SCHEME.length()).strip();
        if (matches(token, plannerToken) || matches(token, readerToken)) {
            boolean planner = matches(token, plannerToken);
            return Uni.createFrom().item(new Caller(planner ? PLANNER : READER, SHARED_TOKEN_USER, planner));
        }
        if (!oidc) {
            throw invalidToken();
        }
        // Quarkus would otherwise answer by itself, with an empty body.
        context.remove(QuarkusHttpUser.AUTH_FAILURE_HANDLER);
        return QuarkusHttpUser.getSecurityIdentity(context, null)
                .onFailure()
                .transform(Access::refusal)
                .map(identity -> {
                    if (identity == null || identity.isAnonymous()) {
                        throw invalidToken();
                    }
                    return callerOf(identity);
                });
    }

    private static Caller callerOf(SecurityIdentity identity) {
        boolean admin = identity.hasRole(ADMIN);
        String role = admin || identity.hasRole(PLANNER) ? PLANNER : identity.hasRole(READER) ? READER : "";
        String user = identity.getPrincipal().getName();
        if (identity.getPrincipal() instanceof JsonWebToken token) {
            Object claim = token.getClaim(Setting.OIDC_OWNER_CLAIM.text());
            user = claim instanceof String name && !name.isBlank() ? name : token.getSubject();
        }
        if (user == null || user.isBlank()) {
            throw new ApiException(
                    401, "The token names no user: it has neither " + Setting.OIDC_OWNER_CLAIM.text() + " nor sub.");
        }
        return new Caller(role, user, admin);
    }

    /** A 401 would sign the user out, although the token may be good. */
    private static ApiException refusal(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof SocketException
                    || cause instanceof UnknownHostException
                    || cause instanceof SSLException
                    || cause instanceof TimeoutException
                    || cause instanceof OIDCException) {
                LOG.warnf("The OIDC issuer cannot be asked: %s", cause);
                return new ApiException(503, "The sign-in provider cannot be reached. Try again shortly.");
            }
        }
        return invalidToken();
    }

    private static ApiException invalidToken() {
        return new ApiException(401, "The token is not valid.");
    }

    private static boolean matches(String given, String expected) {
        return !expected.isEmpty() && MessageDigest.isEqual(given.getBytes(UTF_8), expected.getBytes(UTF_8));
    }

    private static String token(Setting setting) {
        String token = setting.text().strip();
        if (!token.isEmpty() && token.length() < SHORTEST_TOKEN) {
            throw new IllegalStateException(setting.variable() + " is too short. Give at least " + SHORTEST_TOKEN
                    + " characters, such as the output of 'openssl rand -hex 24'.");
        }
        return token;
    }
}
