package org.hyplan.events;

/** Every kind of event. A change that an older consumer would misread takes a new version, and so a new type. */
public enum EventType {
    RUN_REQUESTED("run.requested.v1", Topic.RUN_REQUESTS),
    RUN_DELETED("run.deleted.v1", Topic.RUN_REQUESTS),
    RUN_QUEUED("run.queued.v1", Topic.RUNS),
    RUN_STARTED("run.started.v1", Topic.RUNS),
    RUN_REQUEUED("run.requeued.v1", Topic.RUNS),
    RUN_PROGRESSED("run.progressed.v1", Topic.RUNS),
    RUN_PIECE("run.piece.v1", Topic.RUNS),
    RUN_ENDED("run.ended.v1", Topic.RUNS),
    NETWORK_PIECE("network.piece.v1", Topic.NETWORKS),
    NETWORK_BUILT("network.built.v1", Topic.NETWORKS),
    NETWORK_DELETED("network.deleted.v1", Topic.NETWORKS);

    private final String shortName;
    private final Topic topic;

    EventType(String shortName, Topic topic) {
        this.shortName = shortName;
        this.topic = topic;
    }

    /** The CloudEvents attribute {@code type}. */
    public String typeName() {
        return "org.hyplan." + shortName;
    }

    public Topic topic() {
        return topic;
    }

    String schemaFile() {
        return shortName + ".json";
    }
}
