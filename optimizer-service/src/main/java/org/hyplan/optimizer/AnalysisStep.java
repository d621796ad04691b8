package org.hyplan.optimizer;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.hyplan.api.Analysis;
import org.hyplan.events.Json;
import org.hyplan.input.InputException;
import org.hyplan.service.Folders;

/**
 * An analysis's turn in a solver process. It replays the analysis from the solves that have ended, and writes either
 * the next round of solves or the results. So no replica has to remember anything.
 */
final class AnalysisStep {

    /** @param scenario the snapshot's path */
    record Wanted(
            String name,
            String purpose,
            String scenario,
            double gap,
            double timeLimitSeconds,
            boolean startsFromPlan) {}

    private AnalysisStep() {}

    /** @param stop cuts short any long work on the results */
    static void take(SolveFolder folder, AnalysisQuestion question, CompletableFuture<Boolean> stop)
            throws IOException {
        try (Analysis analysis = Analysis.open(folder.start(), question.request(folder.input()), folder.plan())) {
            List<Wanted> wanted = replay(analysis, folder);
            if (Folders.names(folder.solved()).stream().anyMatch(name -> name.endsWith("/" + SolveFolder.SUMMARY))) {
                // Or it might ask for new ones without end.
                throw new InputException(
                        "the analysis", "", "it no longer fits its solves, as after an upgrade. Request it again.");
            }
            if (Files.exists(folder.cancelled())) {
                analysis.stop();
                analysis.finish();
            } else if (wanted.isEmpty()) {
                var unused = stop.thenRun(analysis::stop);
                analysis.finish();
            } else {
                Files.writeString(folder.round(), Json.write(wanted));
            }
        }
    }

    private static List<Wanted> replay(Analysis analysis, SolveFolder folder) throws IOException {
        List<Wanted> wanted = new ArrayList<>();
        List<Analysis.Solve> round;
        do {
            round = analysis.next();
            for (Analysis.Solve solve : round) {
                Path solved = folder.solved().resolve(solve.name());
                if (Files.exists(solved.resolve(SolveFolder.SUMMARY))) {
                    Files.createDirectories(solve.folder().getParent());
                    Files.move(solved, solve.folder());
                } else if (Files.exists(folder.failure(solve.name()))) {
                    analysis.fail(solve, Files.readString(folder.failure(solve.name())));
                } else {
                    wanted.add(new Wanted(
                            solve.name(),
                            solve.purpose(),
                            solve.scenario().toString(),
                            solve.gap(),
                            solve.timeLimitSeconds(),
                            solve.startsFromPlan()));
                }
            }
        } while (!round.isEmpty() && wanted.isEmpty());
        return wanted;
    }
}
