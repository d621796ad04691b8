package org.hyplan.results;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.hyplan.events.Json;
import org.hyplan.events.RunEnded;
import org.jspecify.annotations.Nullable;

/** A run's row. A deleted run keeps an empty one, so that a replay does not bring it back. */
@Entity
@Table(schema = Results.SCHEMA, name = "run")
@SuppressWarnings("NullAway.Init") // Hibernate sets the fields
class RunRecord {
    static final String PLAN = "plan";
    static final List<String> KINDS = List.of(PLAN, "explain", "alternatives", "stress", "any");
    static final String QUEUED = "queued";
    static final String RUNNING = "running";
    static final String FAILED = "failed";
    static final String DELETED = "deleted";
    static final List<String> STATES = List.of(QUEUED, RUNNING, "finished", "cancelled", FAILED);

    @Id
    String id;

    String name;

    /** Null for a run of release 0.1.0. */
    @Nullable
    String owner;

    String[] tags;

    /** {@link #PLAN}, or the kind of an analysis. */
    String kind;

    /** The run whose plan it analyses. */
    @Nullable
    String analysisOf;

    String state;
    int attempt;
    Instant requestedAt;

    @Nullable
    Instant startedAt;

    @Nullable
    Instant endedAt;

    /** The latest {@link RunProgressed}. It is JSON, as are the next two. */
    @Nullable
    String progress;

    @Nullable
    String summary;

    /** The {@link RunEnded}. It counts only once the state is final: until then it is not whole and indexed. */
    @Nullable
    String ending;

    /** The plan's steps; 0 without a plan. */
    int steps;

    /** False while a result of release 0.1.0 lacks its earlier years or its energy system. */
    boolean indexIsCurrent;

    boolean isOpen() {
        return state.equals(QUEUED) || state.equals(RUNNING);
    }

    Optional<RunEnded> end() {
        return isOpen() || ending == null ? Optional.empty() : Optional.of(Json.read(ending, RunEnded.class));
    }
}
