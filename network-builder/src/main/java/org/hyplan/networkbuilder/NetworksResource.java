package org.hyplan.networkbuilder;

import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.hyplan.service.Folders;
import org.hyplan.service.Scratch;
import org.hyplan.service.http.ApiException;
import org.hyplan.service.http.Caller;
import org.hyplan.service.http.Form;
import org.hyplan.service.http.Page;
import org.hyplan.service.http.Paging;
import org.hyplan.service.http.UploadedFiles;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/networks")
public final class NetworksResource {
    private final Networks networks;

    NetworksResource(Networks networks) {
        this.networks = networks;
    }

    @POST
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    @Operation(
            summary = "Uploads a layer of lines, and starts to build its network",
            description = "Fields: file (repeated), name, owner, layer, crs, filter (repeated), snap_m, join_crossings,"
                    + " one_way, one_way_reversed, closed, km_per_hour.")
    public Response upload(MultipartFormDataInput input, RoutingContext context) throws IOException {
        Form form = new Form(input, Recipe.FIELDS);
        String owner = Caller.of(context).ownerOf(form);
        try (Scratch scratch = new Scratch()) {
            UploadedFiles files = UploadedFiles.of(form, scratch.resolve("upload"));
            files.unpackZips();
            Recipe recipe = Recipe.of(form, files);
            NetworkView network = networks.accept(
                    form.text("name").orElse(recipe.file()),
                    owner,
                    recipe,
                    Folders.zip(files.folder(), scratch.resolve("upload.zip")));
            return Response.accepted(network)
                    .header("Location", "/api/v1/networks/" + network.id())
                    .build();
        }
    }

    @GET
    @Operation(summary = "The networks, newest first")
    public Page<NetworkView> list(@QueryParam("owner") @Nullable String owner, @BeanParam Paging paging) {
        return networks.list(owner, paging);
    }

    @GET
    @Path("{id}")
    @Operation(summary = "A network's state, statistics and warnings")
    public NetworkView get(@PathParam("id") String id) {
        return networks.get(id);
    }

    @GET
    @Path("{id}/geojson")
    @Operation(summary = "A network's edges: all of them, or its spanning trees")
    public Response map(@PathParam("id") String id, @QueryParam("reduction") @DefaultValue("full") String reduction) {
        if (!LayerReading.REDUCTIONS.containsKey(reduction)) {
            throw new ApiException(400, "reduction is '" + reduction + "'. Give full or tree.");
        }
        return Response.ok(networks.map(id, reduction), "application/geo+json").build();
    }

    @DELETE
    @Path("{id}")
    @Operation(summary = "Deletes a network")
    public void delete(@PathParam("id") String id, RoutingContext context) {
        networks.delete(id, Caller.of(context));
    }
}
