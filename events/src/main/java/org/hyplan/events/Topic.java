package org.hyplan.events;

/** The Kafka topics. A record's key is its event's subject, so the events of one run or network stay in order. */
public enum Topic {
    RUN_REQUESTS("hyplan.run-requests", 12),
    RUNS("hyplan.runs", 12),
    NETWORKS("hyplan.networks", 3),
    DEAD_LETTERS("hyplan.dead-letters", 1);

    private final String kafkaName;
    private final int partitions;

    Topic(String kafkaName, int partitions) {
        this.kafkaName = kafkaName;
        this.partitions = partitions;
    }

    public String kafkaName() {
        return kafkaName;
    }

    /** How many it gets when a service has to create it. */
    public int partitions() {
        return partitions;
    }
}
