package org.hyplan.plan.folder;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.hyplan.compiler.Compiler;
import org.hyplan.component.ComponentModel;
import org.hyplan.input.InputException;
import org.hyplan.plan.Checkpoint;
import org.hyplan.plan.Plan;
import org.hyplan.plan.Progress;
import org.hyplan.plan.SearchState;
import org.hyplan.plan.Status;
import org.hyplan.plan.verify.Audited;
import org.hyplan.plan.verify.Verification;
import org.hyplan.scenario.Scenario;
import org.hyplan.scenario.adapter.FirstRelease;
import org.hyplan.scenario.definition.Definition;
import org.hyplan.scenario.reader.DefinitionReader;

/** A written plan, read back from its folder alone and verified again. */
public final class PlanFolder {
    /** How far, as a share of the cost, a solver's cost or bound may stray from the verifier's arithmetic. */
    static final double COST_TOLERANCE = 1e-5;

    /** Far above what the largest coarse models leave. */
    private static final long MAX_SEARCH_STATE_BYTES = 64L << 20;

    private final Path folder;
    private final ComponentModel model;
    private final Plan plan;
    private final Audited audited;
    private final Verification verification;
    private final List<String> faults = new ArrayList<>();
    private final Set<String> checked = new HashSet<>(List.of(FileNames.SUMMARY, FileNames.PLAN, FileNames.SNAPSHOT));

    private PlanFolder(Path folder, ComponentModel model, Plan plan) {
        this.folder = folder;
        this.model = model;
        this.plan = plan;
        audited = Audited.of(model, plan);
        verification = audited.verification();
        faults.addAll(verification.violations());
    }

    /** @throws InputException when the folder holds no plan, or its summary, plan or scenario cannot be read */
    public static PlanFolder read(Path folder) throws IOException {
        JsonNode summary = summaryOfPlan(folder);
        Plan plan = PlanFile.read(required(folder, FileNames.PLAN));
        PlanFolder read = new PlanFolder(
                folder,
                Compiler.compile(DefinitionReader.read(required(folder, FileNames.SNAPSHOT), null, List.of())
                        .definition()),
                plan);
        if (read.verification.passed()) {
            read.compareFiles(summary);
        }
        return read;
    }

    /**
     * The plan alone, unverified, as a start for another search.
     *
     * @throws InputException when the folder holds no plan, or it cannot be read
     */
    public static Plan readPlan(Path folder) throws IOException {
        summaryOfPlan(folder);
        return PlanFile.read(required(folder, FileNames.PLAN));
    }

    /** {@link SearchState#NONE} when the folder has none. */
    public static SearchState readSearchState(Path folder) throws IOException {
        Path file = folder.resolve(FileNames.SEARCH_STATE);
        return Files.isRegularFile(file) && Files.size(file) <= MAX_SEARCH_STATE_BYTES
                ? new SearchState(Files.readAllBytes(file))
                : SearchState.NONE;
    }

    /** Writes only the plan and the search state, into a folder that exists. */
    public static void writeCheckpoint(Checkpoint checkpoint, Path folder) throws IOException {
        PlanFile.write(checkpoint.plan(), folder.resolve(FileNames.PLAN));
        Files.write(
                folder.resolve(FileNames.SEARCH_STATE), checkpoint.searchState().bytes());
    }

    /** Unverified, from a folder of {@link #writeCheckpoint} or a whole plan folder. */
    public static Checkpoint readCheckpoint(Path folder) throws IOException {
        boolean isCheckpoint =
                Files.exists(folder.resolve(FileNames.PLAN)) && !Files.exists(folder.resolve(FileNames.SUMMARY));
        return new Checkpoint(
                isCheckpoint ? PlanFile.read(folder.resolve(FileNames.PLAN)) : readPlan(folder),
                readSearchState(folder));
    }

    /** @throws InputException when the types of release 0.1.0 cannot hold it */
    public Scenario scenario() {
        return FirstRelease.scenario(model.definition());
    }

    /** Internal. */
    public Definition definition() {
        return model.definition();
    }

    public Plan plan() {
        return plan;
    }

    public Verification verification() {
        return verification;
    }

    /** The rules that the plan breaks or, if it breaks none, where the summary, tables and map disagree with it. */
    public List<String> faults() {
        return List.copyOf(faults);
    }

    /** The names of Hyplan's files in the folder that were not compared with the plan, such as the report. */
    public List<String> uncheckedFiles() {
        return FileNames.ALL.stream()
                .filter(name -> !checked.contains(name) && Files.exists(folder.resolve(name)))
                .toList();
    }

    private static JsonNode summaryOfPlan(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            throw new InputException(
                    folder.toString(), "", "is not a folder. Give the one that a run wrote its plan to.");
        }
        JsonNode summary = Json.read(required(folder, FileNames.SUMMARY), Summary.FORMAT);
        if (summary.path("cost_per_year").isNull() && !Files.exists(folder.resolve(FileNames.PLAN))) {
            throw new InputException(
                    folder.toString(),
                    "",
                    "holds no plan: its run ended with the status "
                            + summary.path("status").asText() + ".");
        }
        return summary;
    }

    static Path required(Path folder, String name) {
        Path file = folder.resolve(name);
        if (!Files.isRegularFile(file)) {
            throw new InputException(
                    file.toString(), "", "is missing. Is this the whole folder of a run that finished?");
        }
        return file;
    }

    private void compareFiles(JsonNode summary) throws IOException {
        CostedYears costed = CostedYears.of(model, plan, audited);
        JsonNode bound = summary.path("lower_bound_per_year");
        Progress end = new Progress(
                0, verification.costPerYear(), bound.isNumber() ? bound.doubleValue() : Double.NEGATIVE_INFINITY);
        ObjectNode figures = Summary.figures(model.definition(), costed, end.lowerBoundPerYear());
        boolean isOlder = !summary.has(FinanceFigures.KEY) && !summary.has(FootprintFigures.KEY);
        if (isOlder) {
            figures.remove(List.of(FinanceFigures.KEY, FootprintFigures.KEY));
        }
        if (!summary.has(Summary.DELIVERY_GAP)) {
            figures.remove(Summary.DELIVERY_GAP);
        }
        faults.addAll(JsonDifferences.between(FileNames.SUMMARY, figures, summary));
        claimFault(summary, end).ifPresent(fault -> faults.add(FileNames.SUMMARY + ", " + fault));
        for (Table table : costed.tables()) {
            if (!(isOlder && FileNames.WITH_FINANCE.contains(table.name())) && present(table.name())) {
                table.difference(folder).ifPresent(faults::add);
            }
        }
        if (present(FileNames.CONVERGENCE) && !Convergence.endsAt(folder.resolve(FileNames.CONVERGENCE), end)) {
            faults.add(FileNames.CONVERGENCE + ": does not end on the plan's cost and the summary's lower bound");
        }
        if (present(FileNames.MAP)) {
            try {
                JsonNode map = Json.read(folder.resolve(FileNames.MAP), PlanMap.FORMAT);
                faults.addAll(JsonDifferences.between(FileNames.MAP, PlanMap.of(costed), map));
            } catch (InputException e) {
                e.problems().forEach(problem -> faults.add(problem.toString()));
            }
        }
    }

    /** Only a solver can prove the bound again; here it has to fit the plan and the status. */
    private static Optional<String> claimFault(JsonNode summary, Progress end) {
        if (end.lowerBoundPerYear() > end.costPerYear() + COST_TOLERANCE * (1 + Math.abs(end.costPerYear()))) {
            return Optional.of("lower_bound_per_year: " + end.lowerBoundPerYear() + " is above the plan's cost");
        }
        String status = summary.path("status").asText();
        if (status.equals(Json.key(Status.SOLVED))) {
            double requested = summary.path("settings").path("gap").asDouble(Double.NaN);
            JsonNode ofDelivery = summary.path("settings").path(Summary.DELIVERY_GAP);
            if (ofDelivery.isNumber()
                    && end.gap() > COST_TOLERANCE
                    && !(summary.path(Summary.DELIVERY_GAP).asDouble(Double.NaN)
                            <= ofDelivery.asDouble() + COST_TOLERANCE)) {
                return Optional.of(
                        "status: says solved, but the delivery gap is above the " + ofDelivery + " that was asked for");
            }
            return end.gap() <= requested + COST_TOLERANCE
                    ? Optional.empty()
                    : Optional.of("status: says solved, but the gap is " + end.gap() + " and " + requested
                            + " was asked for");
        }
        return Stream.of(Status.TIME_LIMIT, Status.SIZE_LIMIT, Status.INTERRUPTED, Status.UNPROVEN)
                        .map(Json::key)
                        .anyMatch(status::equals)
                ? Optional.empty()
                : Optional.of("status: says \"" + status + "\", but the folder holds a plan");
    }

    private boolean present(String name) {
        checked.add(name);
        boolean present = Files.isRegularFile(folder.resolve(name));
        if (!present) {
            faults.add(name + ": is missing");
        }
        return present;
    }
}
