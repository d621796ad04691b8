package org.hyplan.service.kafka;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRebalanceListener;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.TopicPartition;

/** Which offsets may be committed: in each partition, those before the first record whose work has not ended. */
final class Offsets implements ConsumerRebalanceListener {
    private record Handled(long offset, BooleanSupplier settled) {}

    private final Map<TopicPartition, Deque<Handled>> uncommitted = new HashMap<>();
    private final Map<TopicPartition, OffsetAndMetadata> committable = new HashMap<>();

    private final Set<TopicPartition> newlyAssigned = new HashSet<>();

    /** The caller removes those that it has dealt with. */
    Set<TopicPartition> newlyAssigned() {
        return newlyAssigned;
    }

    void handled(TopicPartition partition, long offset, BooleanSupplier settled) {
        uncommitted.computeIfAbsent(partition, key -> new ArrayDeque<>()).add(new Handled(offset, settled));
    }

    /** Offers the same offsets again after {@code commit} has thrown. */
    void commitWith(Consumer<Map<TopicPartition, OffsetAndMetadata>> commit) {
        uncommitted.forEach((partition, records) -> {
            while (!records.isEmpty() && records.element().settled().getAsBoolean()) {
                committable.put(
                        partition, new OffsetAndMetadata(records.remove().offset() + 1));
            }
        });
        if (!committable.isEmpty()) {
            commit.accept(Map.copyOf(committable));
            committable.clear();
        }
    }

    @Override
    public void onPartitionsRevoked(Collection<TopicPartition> partitions) {
        uncommitted.keySet().removeAll(partitions);
        committable.keySet().removeAll(partitions);
        newlyAssigned.removeAll(partitions);
    }

    @Override
    public void onPartitionsAssigned(Collection<TopicPartition> partitions) {
        newlyAssigned.addAll(partitions);
    }
}
