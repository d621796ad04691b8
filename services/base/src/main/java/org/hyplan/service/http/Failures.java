package org.hyplan.service.http;

import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.hyplan.input.InputException;
import org.hyplan.service.child.Readers;
import org.hyplan.service.store.Database;
import org.jboss.logging.Logger;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;

/** Turns whatever a route throws into problem details. */
public final class Failures {
    private static final Logger LOG = Logger.getLogger(Failures.class);

    @ServerExceptionMapper
    public Response refused(ApiException e) {
        return ProblemDetails.response(e.status(), String.valueOf(e.getMessage()), List.of());
    }

    @ServerExceptionMapper
    public Response badInput(InputException e) {
        int more = e.problems().size() - 1;
        return ProblemDetails.response(
                422, e.problems().get(0) + (more == 0 ? "" : " (and " + more + " more)"), e.problems());
    }

    @ServerExceptionMapper
    public Response notRouted(WebApplicationException e) {
        int status = e.getResponse().getStatus();
        String detail = switch (status) {
            case 404 -> "There is no such route. /q/openapi lists them.";
            case 413 -> SizeLimit.refusal();
            case 415 -> "Send multipart/form-data.";
            default -> e.getResponse().getStatusInfo().getReasonPhrase() + ".";
        };
        return ProblemDetails.response(status, detail, List.of());
    }

    @ServerExceptionMapper
    public Response unwanted(Readers.Unwanted e) {
        return ProblemDetails.response(400, "The client left before its upload was read.", List.of());
    }

    @ServerExceptionMapper
    public Response failed(Throwable e) {
        if (Database.isOutage(e)) {
            LOG.warnf("A request failed for lack of storage: %s", e);
            return ProblemDetails.response(
                    503, "The database or the object store cannot be reached. Try again shortly.", List.of());
        }
        LOG.error("A request failed", e);
        return ProblemDetails.response(500, "This is a fault in Hyplan. The service's log has the details.", List.of());
    }
}
