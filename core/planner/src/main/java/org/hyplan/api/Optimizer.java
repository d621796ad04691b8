package org.hyplan.api;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.hyplan.analysis.Appraiser;
import org.hyplan.plan.Checkpoint;
import org.hyplan.plan.Outcome;
import org.hyplan.plan.Progress;
import org.hyplan.plan.folder.PlanFolder;
import org.hyplan.plan.futures.Appraisal;
import org.hyplan.planner.Planner;
import org.hyplan.planner.SolveSettings;
import org.hyplan.scenario.definition.Definition;
import org.hyplan.scenario.definition.Futures;
import org.jspecify.annotations.Nullable;

/** One search for the least-cost plan of a study. */
public final class Optimizer {
    private final Study study;
    private final SolveSettings settings;
    private final boolean isWarm;
    private final Planner planner;
    private final @Nullable Appraiser appraiser;
    private final Map<String, Double> secondsByPhase = new LinkedHashMap<>();

    Optimizer(Study study, SolveSettings settings, @Nullable Checkpoint start) {
        this.study = study;
        this.settings = settings;
        isWarm = start != null;
        Planner cold = new Planner(study.reading().definition(), settings);
        planner = start == null ? cold : cold.startingFrom(start.plan(), start.searchState());
        Definition definition = study.reading().definition();
        Futures futures = definition.futures();
        appraiser = futures == null ? null : new Appraiser(definition, futures, settings);
    }

    /**
     * A search that warm-starts from a plan folder, or from a folder of {@link #saveCheckpoint}. A plan that does not fit
     * the study is passed over.
     *
     * @throws InputException when the folder holds no plan
     */
    public Optimizer startingFrom(Path folder) throws IOException {
        return new Optimizer(study, settings, PlanFolder.readCheckpoint(folder));
    }

    /**
     * Searches until the gap is proven, the time is up or {@link #stop} is called.
     *
     * @param listener told of every better plan or bound, from other threads but one call at a time
     * @throws InputException when the model cannot fit in the heap, or its cost falls without end
     * @throws PlannerException when a solver fails
     */
    public Result run(Consumer<Progress> listener) {
        return run(listener, step -> {});
    }

    /**
     * As {@link #run(Consumer)}. With futures, further searches appraise the plan, in what is left of the time limit.
     *
     * @param appraising told of each of those, in words, as it starts
     */
    public Result run(Consumer<Progress> listener, Consumer<String> appraising) {
        Outcome found = planner.solve(listener);
        secondsByPhase.putAll(found.secondsByPhase());

        Appraisal appraisal = null;
        if (appraiser != null && found.plan() != null) {
            long start = System.nanoTime();
            Appraiser.Appraised appraised = appraiser.appraise(found, appraising);
            found = appraised.outcome();
            appraisal = appraised.appraisal();
            secondsByPhase.put("appraising", (System.nanoTime() - start) / 1e9);
        }
        return new Result(
                study,
                settings,
                isWarm,
                new Outcome(
                        found.status(),
                        found.plan(),
                        found.shortage(),
                        found.history(),
                        secondsByPhase,
                        found.searchState()),
                appraisal);
    }

    /** Makes {@link #run} return within seconds, with the best plan so far. Any thread may call it. */
    public void stop() {
        planner.stop();
        Optional.ofNullable(appraiser).ifPresent(Appraiser::stop);
    }

    /** Saves the best plan so far into a folder that exists. Returns false before the first plan. Any thread may call it. */
    public boolean saveCheckpoint(Path folder) throws IOException {
        Optional<Checkpoint> best = planner.checkpoint();
        if (best.isPresent()) {
            PlanFolder.writeCheckpoint(best.get(), folder);
        }
        return best.isPresent();
    }

    /** Writes the whole model, with every step, in free MPS format. Its objective is the yearly cost. */
    public void exportMps(Path file) {
        long start = System.nanoTime();
        planner.exportMps(file);
        secondsByPhase.put("exporting", (System.nanoTime() - start) / 1e9);
    }
}
