package org.hyplan.results;

import jakarta.inject.Singleton;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.concurrent.Semaphore;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.hyplan.events.Json;
import org.hyplan.input.InputException;
import org.hyplan.service.Scratch;
import org.hyplan.service.http.Form;
import org.hyplan.service.http.UploadedFiles;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;

/** Shows the web app how files are read, and keeps nothing. It is released with the app, and is no part of the API. */
@Singleton
@Path("/app/preview")
@Consumes(MediaType.MULTIPART_FORM_DATA)
public final class PreviewResource {
    // Reading a region takes hundreds of megabytes.
    private final Semaphore readers = new Semaphore(1, true);

    @POST
    @Path("file")
    @Operation(hidden = true)
    public Object file(MultipartFormDataInput input) throws IOException, InterruptedException {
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
            readers.acquire();
            try {
                return reading.read(scratch.folder());
            } finally {
                readers.release();
            }
        }
    }

    @POST
    @Path("scenario")
    @Operation(hidden = true)
    public Object scenario(MultipartFormDataInput input) throws IOException, InterruptedException {
        Form form = new Form(input, "scenario");
        try (Scratch scratch = new Scratch()) {
            UploadedFiles.of(form, scratch.folder()).checkZips();
            readers.acquire();
            try {
                return new ScenarioReading(form.text("scenario").orElse("scenario.yaml")).read(scratch.folder());
            } finally {
                readers.release();
            }
        }
    }
}
