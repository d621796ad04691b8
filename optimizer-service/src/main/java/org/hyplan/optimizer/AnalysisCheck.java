package org.hyplan.optimizer;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import org.hyplan.api.Analysis;
import org.hyplan.events.Json;
import org.hyplan.input.InputException;
import org.hyplan.input.Problem;
import org.hyplan.service.child.Reading;

/** Checks that the plan at a {@link SolveFolder}'s start can answer a question. It solves nothing. */
record AnalysisCheck(AnalysisQuestion question) implements Reading<AnalysisCheck.Checked> {

    /** Those of the plan. */
    record Checked(String name, String currency) {}

    @Override
    public Checked read(Path root) throws IOException {
        SolveFolder folder = new SolveFolder(root);
        try {
            Analysis.open(folder.start(), question.request(folder.input()), folder.plan())
                    .close();
        } catch (InputException e) {
            throw new InputException(e.problems().stream()
                    .map(problem -> forClient(problem, folder))
                    .toList());
        }
        JsonNode summary =
                Json.MAPPER.readTree(folder.start().resolve(SolveFolder.SUMMARY).toFile());
        return new Checked(
                summary.path("scenario").asText(), summary.path("currency").asText());
    }

    /** The core names this machine's folder, and the command line's options. */
    private Problem forClient(Problem problem, SolveFolder folder) {
        String file = problem.file()
                .replace(folder.input() + "/", "")
                .replace(folder.start().toString(), "run " + question.of().run())
                .replaceFirst("^snapshot\\d+\\.json$", "scenario-snapshot.json")
                .replaceFirst("^--station .*", "station")
                .replaceFirst("^--set$", "set");
        return new Problem(
                file, problem.place(), problem.message().replace("--scenario", "the fields file and scenario"));
    }
}
