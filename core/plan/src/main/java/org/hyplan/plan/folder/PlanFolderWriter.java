package org.hyplan.plan.folder;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.hyplan.compiler.Compiler;
import org.hyplan.component.ComponentModel;
import org.hyplan.input.InputException;
import org.hyplan.plan.Outcome;
import org.hyplan.plan.Plan;
import org.hyplan.plan.Progress;
import org.hyplan.plan.Shortage;
import org.hyplan.plan.futures.Appraisal;
import org.hyplan.plan.verify.Audited;
import org.hyplan.plan.verify.Verification;
import org.hyplan.scenario.Scenario;
import org.hyplan.scenario.definition.Definition;
import org.hyplan.scenario.snapshot.SnapshotWriter;
import org.jspecify.annotations.Nullable;

/**
 * Writes one run's results. The folder never holds files of two runs, it is whole when it has a summary.json, and files
 * that Hyplan did not write are never touched.
 */
public final class PlanFolderWriter implements AutoCloseable {
    private final OwnedFiles files;
    private final Path folder;
    private double deliveryGap = Double.POSITIVE_INFINITY;
    private @Nullable ScenarioSource source;

    private PlanFolderWriter(Path folder, OwnedFiles files) {
        this.folder = folder;
        this.files = files;
    }

    /**
     * Makes the folder if need be, and keeps other runs out of it until closed. Call it before the search.
     *
     * @throws InputException when it cannot be written, is in use, or has someone else's file in the way
     */
    public static PlanFolderWriter open(Path folder) {
        try {
            return new PlanFolderWriter(
                    folder,
                    OwnedFiles.claim(
                            folder,
                            FileNames.ALL.stream()
                                    .filter(name -> !name.equals(FileNames.MODEL))
                                    .toList()));
        } catch (IOException e) {
            String reason = e instanceof FileAlreadyExistsException
                    ? e.getMessage() + " is a file"
                    : e instanceof AccessDeniedException ? "permission denied" : e.getMessage();
            throw new InputException(
                    folder.toString(), "", "cannot be written to (" + reason + "). Choose another folder.");
        }
    }

    /**
     * Internal. What the summary records beside the notes.
     *
     * @param requestedDeliveryGap infinite where none was asked for
     * @param scenario null where the scenario was uploaded
     */
    public void note(double requestedDeliveryGap, @Nullable ScenarioSource scenario) {
        deliveryGap = requestedDeliveryGap;
        source = scenario;
    }

    /** Lets {@code export} write the model's file, which at once takes the place of the earlier run's results. */
    public void writeModel(Consumer<Path> export) throws IOException {
        files.refuseForeign(List.of(FileNames.MODEL));
        export.accept(files.staging().resolve(FileNames.MODEL));
        files.publish();
    }

    /**
     * Verifies the outcome's plan, if it has one, and writes all files.
     *
     * @return what the verifier found; empty when there is no plan
     * @throws IllegalArgumentException when the plan fails the verifier or is not what the outcome claims of it;
     *     nothing is written then
     */
    public Optional<Verification> write(Scenario scenario, Outcome outcome, RunNotes notes) throws IOException {
        return write(Compiler.compile(Definition.of(scenario)), outcome, notes);
    }

    /** Internal: {@code org.hyplan.api.Result} is the way to this. */
    public Optional<Verification> write(ComponentModel model, Outcome outcome, RunNotes notes) throws IOException {
        return write(model, outcome, notes, null);
    }

    /** Internal, as that is. */
    public Optional<Verification> write(
            ComponentModel model, Outcome outcome, RunNotes notes, @Nullable Appraisal appraisal) throws IOException {
        Scenario scenario = model.scenario();
        long start = System.nanoTime();
        Plan plan = outcome.plan();
        CostedYears costed = plan == null ? null : verified(model, plan, outcome.last());
        long verifiedAt = System.nanoTime();

        Path staging = files.staging();
        List<Progress> history = history(outcome, costed);
        Shortage shortage = outcome.shortage();
        List<Table> tables = new ArrayList<>(costed == null ? List.of() : costed.tables());
        if (shortage != null) {
            tables.add(Shortfalls.of(model.definition(), shortage).table());
        }
        if (appraisal != null) {
            tables.add(FutureFigures.table(appraisal));
        }
        tables.add(Convergence.table(history, scenario));
        ObjectNode summary = Summary.of(model.definition(), outcome, costed, notes, appraisal, Map.of());
        // The workbook takes about as long as all the other files together.
        try (var unusedWorkbook =
                new SideWork(() -> PlanWorkbook.write(summary, tables, staging.resolve(FileNames.WORKBOOK)))) {
            SnapshotWriter.write(model.definition(), staging.resolve(FileNames.SNAPSHOT));
            if (costed != null) {
                PlanFile.write(costed.plan(), staging.resolve(FileNames.PLAN));
                if (!outcome.searchState().isEmpty()) {
                    Files.write(
                            staging.resolve(FileNames.SEARCH_STATE),
                            outcome.searchState().bytes());
                }
                JsonNode map = PlanMap.of(costed);
                PlanMap.write(map, staging.resolve(FileNames.MAP));
                PlanGeoPackage.write(map, staging.resolve(FileNames.GEOPACKAGE));
            }
            for (Table table : tables) {
                table.write(staging);
            }
            Report.write(
                    ViewYears.of(model, costed, shortage, history, summary)
                            .set(
                                    "assumptions",
                                    ViewAssumptions.of(model.definition(), staging.resolve(FileNames.SNAPSHOT))),
                    staging.resolve(FileNames.REPORT));
        }

        Map<String, Double> seconds = new LinkedHashMap<>();
        seconds.put("reading", notes.readingSeconds());
        outcome.secondsByPhase().forEach((phase, taken) -> seconds.merge(phase, taken, Double::sum));
        seconds.merge("verifying", (verifiedAt - start) / 1e9, Double::sum);
        seconds.merge("writing", (System.nanoTime() - verifiedAt) / 1e9, Double::sum);
        ObjectNode whole = Summary.of(model.definition(), outcome, costed, notes, appraisal, seconds);
        whole.withObjectProperty("settings").put("delivery_gap", Json.finite(deliveryGap));
        whole.set("source", source == null ? whole.nullNode() : source.seenFrom(folder));
        Json.write(whole, staging.resolve(FileNames.SUMMARY));
        files.publish();
        return Optional.ofNullable(costed).map(CostedYears::verification);
    }

    /** Takes over the results of a run that was made elsewhere. */
    public void copyFrom(Path otherFolder) throws IOException {
        Path staging = files.staging();
        for (String name : FileNames.ALL) {
            if (Files.exists(otherFolder.resolve(name))) {
                Files.copy(otherFolder.resolve(name), staging.resolve(name));
            }
        }
        files.publish();
    }

    @Override
    public void close() throws IOException {
        files.close();
    }

    private static CostedYears verified(ComponentModel model, Plan plan, Progress claimed) {
        Audited audited = Audited.of(model, plan);
        Verification verification = audited.verification();
        if (!verification.passed()) {
            throw new IllegalArgumentException(
                    "The plan fails the verifier:\n" + String.join("\n", verification.violations()));
        }
        double cost = verification.costPerYear();
        double slack = PlanFolder.COST_TOLERANCE * (1 + Math.abs(cost));
        if (!(Math.abs(claimed.costPerYear() - cost) <= slack) || claimed.lowerBoundPerYear() > cost + slack) {
            throw new IllegalArgumentException("The plan costs " + cost + " a year, but the search gave a cost of "
                    + claimed.costPerYear() + " and a lower bound of " + claimed.lowerBoundPerYear());
        }
        return CostedYears.of(model, plan, audited);
    }

    /** Ends on the verifier's cost, as the summary does. */
    private static List<Progress> history(Outcome outcome, @Nullable CostedYears costed) {
        List<Progress> history = new ArrayList<>(outcome.history());
        if (costed != null) {
            Progress last = outcome.last();
            history.set(
                    history.size() - 1,
                    new Progress(last.seconds(), costed.verification().costPerYear(), last.lowerBoundPerYear()));
        }
        return history;
    }
}
