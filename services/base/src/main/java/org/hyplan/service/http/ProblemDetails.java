package org.hyplan.service.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.ws.rs.core.Response;
import java.util.List;
import org.hyplan.events.Json;
import org.hyplan.input.Problem;

/** The body of every error, after RFC 9457. */
record ProblemDetails(String type, String title, int status, String detail, List<Problem> problems) {
    static final String MEDIA_TYPE = "application/problem+json";

    static String json(int status, String detail, List<Problem> problems) {
        Response.Status known = Response.Status.fromStatusCode(status);
        String title = known == null ? "Unprocessable Content" : known.getReasonPhrase();
        return Json.write(new ProblemDetails("about:blank", title, status, detail, problems));
    }

    static Response response(int status, String detail, List<Problem> problems) {
        return Response.status(status)
                .type(MEDIA_TYPE)
                .header("WWW-Authenticate", status == 401 ? "Bearer" : null)
                .entity(json(status, detail, problems).getBytes(UTF_8))
                .build();
    }
}
