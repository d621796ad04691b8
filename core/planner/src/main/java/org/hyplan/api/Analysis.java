package org.hyplan.api;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.hyplan.analysis.BasePlan;
import org.hyplan.analysis.Inquiry;
import org.hyplan.analysis.Solves;
import org.hyplan.plan.folder.AnalysisFolder;
import org.hyplan.planner.SolveSettings;

/**
 * Answers a question about a plan, by rounds of independent solves. {@link #run} does them on this machine. To do them
 * elsewhere, call {@link #next} until it returns none, and then {@link #finish}. All state is in the analysis' folder, so
 * opening it again takes up the work.
 */
public final class Analysis implements AutoCloseable {
    /**
     * An ordinary run.
     *
     * @param name unique in the analysis: lower-case letters, digits and hyphens
     * @param purpose in words, such as "without pipeline"
     * @param scenario a file that needs no other
     * @param startsFromPlan whether to warm-start from the plan that is being analysed
     * @param folder where its plan folder belongs. Only summary.json and plan.json are read.
     */
    public record Solve(
            String name,
            String purpose,
            Path scenario,
            double gap,
            double timeLimitSeconds,
            boolean startsFromPlan,
            Path folder) {}

    private final BasePlan base;
    private final Inquiry inquiry;
    private final AnalysisFolder folder;
    private final double timeLimitSeconds;
    private final Solves solves;
    private final LocalSolves local;

    private Analysis(BasePlan base, AnalysisRequest request, Inquiry inquiry, AnalysisFolder folder) {
        this.base = base;
        this.inquiry = inquiry;
        this.folder = folder;
        timeLimitSeconds = request.timeLimitSeconds(base);
        solves = new Solves(folder, timeLimitSeconds);
        local = new LocalSolves(base, folder);
    }

    /**
     * Verifies the plan, checks the request, and keeps other analyses out of the folder until closed. It solves nothing.
     *
     * @throws InputException when the plan or the request cannot be analysed, or the folder cannot be used
     */
    public static Analysis open(Path planFolder, AnalysisRequest request, Path folder) throws IOException {
        BasePlan base = BasePlan.read(planFolder);
        Inquiry inquiry = request.inquiry(base);
        return new Analysis(base, request, inquiry, AnalysisFolder.open(folder, request.kind()));
    }

    /**
     * Does all solves that have no result yet, and then does as {@link #finish}.
     *
     * @param threads 0 for one on each core
     * @param progress told of each solve and of long work, in words, from other threads but one call at a time
     */
    public JsonNode run(int threads, Consumer<String> progress) throws IOException {
        int count = SolveSettings.DEFAULT.withThreads(threads).threads();
        folder.forgetFailures();
        for (List<Solve> round = next(); !round.isEmpty() && !local.isStopped(); round = next()) {
            local.solve(round, count, progress);
        }
        return finish(progress);
    }

    /** Makes {@link #run} return within seconds, with what is known so far. Any thread may call it. */
    public void stop() {
        local.stop();
    }

    /** The solves of the present round that have no result yet. Empty when the analysis has all that it wants. */
    public List<Solve> next() throws IOException {
        try {
            return solves.nextRound(inquiry).stream()
                    .map(due -> new Solve(
                            due.name(),
                            due.trial().purpose(),
                            folder.scenario(due.name()),
                            due.trial().gap(),
                            timeLimitSeconds,
                            due.trial().startsFromPlan(),
                            folder.solve(due.name())))
                    .toList();
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    /** Notes a solve that will have no result. What depends on it stays undecided. */
    public void fail(Solve solve, String reason) throws IOException {
        folder.fail(solve.name(), reason);
    }

    /** Writes the results and their page from what has been solved, and returns the content of the results' JSON file. */
    public JsonNode finish() throws IOException {
        return finish(words -> {});
    }

    /** After explain: puts the report that shows each station's other modes in the place of the plan's own. */
    public void updatePlansReport() throws IOException {
        folder.copyReportTo(base.folder());
    }

    @Override
    public void close() throws IOException {
        folder.close();
    }

    private JsonNode finish(Consumer<String> progress) throws IOException {
        ObjectNode results = solves.conclude(inquiry, progress, local::isStopped);
        folder.write(results, base.model());
        return results;
    }
}
