package org.hyplan.optimizer;

import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.hyplan.events.Event;
import org.hyplan.input.InputException;
import org.hyplan.input.Problem;
import org.hyplan.service.LogSubject;
import org.hyplan.service.http.Caller;
import org.hyplan.service.http.Form;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;

@Path("/api/v1/runs")
public final class RunRequestsResource {
    public record Accepted(String id, List<Problem> warnings) {}

    private final Submission submission;
    private final AnalysisSubmission analyses;
    private final Optimizer optimizer;

    RunRequestsResource(Submission submission, AnalysisSubmission analyses, Optimizer optimizer) {
        this.analyses = analyses;
        this.submission = submission;
        this.optimizer = optimizer;
    }

    @POST
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    @Operation(
            summary = "Checks a scenario, and requests its run",
            description =
                    "Fields: file (repeated), scenario, roads, corridors, set (repeated), gap,"
                            + " delivery_gap, time_limit_seconds, formulation, run_id, origin, start_from, owner, tag (repeated).")
    public Response submit(MultipartFormDataInput input, RoutingContext context)
            throws IOException, InterruptedException {
        Form form = new Form(input, Submission.FIELDS);
        String id = idIn(form);
        try (var unusedSubject = new LogSubject(id)) {
            return accepted(
                    id, submission.submit(id, Caller.of(context).ownerOf(form), form, context.response()::closed));
        }
    }

    @POST
    @Path("{id}/analyses")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    @Operation(
            summary = "Requests an analysis of a run's plan, which is a run too",
            description =
                    "Fields: kind (explain, alternatives or stress), gap, time_limit_seconds, name, run_id, owner,"
                            + " tag (repeated). For explain: station. For alternatives: slack, proofs. For stress: set (repeated),"
                            + " file (repeated), scenario, shortfall_per_kg, shortfall_per_mwh.")
    public Response analyse(@PathParam("id") String analysedRun, MultipartFormDataInput input, RoutingContext context)
            throws IOException, InterruptedException {
        Form form = AnalysisQuestion.form(input);
        String id = idIn(form);
        try (var unusedSubject = new LogSubject(id)) {
            analyses.submit(id, analysedRun, Caller.of(context).ownerOf(form), form, context.response()::closed);
            return accepted(id, List.of());
        }
    }

    @POST
    @Path("{id}/cancel")
    @Operation(summary = "Stops a run, which keeps its best plan so far")
    public Response cancel(@PathParam("id") String id, RoutingContext context) {
        optimizer.cancel(id, Caller.of(context));
        return Response.accepted().build();
    }

    private static String idIn(Form form) {
        String id = form.text("run_id").orElse(UUID.randomUUID().toString());
        if (!Event.isSubject(id)) {
            throw new InputException("run_id", "", "'" + id + "' cannot be an id. Give " + Event.SUBJECT_RULE + ".");
        }
        return id;
    }

    private static Response accepted(String id, List<Problem> warnings) {
        return Response.accepted(new Accepted(id, warnings))
                .header("Location", "/api/v1/runs/" + id)
                .build();
    }
}
