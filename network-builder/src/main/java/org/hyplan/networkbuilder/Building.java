package org.hyplan.networkbuilder;

import jakarta.persistence.LockModeType;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.hyplan.events.Content;
import org.hyplan.events.EventType;
import org.hyplan.events.Json;
import org.hyplan.events.NetworkBuilt;
import org.hyplan.events.NetworkFile;
import org.hyplan.geo.Lines;
import org.hyplan.geo.Network;
import org.hyplan.geo.NetworkGeoJson;
import org.hyplan.geo.NetworkReport;
import org.hyplan.geo.Reduction;
import org.hyplan.input.InputException;
import org.hyplan.input.Problem;
import org.hyplan.input.ZipArchive;
import org.hyplan.service.Scratch;
import org.hyplan.service.job.Job;
import org.hyplan.service.job.JobQueue;
import org.hyplan.service.kafka.Outbox;
import org.hyplan.service.store.Database;
import org.hyplan.service.store.Pieces;
import org.jboss.logging.Logger;

/** Builds a network in the background, then stores and announces it in one transaction. */
record Building(Database database, Pieces pieces, Outbox outbox) implements JobQueue.Worker {
    static final Map<String, Reduction> REDUCTIONS = Map.of("full", Reduction.FULL, "tree", Reduction.MST);

    private static final Logger LOG = Logger.getLogger(Building.class);

    record Order(Recipe recipe, Content upload) {}

    @Override
    public void work(Job job) throws IOException, InterruptedException {
        if (job.isCancelled()) {
            job.end(() -> {});
            return;
        }
        Order order = job.request(Order.class);
        try (Scratch scratch = new Scratch()) {
            Path zip = pieces.copy(job.id(), order.upload(), scratch.resolve("upload.zip"));
            // The sender's limits were applied when it came in.
            var unlimited = new ZipArchive.Limits(Long.MAX_VALUE, Long.MAX_VALUE, Integer.MAX_VALUE);
            ZipArchive.unpack(zip, "the upload", scratch.resolve("upload"), unlimited);
            Recipe recipe = order.recipe();
            Lines lines = Lines.read(scratch.resolve("upload").resolve(recipe.file()), recipe.file(), recipe.reading());
            Network network = lines.join(recipe.joining());
            if (network.withoutOneWayTraps().edges().isEmpty()) {
                throw new InputException(
                        "one_way", "", "every road is one-way, and no way leads back. Check the values.");
            }
            NetworkReport report = NetworkReport.ofLines(lines, recipe.joining(), network);
            String statistics = report.json();
            List<Problem> warnings = new ArrayList<>(report.warnings());
            recipe.unusedOneWayFlag(lines.columns()).ifPresent(warnings::add);
            NetworkFile.write(network, scratch.resolve("network"));
            for (Map.Entry<String, Reduction> reduction : REDUCTIONS.entrySet()) {
                try (OutputStream out = Files.newOutputStream(scratch.resolve(reduction.getKey()))) {
                    NetworkGeoJson.write(reduction.getValue().apply(network, Set.of()), out);
                }
            }
            end(job, row -> publish(row, statistics, warnings, scratch));
        } catch (InputException e) {
            fail(job, e.problems());
        }
    }

    @Override
    public void giveUp(Job job, String reason) throws InterruptedException {
        fail(job, List.of(new Problem(job.request(Order.class).recipe().file(), "", reason)));
    }

    private void publish(NetworkRecord row, String statistics, List<Problem> warnings, Scratch built) {
        Map<String, Content> maps = new TreeMap<>();
        REDUCTIONS.keySet().forEach(name -> maps.put(name, pieces.add(row.id, built.resolve(name))));
        row.state = NetworkRecord.READY;
        row.statistics = statistics;
        row.warnings = Json.write(warnings);
        row.maps = Json.write(maps);
        Content content = outbox.addPieces(EventType.NETWORK_PIECE, row.id, built.resolve("network"));
        outbox.add(EventType.NETWORK_BUILT, row.id, new NetworkBuilt(row.name, content, warnings));
    }

    private void fail(Job job, List<Problem> problems) throws InterruptedException {
        end(job, row -> {
            row.state = NetworkRecord.FAILED;
            row.problems = Json.write(problems);
        });
    }

    private void end(Job job, Consumer<NetworkRecord> outcome) throws InterruptedException {
        job.end(() -> {
            pieces.delete(job.id());
            NetworkRecord row = database.entities().find(NetworkRecord.class, job.id(), LockModeType.PESSIMISTIC_WRITE);
            // It may have been deleted meanwhile.
            if (row != null) {
                outcome.accept(row);
                LOG.infof("The network is %s.", row.state);
            }
        });
    }
}
