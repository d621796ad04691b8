package org.hyplan.results;

import com.fasterxml.jackson.databind.JsonNode;
import io.vertx.ext.web.RoutingContext;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.hyplan.events.Json;
import org.hyplan.input.InputException;
import org.hyplan.service.Scratch;
import org.hyplan.service.child.Readers;
import org.hyplan.service.http.Form;
import org.hyplan.service.http.UploadedFiles;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;

/** Shows the web app how files are read, and keeps nothing. It is released with the app, and is no part of the API. */
@Singleton
@Path("/app/preview")
@Consumes(MediaType.MULTIPART_FORM_DATA)
public final class PreviewResource {
    private final Readers readers = new Readers(1);

    @PreDestroy
    void close() {
        readers.close();
    }

    @POST
    @Path("file")
    @Operation(hidden = true)
    public JsonNode file(MultipartFormDataInput input, RoutingContext context)
            throws IOException, InterruptedException {
        Form form = new Form(input, "reading");
        FileReading reading;
        try {
            reading = Json.read(form.text("reading").orElse(""), FileReading.class);
        } catch (UncheckedIOException e) {
            throw new InputException("reading", "", "give JSON that names the file, and says how to read it.");
        }
        try (Scratch scratch = new Scratch()) {
            UploadedFiles files = UploadedFiles.of(form, scratch.folder());
            files.checkZips();
            if (!files.named(".*").contains(reading.file())) {
                throw new InputException("reading", "", "the upload has no file " + reading.file() + ". Send it.");
            }
            return readers.read(reading, JsonNode.class, scratch.folder(), reading.file(), context.response()::closed);
        }
    }

    @POST
    @Path("scenario")
    @Operation(hidden = true)
    public JsonNode scenario(MultipartFormDataInput input, RoutingContext context)
            throws IOException, InterruptedException {
        Form form = new Form(input, "scenario");
        try (Scratch scratch = new Scratch()) {
            UploadedFiles.of(form, scratch.folder()).checkZips();
            String scenario = form.text("scenario").orElse("scenario.yaml");
            return readers.read(
                    new ScenarioReading(scenario),
                    JsonNode.class,
                    scratch.folder(),
                    scenario,
                    context.response()::closed);
        }
    }
}
