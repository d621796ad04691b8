package org.hyplan.service.http;

import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;

/** Lets a client try its token. */
@Path("/api/v1/access")
public final class AccessResource {
    public record Granted(String role, String user, boolean admin) {}

    @GET
    @Operation(summary = "The role and the user of the caller's token")
    public Granted role(RoutingContext context) {
        Caller caller = Caller.of(context);
        return new Granted(caller.role(), caller.user(), caller.admin());
    }
}
