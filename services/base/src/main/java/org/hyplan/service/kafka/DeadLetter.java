package org.hyplan.service.kafka;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.hyplan.events.Topic;
import org.jspecify.annotations.Nullable;

/** A record that could not be used, with headers that say why and where it was. */
final class DeadLetter {
    // With these, a dead letter always fits the broker's default limit, and so cannot block its topic.
    private static final int MOST_VALUE_BYTES = 900_000;
    private static final int MOST_FIELD_BYTES = 2000;
    private static final int MOST_HEADERS = 20;

    private DeadLetter() {}

    static ProducerRecord<byte[], byte[]> of(ConsumerRecord<byte[], byte[]> record, String reason) {
        var letter = new ProducerRecord<>(
                Topic.DEAD_LETTERS.kafkaName(),
                cut(record.key(), MOST_FIELD_BYTES),
                cut(record.value(), MOST_VALUE_BYTES));
        Arrays.stream(record.headers().toArray())
                .filter(header -> header.key().length() < 100)
                .limit(MOST_HEADERS)
                .forEach(header -> letter.headers().add(header.key(), cut(header.value(), MOST_FIELD_BYTES)));
        letter.headers()
                .add("hyplan-reason", cut(reason.getBytes(UTF_8), MOST_FIELD_BYTES))
                .add("hyplan-origin", origin(record).getBytes(UTF_8));
        return letter;
    }

    static String origin(ConsumerRecord<?, ?> record) {
        return record.topic() + "/" + record.partition() + "/" + record.offset();
    }

    private static byte @Nullable [] cut(byte @Nullable [] bytes, int most) {
        return bytes == null || bytes.length <= most ? bytes : Arrays.copyOf(bytes, most);
    }
}
