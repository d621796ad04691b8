package org.hyplan.service.kafka;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.Metrics;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.function.BooleanSupplier;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;
import org.hyplan.events.Event;
import org.hyplan.events.Json;
import org.hyplan.events.MalformedEventException;
import org.hyplan.events.Topic;
import org.hyplan.service.LogSubject;
import org.hyplan.service.Loop;
import org.hyplan.service.Setting;
import org.hyplan.service.store.Database;
import org.jboss.logging.Logger;

/**
 * Hands a topic's events to a handler, at least once and each in one transaction. An outage is waited out. An event
 * that is malformed, or that keeps failing, goes to the dead letters.
 */
public final class Subscription implements AutoCloseable {
    private static final Logger LOG = Logger.getLogger(Subscription.class);
    private static final Duration POLL = Duration.ofMillis(500);
    private static final Duration BROKER_PATIENCE = Duration.ofSeconds(3);

    public interface Handler {
        void handle(Event event);

        /** Told of a malformed record that is JSON, before it goes to the dead letters. */
        default void refused(JsonNode envelope, MalformedEventException fault) {}

        /** Whether the work on a subject has ended. Until then its offset is not committed, so the group's lag shows it. */
        default boolean isSettled(String subject) {
            return true;
        }
    }

    private final Database database;
    private final Broker broker;
    private final Topic topic;
    private final Handler handler;
    private final Positions positions;
    private final Counter deadLetters;
    private final KafkaConsumer<byte[], byte[]> consumer;
    private final Offsets offsets = new Offsets();
    private final int maxAttempts = Setting.MAX_ATTEMPTS.count();
    private final Loop loop;

    public Subscription(Database database, Broker broker, String schema, Topic topic, String group, Handler handler) {
        this.database = database;
        this.broker = broker;
        this.topic = topic;
        this.handler = handler;
        positions = new Positions(database, schema, topic);
        deadLetters = Metrics.counter("hyplan.dead.letters", "topic", topic.kafkaName());
        consumer = broker.consumer(group);
        consumer.subscribe(List.of(topic.kafkaName()), offsets);
        loop = new Loop(group, Duration.ofMillis(100), this::poll);
    }

    public void start() {
        loop.start();
    }

    @Override
    public void close() {
        loop.close();
        try {
            consumer.close(CloseOptions.timeout(BROKER_PATIENCE));
        } catch (RuntimeException e) {
            LOG.warnf("The consumer of %s did not leave its group: %s", topic.kafkaName(), e);
        }
    }

    private boolean poll() throws InterruptedException, ExecutionException {
        if (!broker.isReady()) {
            return false;
        }
        ConsumerRecords<byte[], byte[]> records = consumer.poll(POLL);
        Map<TopicPartition, Long> unhandled = new HashMap<>();
        records.partitions()
                .forEach(partition -> unhandled.put(
                        partition, records.records(partition).get(0).offset()));
        try {
            if (!offsets.newlyAssigned().isEmpty()) {
                rewindToTheDatabase(unhandled);
                return true;
            }
            for (ConsumerRecord<byte[], byte[]> record : records) {
                TopicPartition partition = new TopicPartition(record.topic(), record.partition());
                offsets.handled(partition, record.offset(), handle(record));
                unhandled.put(partition, record.offset() + 1);
            }
            unhandled.clear();
        } finally {
            // After a failure, the next poll brings the rest again.
            unhandled.forEach(consumer::seek);
        }
        offsets.commitWith(settled -> consumer.commitSync(settled, BROKER_PATIENCE));
        return true;
    }

    /** A restored database lies behind the group's offsets. Handlers ignore what they have seen. */
    private void rewindToTheDatabase(Map<TopicPartition, Long> next) {
        for (TopicPartition partition : offsets.newlyAssigned()) {
            long ofTheGroup = next.computeIfAbsent(partition, consumer::position);
            next.put(partition, Math.min(ofTheGroup, positions.nextOffset(partition)));
        }
        offsets.newlyAssigned().clear();
    }

    private BooleanSupplier handle(ConsumerRecord<byte[], byte[]> record)
            throws InterruptedException, ExecutionException {
        for (int attempt = 1; ; attempt++) {
            try {
                Event event = Event.parse(topic, headers(record), record.value());
                String subject = event.subject();
                try (var unusedSubject = new LogSubject(subject)) {
                    database.run(() -> {
                        handler.handle(event);
                        positions.passed(record);
                    });
                }
                return () -> handler.isSettled(subject);
            } catch (MalformedEventException e) {
                refuse(record, e);
                return bury(record, String.valueOf(e.getMessage()));
            } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
                if (Database.isOutage(e)) {
                    throw e;
                }
                LOG.errorf(e, "Attempt %d at %s failed", attempt, DeadLetter.origin(record));
                if (attempt >= maxAttempts) {
                    return bury(record, "Gave up after " + attempt + " attempts: " + e);
                }
                Thread.sleep(POLL.toMillis());
            }
        }
    }

    private void refuse(ConsumerRecord<byte[], byte[]> record, MalformedEventException fault) {
        try {
            JsonNode envelope = Event.envelope(headers(record), record.value());
            database.run(() -> handler.refused(envelope, fault));
        } catch (RuntimeException e) {
            if (Database.isOutage(e)) {
                throw e;
            }
            LOG.debug("Only the dead letter tells of this record", e);
        }
    }

    private BooleanSupplier bury(ConsumerRecord<byte[], byte[]> record, String reason)
            throws InterruptedException, ExecutionException {
        broker.send(List.of(DeadLetter.of(record, reason)));
        positions.passed(record);
        deadLetters.increment();
        // As JSON, so that a producer's text cannot start a log line of its own.
        LOG.warnf("%s went to the dead letters: %.2000s", DeadLetter.origin(record), Json.write(reason));
        return () -> true;
    }

    private static Map<String, String> headers(ConsumerRecord<?, ?> record) {
        Map<String, String> headers = new HashMap<>();
        record.headers().forEach(header -> {
            if (header.key().startsWith("ce_") && header.value() != null) {
                headers.put(header.key(), new String(header.value(), UTF_8));
            }
        });
        return headers;
    }
}
