package org.hyplan.networkbuilder;

import jakarta.persistence.LockModeType;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.hyplan.events.Content;
import org.hyplan.events.EventType;
import org.hyplan.events.Json;
import org.hyplan.events.NetworkBuilt;
import org.hyplan.input.InputException;
import org.hyplan.input.Problem;
import org.hyplan.service.Scratch;
import org.hyplan.service.child.Readers;
import org.hyplan.service.job.Job;
import org.hyplan.service.job.JobQueue;
import org.hyplan.service.kafka.Outbox;
import org.hyplan.service.store.Database;
import org.hyplan.service.store.Pieces;
import org.jboss.logging.Logger;

/** Builds a network in the background, then stores and announces it in one transaction. */
record Building(Database database, Pieces pieces, Outbox outbox, Readers readers) implements JobQueue.Worker {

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
            pieces.copy(job.id(), order.upload(), scratch.resolve(LayerReading.UPLOAD));
            LayerReading.Joined joined = readers.read(
                    new LayerReading(order.recipe()),
                    LayerReading.Joined.class,
                    scratch.folder(),
                    order.recipe().file(),
                    () -> job.isCancelled() || job.isAbandoned());
            end(job, row -> publish(row, joined.statistics(), joined.warnings(), scratch));
        } catch (Readers.Unwanted e) {
            job.release();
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
        LayerReading.REDUCTIONS.keySet().forEach(name -> maps.put(name, pieces.add(row.id, built.resolve(name))));
        row.state = NetworkRecord.READY;
        row.statistics = statistics;
        row.warnings = Json.write(warnings);
        row.maps = Json.write(maps);
        Content content = outbox.addPieces(EventType.NETWORK_PIECE, row.id, built.resolve(LayerReading.NETWORK));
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
