package org.hyplan.service.kafka;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.micrometer.core.instrument.Metrics;
import io.micrometer.core.instrument.Tags;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.hyplan.events.Content;
import org.hyplan.events.Event;
import org.hyplan.events.EventType;
import org.hyplan.service.Loop;
import org.hyplan.service.store.Database;

/**
 * Events in a schema's table {@code outbox}. They are committed with the change that they tell of, and then relayed to
 * Kafka at least once.
 */
public final class Outbox implements AutoCloseable {
    private static final int BATCH = 16;

    private record Entry(long id, ProducerRecord<byte[], byte[]> record) {}

    private final Database database;
    private final Broker broker;
    private final String table;
    private final String source;
    private final Loop relay;

    public Outbox(Database database, Broker broker, String schema, String service) {
        this.database = database;
        this.broker = broker;
        table = schema + ".outbox";
        source = "/hyplan/" + service;
        relay = new Loop(schema + "-outbox", Duration.ofSeconds(1), this::relay);
    }

    public void start() {
        Metrics.gauge("hyplan.outbox.events", Tags.of("source", source), this, Outbox::size);
        relay.start();
    }

    public void add(EventType type, String subject, Object data) {
        database.run(() -> {
            database.update(
                    "insert into " + table + " (topic, subject, event) values (?, ?, ?)",
                    type.topic().kafkaName(),
                    subject,
                    Event.of(source, type, subject, data).toBytes());
            database.afterCommit(relay::wake);
        });
    }

    public Content addPieces(EventType type, String subject, Path file) {
        return Content.split(file, piece -> add(type, subject, piece));
    }

    @Override
    public void close() {
        relay.close();
    }

    private double size() {
        return database.first("select count(*) from " + table, row -> row.getLong(1))
                .orElseThrow();
    }

    private boolean relay() {
        return broker.isReady() && database.call(() -> isOnlyRelay() && relayBatch());
    }

    /** One replica relays at a time, which keeps the order. */
    private boolean isOnlyRelay() {
        return database.first("select pg_try_advisory_xact_lock(hashtext(?))", row -> row.getBoolean(1), table)
                .orElseThrow();
    }

    private boolean relayBatch() {
        List<Entry> entries = database.list(
                "select id, topic, subject, event from " + table + " order by id limit " + BATCH,
                row -> new Entry(
                        row.getLong(1),
                        new ProducerRecord<>(row.getString(2), row.getString(3).getBytes(UTF_8), row.getBytes(4))));
        if (entries.isEmpty()) {
            return false;
        }
        entries.forEach(entry -> entry.record().headers().add("content-type", Event.CONTENT_TYPE.getBytes(UTF_8)));
        try {
            broker.send(entries.stream().map(Entry::record).toList());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        } catch (ExecutionException e) {
            throw new IllegalStateException("Kafka did not take the events: " + e.getCause(), e);
        }
        Object ids = entries.stream().mapToLong(Entry::id).toArray();
        database.update("delete from " + table + " where id = any(?)", ids);
        return true;
    }
}
