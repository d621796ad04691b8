package org.hyplan.service.kafka;

import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.TopicPartition;
import org.hyplan.events.Topic;
import org.hyplan.service.store.Database;

/** How far a schema has read a topic. It is saved and restored with the data, which Kafka's own offsets are not. */
record Positions(Database database, String schema, Topic topic) {

    /** In the transaction that handles the record. */
    void passed(ConsumerRecord<?, ?> record) {
        database.update(
                "insert into " + schema + ".kafka_position values (?, ?, ?)"
                        + " on conflict (topic, partition) do update set next_offset = excluded.next_offset",
                topic.kafkaName(),
                record.partition(),
                record.offset() + 1);
    }

    long nextOffset(TopicPartition partition) {
        return database.first(
                        "select next_offset from " + schema + ".kafka_position where topic = ? and partition = ?",
                        row -> row.getLong(1),
                        topic.kafkaName(),
                        partition.partition())
                .orElse(0L);
    }
}
