package org.hyplan.system;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.hyplan.events.Content;
import org.hyplan.events.Event;
import org.hyplan.events.EventType;
import org.hyplan.events.RunEnded;

/** An outsider's plain Kafka clients, with default settings. */
record Kafka(String address) {
    static final String REQUESTS = "hyplan.run-requests";
    static final String RUNS = "hyplan.runs";

    /** The request of the docs. */
    static ObjectNode request(String runId) throws IOException {
        return ((ObjectNode) Api.JSON.readTree(
                        Program.ROOT.resolve("docs/run-request.json").toFile()))
                .put("subject", runId);
    }

    void send(JsonNode request) throws Exception {
        send(List.of(new ProducerRecord<>(REQUESTS, request.path("subject").asText(), request.toString())));
    }

    void send(List<ProducerRecord<String, String>> records) throws Exception {
        try (var producer = new KafkaProducer<>(settings(), new StringSerializer(), new StringSerializer())) {
            for (ProducerRecord<String, String> record : records) {
                producer.send(record).get();
            }
        }
    }

    /** As optimizer-service sends a zipped plan folder. */
    void sendResult(String runId, Path zip) throws Exception {
        List<ProducerRecord<String, String>> records = new ArrayList<>();
        BiConsumer<EventType, Object> add = (type, data) -> records.add(new ProducerRecord<>(
                RUNS, runId, new String(Event.of("/test", type, runId, data).toBytes(), UTF_8)));
        Content result = Content.split(zip, piece -> add.accept(EventType.RUN_PIECE, piece));
        add.accept(EventType.RUN_ENDED, RunEnded.of(result, Api.JSON.createObjectNode()));
        send(records);
    }

    List<ConsumerRecord<String, String>> records(String topic) {
        try (var consumer = new KafkaConsumer<>(settings(), new StringDeserializer(), new StringDeserializer())) {
            List<TopicPartition> partitions = consumer.partitionsFor(topic).stream()
                    .map(info -> new TopicPartition(topic, info.partition()))
                    .toList();
            consumer.assign(partitions);
            consumer.seekToBeginning(partitions);
            Map<TopicPartition, Long> ends = consumer.endOffsets(partitions);
            List<ConsumerRecord<String, String>> records = new ArrayList<>();
            Wait.until("the end of " + topic, () -> {
                consumer.poll(Duration.ofMillis(200)).forEach(records::add);
                return partitions.stream().allMatch(partition -> consumer.position(partition) >= ends.get(partition));
            });
            return records;
        }
    }

    /** A run's events of one type, each once however often it was delivered. */
    List<JsonNode> events(String runId, String type) throws IOException {
        Set<JsonNode> events = new LinkedHashSet<>();
        for (ConsumerRecord<String, String> record : records(RUNS)) {
            if (runId.equals(record.key()) && record.value().contains("\"org.hyplan.run." + type + ".v1\"")) {
                events.add(Api.JSON.readTree(record.value()));
            }
        }
        return List.copyOf(events);
    }

    long lag(String group, String topic) throws Exception {
        try (Admin admin = Admin.create(settings())) {
            var committed = admin.listConsumerGroupOffsets(group)
                    .partitionsToOffsetAndMetadata()
                    .get();
            Map<TopicPartition, OffsetSpec> latest = new HashMap<>();
            admin.describeTopics(List.of(topic))
                    .allTopicNames()
                    .get()
                    .get(topic)
                    .partitions()
                    .forEach(info -> latest.put(new TopicPartition(topic, info.partition()), OffsetSpec.latest()));
            return admin.listOffsets(latest).all().get().entrySet().stream()
                    .mapToLong(end -> end.getValue().offset()
                            - (committed.get(end.getKey()) == null
                                    ? 0
                                    : committed.get(end.getKey()).offset()))
                    .sum();
        }
    }

    void awaitNoLag(String group, String topic) {
        Wait.until(group + " to catch up", () -> {
            Wait.pause(Duration.ofMillis(400));
            return lag(group, topic) == 0;
        });
    }

    private Map<String, Object> settings() {
        return Map.of("bootstrap.servers", address, "default.api.timeout.ms", 300_000);
    }
}
