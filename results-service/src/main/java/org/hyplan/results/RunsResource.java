package org.hyplan.results;

import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.util.RawValue;
import io.smallrye.common.annotation.Blocking;
import io.smallrye.mutiny.Multi;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import jakarta.ws.rs.sse.OutboundSseEvent;
import jakarta.ws.rs.sse.Sse;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.hyplan.events.Json;
import org.hyplan.service.http.ApiException;
import org.hyplan.service.http.Caller;
import org.hyplan.service.http.Chunks;
import org.hyplan.service.http.Page;
import org.hyplan.service.http.Paging;
import org.hyplan.service.store.Database;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/runs")
public final class RunsResource {
    private static final Map<String, String> MEDIA_TYPES = Map.of(
            "json", MediaType.APPLICATION_JSON, "geojson", "application/geo+json", "csv", "text/csv; charset=UTF-8");

    record FeatureCollection(String type, List<RawValue> features, long total, int offset, int limit) {}

    private final Database database;
    private final Runs runs;
    private final Routes routes;
    private final ObjectMapper json;

    RunsResource(Database database, Runs runs, Routes routes, ObjectMapper json) {
        this.database = database;
        this.runs = runs;
        this.routes = routes;
        this.json = json;
    }

    @GET
    @Operation(summary = "The runs, newest first. Analyses are listed only with kind or analysis_of")
    public Page<RunView> list(@BeanParam RunFilter filter, @BeanParam Paging paging) {
        if (filter.state != null) {
            oneOf("state", filter.state, RunRecord.STATES);
        }
        if (filter.kind != null) {
            oneOf("kind", filter.kind, RunRecord.KINDS);
        }
        return runs.list(filter, paging);
    }

    @GET
    @Path("{id}")
    @Operation(summary = "A run's state, progress and summary")
    public RunView get(@PathParam("id") String id) {
        return RunView.of(runs.get(id));
    }

    @DELETE
    @Path("{id}")
    @Operation(summary = "Deletes a run that has ended")
    public void delete(@PathParam("id") String id, RoutingContext context) {
        runs.delete(id, Caller.of(context));
    }

    @GET
    @Path("{id}/events")
    @Blocking
    @Produces(MediaType.SERVER_SENT_EVENTS)
    @Operation(summary = "A run's progress and states, until it ends")
    public Multi<OutboundSseEvent> events(@PathParam("id") String id, @Context Sse sse) {
        return new RunEvents(database, runs, sse, json, runs.get(id).id).stream();
    }

    @GET
    @Path("{id}/plan.zip")
    @Operation(summary = "The whole folder of a plan or an analysis")
    public Response zip(@PathParam("id") String id) {
        return Response.ok(runs.zip(id), "application/zip")
                .header("Content-Disposition", "attachment; filename=\"" + id + ".zip\"")
                .build();
    }

    @GET
    @Path("{id}/files")
    @Operation(summary = "The files of that folder")
    public Page<RawValue> files(@PathParam("id") String id, @BeanParam Paging paging) {
        return items(runs.withResult(id), "files", null, null, paging);
    }

    @GET
    @Path("{id}/files/{name: .+}")
    @Operation(summary = "One file of that folder")
    public Response file(@PathParam("id") String id, @PathParam("name") String name) throws IOException {
        String type = MEDIA_TYPES.getOrDefault(name.replaceFirst(".*\\.", ""), MediaType.APPLICATION_OCTET_STREAM);
        return Response.ok(runs.file(id, name), type)
                .header("Content-Disposition", "attachment")
                .build();
    }

    @GET
    @Path("{id}/routes")
    @Operation(summary = "The pipes and truck routes that pass all filters, as JSON or GeoJSON")
    public Response routes(
            @PathParam("id") String id,
            @QueryParam("station") @Nullable String station,
            @QueryParam("plant") @Nullable String plant,
            @QueryParam("mode") @Nullable String mode,
            @BeanParam LineFilter filter,
            @BeanParam PeriodFilter period,
            @BeanParam Paging paging) {
        List<Reach> named = new ArrayList<>();
        Optional.ofNullable(station).ifPresent(site -> named.add(new Reach("station", site)));
        Optional.ofNullable(plant).ifPresent(site -> named.add(new Reach("plant", site)));
        Optional.ofNullable(mode).ifPresent(name -> named.add(new Reach("mode", name)));
        return lines(id, "routes", named, filter, period, paging);
    }

    @GET
    @Path("{id}/links")
    @Operation(summary = "The energy system's lines and pipes that pass all filters, as JSON or GeoJSON")
    public Response links(
            @PathParam("id") String id,
            @QueryParam("carrier") @Nullable String carrier,
            @BeanParam LineFilter filter,
            @BeanParam PeriodFilter period,
            @BeanParam Paging paging) {
        List<Reach> named = carrier == null ? List.of() : List.of(new Reach("carrier", carrier));
        return lines(runs.withCurrentIndex(id).id, "links", named, filter, period, paging);
    }

    @GET
    @Path("{id}/nodes")
    @Operation(summary = "The energy system's nodes, with their amounts and mean prices")
    public Page<RawValue> nodes(@PathParam("id") String id, @BeanParam PeriodFilter period, @BeanParam Paging paging) {
        return items(runs.withCurrentIndex(id), "nodes", runs.indexYear(id, period), null, paging);
    }

    @GET
    @Path("{id}/flows")
    @Operation(summary = "How the energy system's units, stores and links run in each step")
    public Page<RawValue> flows(
            @PathParam("id") String id,
            @QueryParam("asset") @Nullable String asset,
            @BeanParam PeriodFilter period,
            @BeanParam Paging paging) {
        return items(runs.withCurrentIndex(id), "flows", runs.indexYear(id, period), asset, paging);
    }

    @GET
    @Path("{id}/stations")
    @Operation(summary = "The stations, with their modes and costs")
    public Page<RawValue> stations(
            @PathParam("id") String id, @BeanParam PeriodFilter period, @BeanParam Paging paging) {
        return items(runs.withPlan(id), "stations", runs.indexYear(id, period), null, paging);
    }

    @GET
    @Path("{id}/stations/{site}")
    @Operation(summary = "How one station is supplied, and at what cost")
    public JsonNode station(
            @PathParam("id") String id, @PathParam("site") String site, @BeanParam PeriodFilter period) {
        return routes.supplyOf(id, site, runs.indexYear(id, period));
    }

    @GET
    @Path("{id}/capacities")
    @Operation(summary = "What stands where")
    public Page<RawValue> capacities(
            @PathParam("id") String id,
            @BeanParam PeriodFilter period,
            @QueryParam("site") @Nullable String site,
            @BeanParam Paging paging) {
        return items(runs.withPlan(id), "capacities", yearOrAll(id, period), site, paging);
    }

    @GET
    @Path("{id}/store-levels")
    @Operation(summary = "Each store's level at the end of each step")
    public Page<RawValue> storeLevels(
            @PathParam("id") String id,
            @BeanParam PeriodFilter period,
            @QueryParam("site") @Nullable String site,
            @BeanParam Paging paging) {
        return items(runs.withPlan(id), "stores", runs.indexYear(id, period), site, paging);
    }

    @GET
    @Path("{id}/costs")
    @Operation(summary = "The yearly cost by stage, mode, station or item")
    public Page<RawValue> costs(
            @PathParam("id") String id,
            @BeanParam PeriodFilter period,
            @QueryParam("by") @DefaultValue("stage") String by,
            @BeanParam Paging paging) {
        return items(
                runs.withPlan(id),
                "costs/" + oneOf("by", by, new TreeSet<>(PlanIndex.COST_TABLES.keySet())),
                yearOrAll(id, period),
                null,
                paging);
    }

    @GET
    @Path("{id}/comparison/{other}")
    @Operation(summary = "Two plans' figures side by side, and the stations whose mode differs")
    public Comparison compare(@PathParam("id") String id, @PathParam("other") String other) {
        return Comparison.of(side(id), side(other));
    }

    private Comparison.Side side(String id) {
        return new Comparison.Side(
                id,
                Json.read(Objects.requireNonNull(runs.withPlan(id).summary), JsonNode.class),
                runs.items(id, "stations", 0, null, 0, Integer.MAX_VALUE));
    }

    private Response lines(
            String id, String lines, List<Reach> named, LineFilter filter, PeriodFilter period, Paging paging) {
        boolean asFeatures = oneOf("format", String.valueOf(filter.format), List.of("json", "geojson"))
                .equals("geojson");
        Page<RawValue> page = routes.find(id, lines, named, filter, runs.indexYear(id, period), asFeatures, paging);
        if (!asFeatures) {
            return Response.ok(page, MediaType.APPLICATION_JSON).build();
        }
        var collection =
                new FeatureCollection("FeatureCollection", page.items(), page.total(), page.offset(), page.limit());
        StreamingOutput body = out -> json.writer()
                .without(StreamWriteFeature.AUTO_CLOSE_TARGET)
                .without(StreamWriteFeature.AUTO_CLOSE_CONTENT)
                .writeValue(out, collection);
        return Response.ok(body, "application/geo+json").build();
    }

    private @Nullable Integer yearOrAll(String id, PeriodFilter period) {
        return period.isEmpty() ? null : runs.indexYear(id, period);
    }

    private Page<RawValue> items(
            RunRecord run, String list, @Nullable Integer indexYear, @Nullable String site, Paging paging) {
        Chunks<RawValue> items = runs.items(run.id, list, indexYear, site, paging.offset(), paging.limit());
        return new Page<>(items, items.total(), paging.offset(), paging.limit());
    }

    private static String oneOf(String name, String value, Collection<String> allowed) {
        if (!allowed.contains(value)) {
            throw new ApiException(400, name + " is '" + value + "'. Give one of " + String.join(", ", allowed) + ".");
        }
        return value;
    }
}
