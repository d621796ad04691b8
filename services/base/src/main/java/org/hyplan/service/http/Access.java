package org.hyplan.service.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.quarkus.runtime.Startup;
import io.quarkus.vertx.http.runtime.security.QuarkusHttpUser;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import jakarta.ws.rs.Priorities;
import jakarta.ws.rs.container.ContainerRequestContext;
import java.security.MessageDigest;
import java.util.Set;
import org.hyplan.service.Setting;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;
import org.jspecify.annotations.Nullable;

/** Guards every REST route, present and future, before its body is read: a reader may read, a planner do everything. */
@Startup
@Singleton
public final class Access {
    static final String ROLE_KEY = "hyplan.role";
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
        return roles(request.getHeaderString("Authorization"), context)
                .invoke(roles -> {
                    boolean reads = Set.of("GET", "HEAD").contains(request.getMethod());
                    if (!roles.contains(PLANNER) && !(reads && roles.contains(READER))) {
                        throw new ApiException(
                                403, "This needs the role " + (reads ? READER + " or " : "") + PLANNER + ".");
                    }
                    context.put(ROLE_KEY, roles.contains(PLANNER) ? PLANNER : READER);
                })
                .replaceWithVoid();
    }

    private Uni<Set<String>> roles(@Nullable String header, RoutingContext context) {
        if (header == null || !header.regionMatches(true, 0, SCHEME, 0, SCHEME.length())) {
            throw new ApiException(401, "Send the header Authorization: Bearer TOKEN.");
        }
        String token = header.substring(SCHEME.length()).strip();
        if (matches(token, plannerToken) || matches(token, readerToken)) {
            return Uni.createFrom().item(Set.of(matches(token, plannerToken) ? PLANNER : READER));
        }
        if (!oidc) {
            throw invalidToken();
        }
        // Quarkus would otherwise answer by itself, with an empty body.
        context.remove(QuarkusHttpUser.AUTH_FAILURE_HANDLER);
        return QuarkusHttpUser.getSecurityIdentity(context, null)
                .onFailure()
                .transform(failure -> invalidToken())
                .map(identity -> {
                    if (identity == null || identity.isAnonymous()) {
                        throw invalidToken();
                    }
                    return identity.getRoles();
                });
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
