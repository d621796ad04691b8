package org.hyplan.results;

import com.fasterxml.jackson.databind.JsonNode;
import io.vertx.ext.web.RoutingContext;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.hyplan.plan.folder.FinanceReport;
import org.hyplan.service.Scratch;
import org.hyplan.service.child.Readers;

/** A finished run's cash flows on any terms. It solves nothing and keeps nothing, so it needs no queue. */
@Singleton
@Path("/api/v1/runs")
public final class FinanceResource {
    private final Readers readers = new Readers(1);
    private final Runs runs;

    FinanceResource(Runs runs) {
        this.runs = runs;
    }

    @PreDestroy
    void close() {
        readers.close();
    }

    @GET
    @Path("{id}/finance")
    @Operation(summary = "The cash flows and returns, with any keys under finance changed")
    public JsonNode finance(
            @PathParam("id") String id, @QueryParam("set") List<String> overrides, RoutingContext context)
            throws IOException, InterruptedException {
        try (Scratch scratch = new Scratch()) {
            return read(id, new FinanceReading(overrides, false), scratch, context);
        }
    }

    @GET
    @Path("{id}/finance.xlsx")
    @Operation(summary = "The same as a workbook, with each asset's cash flows")
    public Response workbook(
            @PathParam("id") String id, @QueryParam("set") List<String> overrides, RoutingContext context)
            throws IOException, InterruptedException {
        try (Scratch scratch = new Scratch()) {
            read(id, new FinanceReading(overrides, true), scratch, context);
            return Response.ok(
                            Files.readAllBytes(scratch.folder().resolve(FinanceReading.WORKBOOK)),
                            MediaType.APPLICATION_OCTET_STREAM)
                    .header("Content-Disposition", "attachment")
                    .build();
        }
    }

    private JsonNode read(String id, FinanceReading reading, Scratch scratch, RoutingContext context)
            throws IOException, InterruptedException {
        try (ZipInputStream zip = new ZipInputStream(runs.zip(runs.withPlan(id).id))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                if (FinanceReport.INPUTS.contains(entry.getName())) {
                    Files.copy(zip, scratch.folder().resolve(entry.getName()));
                }
            }
        }
        return readers.read(reading, JsonNode.class, scratch.folder(), "The plan", context.response()::closed);
    }
}
