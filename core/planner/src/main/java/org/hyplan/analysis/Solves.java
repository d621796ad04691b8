package org.hyplan.analysis;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.hyplan.plan.folder.AnalysisFolder;

/** The solves of one analysis. Each is named after all that decides it, so a later analysis reuses what it can. */
public final class Solves {
    /** A solve whose scenario is written, and whose plan folder is due. */
    public record Due(String name, Trial trial) {}

    /** Ends a pass through an inquiry at the first round that lacks results. */
    private static final class RoundIsDue extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    private final AnalysisFolder folder;
    private final double timeLimitSeconds;
    private final Map<String, String> names = new HashMap<>();
    private final Map<String, Finding> known = new HashMap<>();
    private final Map<String, ObjectNode> log = new LinkedHashMap<>();
    private final List<Due> due = new ArrayList<>();
    private boolean waits;

    public Solves(AnalysisFolder folder, double timeLimitSeconds) {
        this.folder = folder;
        this.timeLimitSeconds = timeLimitSeconds;
    }

    /** Empty when the inquiry has all that it wants. */
    public List<Due> nextRound(Inquiry inquiry) {
        waits = true;
        due.clear();
        try {
            inquiry.pursue(this);
            return List.of();
        } catch (RoundIsDue round) {
            return List.copyOf(due);
        }
    }

    /** With what has been solved so far. The results list every solve. */
    public ObjectNode conclude(Inquiry inquiry, Consumer<String> progress, BooleanSupplier stopped) throws IOException {
        waits = false;
        due.clear();
        log.clear();
        ObjectNode results = inquiry.pursue(this).draw(folder, progress, stopped);
        results.put("complete", due.isEmpty() && !stopped.getAsBoolean())
                .putArray("solves")
                .addAll(log.values());
        return results;
    }

    /** The findings of one round, in its order. */
    List<Finding> of(List<Trial> round) {
        // After a round that was cut short, later ones would be asked for on the wrong grounds.
        boolean cutShort = !due.isEmpty();
        List<Finding> findings = new ArrayList<>();
        for (Trial trial : round) {
            try {
                findings.add(
                        cutShort
                                ? Finding.unknown(trial.label(), folder.solve(trial.label()), "pending", "")
                                : find(trial));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        if (waits && !due.isEmpty()) {
            throw new RoundIsDue();
        }
        return findings;
    }

    private Finding find(Trial trial) throws IOException {
        String name = names.get(trial.label());
        if (name == null) {
            name = folder.addSolve(trial.label(), trial.scenario().get(), trial.gap() + " " + timeLimitSeconds);
            names.put(trial.label(), name);
        }
        Finding finding = known.containsKey(name) ? known.get(name) : read(name);
        if (finding.status().equals("pending") || finding.status().equals("interrupted")) {
            due.add(new Due(name, trial));
        } else if (!finding.status().equals("failed")) {
            known.put(name, finding);
        }
        log.put(
                name,
                JsonNodeFactory.instance
                        .objectNode()
                        .put("folder", finding.path())
                        .put("purpose", trial.purpose())
                        .put("status", trial.statusOf(finding))
                        .put("problem", finding.problem().isEmpty() ? null : finding.problem()));
        return finding;
    }

    private Finding read(String name) throws IOException {
        Path plan = folder.solve(name);
        Optional<String> failure = folder.failure(name);
        return failure.isPresent()
                ? Finding.unknown(name, plan, "failed", failure.get())
                : AnalysisFolder.summaryIn(plan)
                        .map(summary -> Finding.of(name, plan, summary))
                        .orElse(Finding.unknown(name, plan, "pending", ""));
    }
}
