package org.hyplan.optimizer;

import jakarta.inject.Singleton;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.hyplan.events.Content;
import org.hyplan.events.Json;
import org.hyplan.events.RunRequested;
import org.hyplan.input.InputException;
import org.hyplan.service.Folders;
import org.hyplan.service.Scratch;
import org.hyplan.service.http.Form;
import org.hyplan.service.http.UploadedFiles;

/** Checks a question about a run's plan, and hands it to the optimizer. */
@Singleton
final class AnalysisSubmission {

    private final Optimizer optimizer;

    AnalysisSubmission(Optimizer optimizer) {
        this.optimizer = optimizer;
    }

    void submit(String runId, String analysedRun, String owner, Form form, BooleanSupplier clientLeft)
            throws IOException, InterruptedException {
        AnalysisQuestion question = AnalysisQuestion.about(analysedRun, form);
        RunRequested settings = RunRequested.ofSettings(null, null, null, null, null, Submission.tags(form));
        optimizer.requireRoom(runId, owner);
        try (Scratch scratch = new Scratch()) {
            SolveFolder folder = new SolveFolder(scratch.folder());
            Path plan = optimizer.planOf(analysedRun, folder.start());
            List<Path> stored = new ArrayList<>(List.of(plan));
            // A zip has dates in it, so a repeated request is known by the files themselves.
            List<Object> identity = new ArrayList<>(
                    List.of(question, settings, form.text("name").orElse("")));
            Content files = null;
            Files.createDirectories(folder.input());
            if (form.hasFiles()) {
                UploadedFiles.of(form, folder.input()).checkZips();
                Folders.names(folder.input())
                        .forEach(name -> identity.add(
                                List.of(name, Content.of(folder.input().resolve(name)))));
                Path zip = Folders.zip(folder.input(), scratch.resolve("files.zip"));
                stored.add(zip);
                files = Content.of(zip);
            }
            if (question.scenario() != null && !Folders.names(folder.input()).contains(question.scenario())) {
                throw new InputException(
                        "scenario",
                        "",
                        "the upload has no " + question.scenario() + ". Send it with its data, unzipped.");
            }
            AnalysisCheck.Checked checked = optimizer
                    .readers()
                    .read(
                            new AnalysisCheck(question),
                            AnalysisCheck.Checked.class,
                            folder.root(),
                            "the plan",
                            clientLeft);
            var analysis = new AnalysisOrder(question, checked.currency(), Content.of(plan), files);
            optimizer.accept(
                    runId,
                    form.text("name").orElse(checked.name() + ": " + question.title()),
                    owner,
                    new Order(settings, null, Origin.NONE, analysis, null),
                    Content.sha256Of(Json.write(identity)),
                    stored);
        }
    }
}
