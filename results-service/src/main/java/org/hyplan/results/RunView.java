package org.hyplan.results;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.hyplan.events.Json;
import org.hyplan.events.RunEnded;
import org.hyplan.events.RunProgressed;
import org.hyplan.input.Problem;
import org.jspecify.annotations.Nullable;

/** A run as the API shows it. */
public record RunView(
        String id,
        String name,
        @Nullable String owner,
        List<String> tags,
        String kind,
        @Nullable String analysisOf,
        String state,
        int attempt,
        Instant requestedAt,
        @Nullable Instant startedAt,
        @Nullable Instant endedAt,
        @Nullable RunProgressed progress,
        @Nullable JsonNode summary,
        @Nullable String reason,
        List<Problem> problems) {
    static RunView of(RunRecord run) {
        Optional<RunEnded> end = run.end();
        return new RunView(
                run.id,
                run.name,
                run.owner,
                List.of(run.tags),
                run.kind,
                run.analysisOf,
                run.state,
                run.attempt,
                run.requestedAt,
                run.startedAt,
                run.isOpen() ? null : run.endedAt,
                run.progress == null ? null : Json.read(run.progress, RunProgressed.class),
                run.summary == null ? null : Json.read(run.summary, JsonNode.class),
                end.map(RunEnded::reason).orElse(null),
                end.map(RunEnded::problems).orElse(List.of()));
    }
}
