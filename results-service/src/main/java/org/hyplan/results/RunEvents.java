package org.hyplan.results;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import jakarta.ws.rs.sse.OutboundSseEvent;
import jakarta.ws.rs.sse.Sse;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.hyplan.service.store.Database;

/** One client's stream of a run. It reads the database, so any replica can serve it. */
final class RunEvents {
    private static final Duration POLL = Duration.ofMillis(250);
    private static final int POLLS_BETWEEN_HEARTBEATS = 60;

    private final Database database;
    private final Runs runs;
    private final Sse sse;
    private final ObjectMapper json;
    private final String runId;
    private long lastPoint;
    private String lastState = "";
    private int polls;
    private boolean ended;

    RunEvents(Database database, Runs runs, Sse sse, ObjectMapper json, String runId) {
        this.database = database;
        this.runs = runs;
        this.sse = sse;
        this.json = json;
        this.runId = runId;
    }

    Multi<OutboundSseEvent> stream() {
        return Uni.createFrom()
                .item(this::news)
                .runSubscriptionOn(Infrastructure.getDefaultWorkerPool())
                .repeat()
                .withDelay(POLL)
                .whilst(news -> !ended)
                .onItem()
                .transformToIterable(news -> news);
    }

    private List<OutboundSseEvent> news() {
        // The run first: all progress of a run that has ended is there already.
        RunRecord run = runs.get(runId);
        List<OutboundSseEvent> news = new ArrayList<>(database.list(
                "select id, json from results.progress where run_id = ? and id > ? order by id",
                row -> {
                    lastPoint = row.getLong(1);
                    return sse.newEvent("progress", row.getString(2));
                },
                runId,
                lastPoint));
        String state = run.state + " " + run.attempt;
        if (!state.equals(lastState)) {
            news.add(sse.newEvent("run", json.valueToTree(RunView.of(run)).toString()));
        } else if (++polls % POLLS_BETWEEN_HEARTBEATS == 0) {
            // Proxies close a silent connection.
            news.add(sse.newEvent("heartbeat", "{}"));
        }
        lastState = state;
        ended = !run.isOpen();
        return news;
    }
}
