package org.hyplan.analysis;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import org.hyplan.compiler.Compiler;
import org.hyplan.component.ComponentModel;
import org.hyplan.input.InputException;
import org.hyplan.plan.BoundScope;
import org.hyplan.plan.Plan;
import org.hyplan.plan.folder.AnalysisFolder;
import org.hyplan.plan.folder.PlanFolder;
import org.hyplan.plan.verify.Audited;
import org.hyplan.planner.SolveSettings;
import org.hyplan.scenario.Scenario;
import org.hyplan.scenario.definition.AnalysisMark;
import org.hyplan.scenario.definition.Definition;

/**
 * The plan that is being analysed, verified again.
 *
 * @param lowerBoundPerYear negative infinity where it has none
 */
public record BasePlan(
        Path folder, ComponentModel model, Plan plan, Audited audited, JsonNode summary, double lowerBoundPerYear) {
    /** @throws InputException when the folder holds no plan, or one that fails the verifier */
    public static BasePlan read(Path folder) throws IOException {
        PlanFolder read = PlanFolder.read(folder);
        if (!read.verification().passed()) {
            throw new InputException(
                    folder.toString(),
                    "",
                    "its plan fails the verifier: " + read.faults().get(0) + ". Solve it again.");
        }
        ComponentModel model = Compiler.compile(read.definition());
        if (read.definition().futures() != null) {
            throw new InputException(
                    folder.toString(),
                    "",
                    "its design serves several futures, and an analysis compares plans for one. Solve the scenario without futures, and analyse that plan.");
        }
        if (AnalysisMark.isIn(model.years().get(0).parameters())) {
            throw new InputException(
                    folder.toString(),
                    "",
                    "is one solve of an analysis, with bans or prices of its own. Give the plan itself, or one of its alternatives under plans.");
        }
        JsonNode summary = AnalysisFolder.summaryIn(folder).orElseThrow();
        BasePlan base = new BasePlan(
                folder,
                model,
                read.plan(),
                Audited.of(model, read.plan()),
                summary,
                summary.path("lower_bound_per_year").asDouble(Double.NEGATIVE_INFINITY));
        // Proofs build on the summary's bound, so a summary that was edited must not pass.
        read.faults().stream()
                .filter(fault -> fault.startsWith("summary.json"))
                .findFirst()
                .ifPresent(fault -> {
                    throw new InputException(
                            folder.toString(), "", "fails hyplan verify: " + fault + ". Solve it again.");
                });
        return base;
    }

    Definition definition() {
        return model.definition();
    }

    Scenario scenario() {
        return model.scenario();
    }

    double costPerYear() {
        return audited.verification().costPerYear();
    }

    /** The gap that its own search was asked for. */
    public double requestedGap() {
        return summary.path("settings").path("gap").asDouble(SolveSettings.DEFAULT.gap());
    }

    public double searchSeconds() {
        return summary.path("seconds").path("solving").asDouble(0);
    }

    /** For an analysis that rests on bounds. */
    void refuseRollingHorizon() {
        if (definition().hasRollingHorizon()) {
            throw new InputException(
                    folder.toString(),
                    "rollout.foresight",
                    "a rolling horizon has no lower bound, so nothing can be proven of its choices. Solve with rollout.foresight=perfect first.");
        }
    }

    /** Puts an amount under a key, both a year and per kg. What is not finite becomes null. */
    ObjectNode putMoney(ObjectNode node, String key, double perYear) {
        return Figures.putMoney(node, key, perYear, scenario());
    }

    /** The start of an analysis' results. */
    ObjectNode heading(String kind) {
        ObjectNode root = AnalysisFolder.document(kind)
                .put("scenario", scenario().name())
                .put("currency", scenario().currency())
                .put("cost_basis", summary.path("cost_basis").asText());
        putMoney(putMoney(root.putObject("plan"), "cost", costPerYear()), "lower_bound", lowerBoundPerYear);
        ArrayNode notes = root.putArray("notes");
        BoundScope.caveats(scenario()).forEach(notes::add);
        return root;
    }
}
