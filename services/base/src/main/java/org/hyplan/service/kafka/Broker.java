package org.hyplan.service.kafka;

import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.PreDestroy;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Default;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.errors.TopicExistsException;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Readiness;
import org.hyplan.events.Topic;
import org.hyplan.service.Loop;
import org.hyplan.service.Setting;

/** The connection to Kafka. It is ready once the topics have been seen; the outbox bridges any later outage. */
@Singleton
@Readiness
@Default
public final class Broker implements HealthCheck {
    private static final String PREFIX = "HYPLAN_KAFKA_";
    private static final int ADMIN_SECONDS = 15;

    private final Map<String, Object> settings = new HashMap<>();
    private final boolean createTopics = Setting.CREATE_TOPICS.flag();
    private final KafkaProducer<byte[], byte[]> producer;
    private final Loop topicCheck = new Loop("topics", Duration.ofDays(1), this::checkTopics);
    private volatile boolean ready;

    Broker() {
        settings.put("bootstrap.servers", Setting.KAFKA_BOOTSTRAP_SERVERS.required());
        settings.put("enable.metrics.push", "false");
        System.getenv().forEach((name, value) -> {
            if (name.startsWith(PREFIX) && !value.isEmpty()) {
                settings.put(
                        name.substring(PREFIX.length()).toLowerCase(Locale.ROOT).replace('_', '.'), value);
            }
        });
        Map<String, Object> producing = new HashMap<>(Map.of("max.block.ms", "10000", "linger.ms", "0"));
        producing.putAll(settings);
        producing.putAll(Map.of("acks", "all", "enable.idempotence", "true"));
        producer = new KafkaProducer<>(producing, new ByteArraySerializer(), new ByteArraySerializer());
    }

    void start(@Observes @Priority(1) StartupEvent start) {
        topicCheck.start();
    }

    @PreDestroy
    void stop() {
        topicCheck.close();
        producer.close(Duration.ofSeconds(2));
    }

    @Override
    public HealthCheckResponse call() {
        return HealthCheckResponse.named("Kafka topics").status(ready).build();
    }

    boolean isReady() {
        return ready;
    }

    /** Returns when the broker has them all. */
    void send(List<ProducerRecord<byte[], byte[]>> records) throws InterruptedException, ExecutionException {
        List<Future<?>> sent = new ArrayList<>();
        for (ProducerRecord<byte[], byte[]> record : records) {
            Future<?> receipt = producer.send(record);
            if (receipt.isDone()) {
                // A record that failed at once must not be overtaken.
                receipt.get();
            }
            sent.add(receipt);
        }
        for (Future<?> receipt : sent) {
            receipt.get();
        }
    }

    KafkaConsumer<byte[], byte[]> consumer(String group) {
        Map<String, Object> consuming = new HashMap<>(Map.of(
                "session.timeout.ms", "10000",
                "heartbeat.interval.ms", "1000",
                "max.poll.records", "20",
                "isolation.level", "read_committed"));
        consuming.putAll(settings);
        consuming.putAll(Map.of(
                "group.id", group,
                "enable.auto.commit", "false",
                "auto.offset.reset", "earliest",
                "allow.auto.create.topics", "false"));
        return new KafkaConsumer<>(consuming, new ByteArrayDeserializer(), new ByteArrayDeserializer());
    }

    private boolean checkTopics() throws InterruptedException, ExecutionException, TimeoutException {
        if (ready) {
            return false;
        }
        Admin admin = Admin.create(settings);
        try {
            Set<String> present = admin.listTopics().names().get(ADMIN_SECONDS, TimeUnit.SECONDS);
            List<NewTopic> missing = Arrays.stream(Topic.values())
                    .filter(topic -> !present.contains(topic.kafkaName()))
                    .map(topic -> new NewTopic(topic.kafkaName(), Optional.of(topic.partitions()), Optional.empty()))
                    .toList();
            if (!missing.isEmpty() && !createTopics) {
                throw new IllegalStateException("Kafka lacks the topics "
                        + missing.stream().map(NewTopic::name).toList() + ". Create them, or set "
                        + Setting.CREATE_TOPICS.variable() + "=true.");
            }
            admin.createTopics(missing).all().get(ADMIN_SECONDS, TimeUnit.SECONDS);
            ready = true;
            return false;
        } catch (ExecutionException e) {
            if (e.getCause() instanceof TopicExistsException) {
                // Another service was first, so look again.
                return true;
            }
            throw e;
        } finally {
            admin.close(Duration.ZERO);
        }
    }
}
