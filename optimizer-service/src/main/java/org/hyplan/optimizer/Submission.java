package org.hyplan.optimizer;

import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.regex.Pattern;
import org.hyplan.events.Content;
import org.hyplan.events.Json;
import org.hyplan.events.NetworkBuilt;
import org.hyplan.events.RunRequested;
import org.hyplan.input.InputException;
import org.hyplan.input.Problem;
import org.hyplan.planner.Method;
import org.hyplan.service.Scratch;
import org.hyplan.service.http.Form;
import org.hyplan.service.http.UploadedFiles;
import org.jspecify.annotations.Nullable;

/** Checks an uploaded scenario, and hands its snapshot to the optimizer. */
@Singleton
final class Submission {
    static final String[] FIELDS = {
        "scenario",
        "roads",
        "corridors",
        "set",
        "gap",
        "delivery_gap",
        "time_limit_seconds",
        "formulation",
        "run_id",
        "origin",
        "start_from",
        "owner",
        "tag"
    };

    // A network that has just been shown as ready may still be on its way here.
    private static final Duration NETWORK_PATIENCE = Duration.ofSeconds(15);
    private static final String YAML_FILES = ".*\\.ya?ml";

    private static final int MOST_TAGS = 20;
    private static final int LONGEST_TAG = 100;

    private final Optimizer optimizer;

    Submission(Optimizer optimizer) {
        this.optimizer = optimizer;
    }

    /** Answers the warnings. */
    List<Problem> submit(String runId, String owner, Form form, BooleanSupplier clientLeft)
            throws IOException, InterruptedException {
        RunRequested settings = RunRequested.ofSettings(
                form.number("gap").orElse(null),
                form.number("delivery_gap").orElse(null),
                form.number("time_limit_seconds").orElse(null),
                form.text("formulation").orElse(null),
                form.text("start_from").orElse(null),
                tags(form));
        Method method = SolveTask.settings(settings).method();
        optimizer.requireRoom(runId, owner);
        Optional<Origin> earlier = form.text("origin").map(Submission::origin);
        try (Scratch scratch = new Scratch()) {
            SolveFolder folder = new SolveFolder(scratch.folder());
            String scenario = scenarioIn(UploadedFiles.of(form, folder.input()), form.text("scenario"));
            Map<String, NetworkBuilt> networks = networks(form, folder);
            List<String> overrides = form.texts("set");
            UploadReading.Checked checked = optimizer
                    .readers()
                    .read(
                            new UploadReading(scenario, method.overrides(overrides), networks),
                            UploadReading.Checked.class,
                            folder.root(),
                            scenario,
                            clientLeft);
            // A snapshot that is read unchanged only repeats, in other words, some warnings of its making.
            boolean unchanged = earlier.isPresent() && overrides.isEmpty() && networks.isEmpty();
            Origin origin = earlier.orElse(Origin.NONE).then(overrides, unchanged ? List.of() : checked.warnings());
            Path snapshot = scratch.resolve(UploadReading.SNAPSHOT);
            Order order = Order.ofRun(settings, Content.of(snapshot), origin);
            optimizer.accept(
                    runId, checked.name(), owner, order, Content.sha256Of(Json.write(order)), List.of(snapshot));
            return checked.warnings();
        }
    }

    /** Null without any, so that a request of release 0.1.0 keeps its fingerprint. */
    static @Nullable List<String> tags(Form form) {
        List<String> tags =
                form.texts("tag").stream().map(String::strip).distinct().toList();
        if (tags.size() > MOST_TAGS || tags.stream().anyMatch(tag -> tag.length() > LONGEST_TAG)) {
            throw new InputException(
                    "tag", "", "give at most " + MOST_TAGS + " tags, of at most " + LONGEST_TAG + " characters each.");
        }
        return tags.isEmpty() ? null : tags;
    }

    private Map<String, NetworkBuilt> networks(Form form, SolveFolder folder) throws IOException, InterruptedException {
        Instant deadline = Instant.now().plus(NETWORK_PATIENCE);
        while (true) {
            Optional<Map<String, NetworkBuilt>> found = optimizer
                    .networks()
                    .fetch(
                            form.text("roads").orElse(null),
                            form.text("corridors").orElse(null),
                            folder,
                            Instant.now().isBefore(deadline));
            if (found.isPresent()) {
                return found.get();
            }
            Thread.sleep(100);
        }
    }

    /** Beside a loose scenario, a zip is a layer that it names. Otherwise the scenario is inside. */
    private static String scenarioIn(UploadedFiles files, Optional<String> named) throws IOException {
        if (candidates(files, named).isEmpty()) {
            files.unpackZips();
        }
        files.checkZips();
        List<String> found = candidates(files, named);
        if (found.size() != 1) {
            throw new InputException(
                    "scenario",
                    "",
                    found.isEmpty()
                            ? "the upload has no " + named.orElse("scenario.yaml")
                                    + ". Send it, or name the scenario's file here."
                            : "the upload has several scenarios. Name one of " + String.join(", ", found) + ".");
        }
        return found.get(0);
    }

    private static List<String> candidates(UploadedFiles files, Optional<String> named) throws IOException {
        if (named.isPresent()) {
            return files.named(Pattern.quote(named.get()));
        }
        for (String pattern : List.of("(.*/)?scenario\\.(yaml|yml|json)", YAML_FILES)) {
            if (!files.named(pattern).isEmpty()) {
                return files.named(pattern);
            }
        }
        return List.of();
    }

    private static Origin origin(String json) {
        try {
            return Json.read(json, Origin.class);
        } catch (UncheckedIOException e) {
            throw new InputException("origin", "", "give JSON with two lists of text, overrides and warnings.");
        }
    }
}
