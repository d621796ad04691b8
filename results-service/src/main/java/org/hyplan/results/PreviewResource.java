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
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.hyplan.events.Json;
import org.hyplan.input.InputException;
import org.hyplan.service.Folders;
import org.hyplan.service.Loop;
import org.hyplan.service.Scratch;
import org.hyplan.service.Setting;
import org.hyplan.service.child.Readers;
import org.hyplan.service.http.ApiException;
import org.hyplan.service.http.Caller;
import org.hyplan.service.http.Form;
import org.hyplan.service.http.UploadedFiles;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;

/** Shows the web app how files are read. It is released with the app, and is no part of the API. */
@Singleton
@Path("/app/preview")
@Consumes(MediaType.MULTIPART_FORM_DATA)
public final class PreviewResource {
    private final Readers readers = new Readers(1);
    private final KeptFiles kept = new KeptFiles(2L * Setting.UPLOAD_MAX_MB.count() * (1L << 20));
    private final Loop clearing = new Loop("preview-files", Duration.ofMinutes(1), () -> {
                kept.dropOld(Instant.now());
                return false;
            })
            .start();

    @PreDestroy
    void close() {
        clearing.close();
        kept.close();
        readers.close();
    }

    /** With the field {@code keep}, the files are kept under that name, and a later request may leave them out. */
    @POST
    @Path("file")
    @Operation(hidden = true)
    public JsonNode file(MultipartFormDataInput input, RoutingContext context)
            throws IOException, InterruptedException {
        Form form = new Form(input, "reading", "keep");
        FileReading reading;
        try {
            reading = Json.read(form.text("reading").orElse(""), FileReading.class);
        } catch (UncheckedIOException e) {
            throw new InputException("reading", "", "give JSON that names the file, and says how to read it.");
        }
        try (Scratch scratch = new Scratch()) {
            Optional<KeptFiles.Key> key = form.text("keep")
                    .map(name -> new KeptFiles.Key(Caller.of(context).user(), name));
            if (key.isEmpty() || input.getValues().containsKey("file")) {
                UploadedFiles.of(form, scratch.folder()).checkZips();
                if (key.isPresent()) {
                    kept.keep(key.get(), scratch.folder(), Instant.now());
                }
            } else if (!kept.restore(key.get(), scratch.folder(), Instant.now())) {
                throw new ApiException(410, "These files are no longer kept. Send them again.");
            }
            if (!Folders.names(scratch.folder()).contains(reading.file())) {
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
