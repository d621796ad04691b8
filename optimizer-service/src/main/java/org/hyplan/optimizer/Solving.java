package org.hyplan.optimizer;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import io.micrometer.core.instrument.Metrics;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.hyplan.events.Content;
import org.hyplan.events.EventType;
import org.hyplan.events.Json;
import org.hyplan.events.NetworkBuilt;
import org.hyplan.events.RunEnded;
import org.hyplan.events.RunProgressed;
import org.hyplan.events.RunStarted;
import org.hyplan.input.InputException;
import org.hyplan.input.Problem;
import org.hyplan.service.Folders;
import org.hyplan.service.Scratch;
import org.hyplan.service.http.UploadedFiles;
import org.hyplan.service.job.Job;
import org.hyplan.service.job.JobQueue;
import org.hyplan.service.kafka.Outbox;
import org.hyplan.service.store.Pieces;
import org.jboss.logging.Logger;

/** Works on one run: lays out its files, watches its solver, and records its one end. */
record Solving(
        Pieces pieces,
        Outbox outbox,
        NetworkCopies networks,
        Rehearsal rehearsal,
        String hyplanVersion,
        int memoryMb,
        int networkWaitSeconds)
        implements JobQueue.Worker {
    private static final Logger LOG = Logger.getLogger(Solving.class);
    // These keep an event within the broker's limit.
    private static final int MOST_PROBLEMS = 50;
    private static final int LONGEST_TEXT = 1000;

    @Override
    public void work(Job job) throws IOException, InterruptedException {
        if (job.isCancelled()) {
            end(job, () -> RunEnded.cancelled(null));
            return;
        }
        Order order = job.request(Order.class);
        try (Scratch scratch = new Scratch()) {
            SolveFolder folder = new SolveFolder(scratch.folder());
            Optional<Map<String, NetworkBuilt>> stored = networks.fetch(
                    order.request().roads(),
                    order.request().corridors(),
                    folder,
                    job.ageSeconds() < networkWaitSeconds);
            if (stored.isEmpty()) {
                job.postpone();
                return;
            }
            String scenario = writeInput(job.id(), order, folder);
            Files.writeString(
                    folder.task(), Json.write(new SolveTask(job.id(), hyplanVersion, order, scenario, stored.get())));
            solve(job, folder);
        } catch (InputException e) {
            List<Problem> problems = e.problems().stream()
                    .limit(MOST_PROBLEMS)
                    .map(problem -> new Problem(cut(problem.file()), cut(problem.place()), cut(problem.message())))
                    .toList();
            end(job, () -> RunEnded.failed("The input cannot be used: " + problems.get(0), problems));
        }
    }

    @Override
    public void giveUp(Job job, String reason) throws InterruptedException {
        end(job, () -> RunEnded.failed(cut(reason), List.of()));
    }

    /** In the transaction that ends the run's job. */
    void announce(String runId, RunEnded end) {
        pieces.delete(runId);
        outbox.add(EventType.RUN_ENDED, runId, end);
        Metrics.counter("hyplan.runs.ended", "state", end.state()).increment();
        LOG.infof("The run has ended: %s.", end.state());
    }

    private String writeInput(String runId, Order order, SolveFolder folder) throws IOException {
        UploadedFiles files = new UploadedFiles(folder.input());
        if (order.snapshot() != null) {
            pieces.copy(runId, order.snapshot(), folder.input().resolve("scenario.json"));
            return "scenario.json";
        }
        JsonNode scenario = Objects.requireNonNull(order.request().scenario());
        String name = scenario.isTextual() ? "scenario.yaml" : "scenario.json";
        files.add(name, bytes(scenario.isTextual() ? scenario.asText() : scenario.toPrettyString()));
        Map<String, String> tables = Objects.requireNonNullElse(order.request().files(), Map.of());
        for (Map.Entry<String, String> table : tables.entrySet()) {
            files.add(table.getKey(), bytes(table.getValue()));
        }
        return name;
    }

    private void solve(Job job, SolveFolder folder) throws IOException, InterruptedException {
        LOG.infof("Attempt %d starts.", job.attempt());
        outbox.add(EventType.RUN_STARTED, job.id(), new RunStarted(job.attempt()));
        try (SolverProcess solver = new SolverProcess(folder, job.attempt(), memoryMb, rehearsal.javaOptions())) {
            int exitCode = solver.await(job, progress -> report(job, progress));
            if (exitCode == 0) {
                deliver(job, folder);
            } else if (exitCode == SolverMain.BAD_INPUT) {
                throw new InputException(List.of(Json.read(Files.readString(folder.problems()), Problem[].class)));
            } else if (job.isCancelled()) {
                end(job, () -> RunEnded.cancelled(null));
            } else {
                // Ctrl-C reaches the solver a moment before the service knows that it is stopping.
                Thread.sleep(500);
                if (job.isAbandoned()) {
                    job.release();
                } else {
                    job.retry(solver.failure());
                }
            }
        }
    }

    private void deliver(Job job, SolveFolder folder) throws IOException, InterruptedException {
        JsonNode summary =
                Json.MAPPER.readTree(folder.plan().resolve("summary.json").toFile());
        boolean interrupted = summary.path("status").asText().equals("interrupted");
        Path zip = Folders.zip(folder.plan(), folder.root().resolve("plan.zip"));
        end(job, () -> {
            Content result = outbox.addPieces(EventType.RUN_PIECE, job.id(), zip);
            return interrupted ? RunEnded.cancelled(result) : RunEnded.finished(result);
        });
    }

    /** A lost point of progress is no reason to stop a solve. */
    private void report(Job job, RunProgressed progress) {
        try {
            outbox.add(EventType.RUN_PROGRESSED, job.id(), progress);
        } catch (RuntimeException e) {
            LOG.debug("Progress was not recorded", e);
        }
    }

    private void end(Job job, Supplier<RunEnded> end) throws InterruptedException {
        job.end(() -> announce(job.id(), end.get()));
    }

    private static InputStream bytes(String text) {
        return new ByteArrayInputStream(text.getBytes(UTF_8));
    }

    static String cut(String text) {
        return text.length() <= LONGEST_TEXT ? text : text.substring(0, LONGEST_TEXT) + "...";
    }
}
