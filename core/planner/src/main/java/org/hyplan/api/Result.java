package org.hyplan.api;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.hyplan.compiler.Compiler;
import org.hyplan.component.ComponentModel;
import org.hyplan.input.Problem;
import org.hyplan.plan.Outcome;
import org.hyplan.plan.Plan;
import org.hyplan.plan.Status;
import org.hyplan.plan.cost.DeliveryCost;
import org.hyplan.plan.cost.PerKg;
import org.hyplan.plan.folder.FinanceReport;
import org.hyplan.plan.folder.PlanFolderWriter;
import org.hyplan.plan.folder.RunNotes;
import org.hyplan.plan.footprint.Footprints;
import org.hyplan.plan.futures.Appraisal;
import org.hyplan.plan.verify.Audited;
import org.hyplan.plan.verify.Verification;
import org.hyplan.planner.SolveSettings;
import org.hyplan.scenario.DriversDay;
import org.jspecify.annotations.Nullable;

/** What a search found. Its plan, if it has one, has passed the verifier. Immutable. */
public final class Result {
    private final Study study;
    private final SolveSettings settings;
    private final boolean isWarm;
    private final Outcome outcome;
    private final ComponentModel model;
    private final Optional<Audited> audited;

    private final @Nullable Appraisal appraisal;

    Result(Study study, SolveSettings settings, boolean isWarm, Outcome outcome, @Nullable Appraisal appraisal) {
        this.appraisal = appraisal;
        this.study = study;
        this.settings = settings;
        this.isWarm = isWarm;
        this.outcome = outcome;
        model = Compiler.compile(study.reading().definition());
        audited = Optional.ofNullable(outcome.plan()).map(plan -> Audited.of(model, plan));
    }

    /** Only {@link Status#SOLVED} means that the gap was reached. */
    public Status status() {
        return outcome.status();
    }

    /** Infinite without a plan. In a roll-out, levelised over its years. With futures, the expected or risk-weighted cost. */
    public double costPerYear() {
        return outcome.last().costPerYear();
    }

    /** NaN where the study also has a demand for power. */
    public double costPerKg() {
        return PerKg.of(costPerYear(), model.scenario());
    }

    /** No plan on the study's sites and networks costs less. Negative infinity where nothing is proven. */
    public double lowerBoundPerYear() {
        return outcome.last().lowerBoundPerYear();
    }

    /** The gap as a share of the plan's cost after production. Infinite without a plan, a bound, or any such cost. */
    public double deliveryGap() {
        return accounts()
                .map(books -> DeliveryCost.gap(books.ledger(), costPerYear(), lowerBoundPerYear()))
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** The plan's ledger, investment and emissions, year by year. Empty without a plan. */
    public Optional<Verification> accounts() {
        return audited.map(Audited::verification);
    }

    /** The cost in each future, and what planning for all of them was worth. Empty without futures, or without a plan. */
    public Optional<FutureCosts> futures() {
        return Optional.ofNullable(appraisal)
                .map(found -> new FutureCosts(found, accounts().orElseThrow()));
    }

    /** The cash flows and returns, on the study's terms. Empty without a plan. */
    public Optional<Finance> finance() {
        return audited.map(found -> new Finance(new FinanceReport(model, found, List.of())));
    }

    /** The matched share and the CO2 per kg, for each investment year or future. Empty without a plan. */
    public List<CleanHydrogen> cleanHydrogen() {
        return audited.map(found -> Footprints.of(model, found)).orElse(List.of()).stream()
                .map(CleanHydrogen::of)
                .toList();
    }

    /** The name of each station's mode, by its id; in a roll-out, in the last year. */
    public Map<String, String> stationModes() {
        return Optional.ofNullable(outcome.plan()).map(Plan::stationModes).orElse(Map.of());
    }

    /** What the plan does that the model allows, and real equipment or drivers may not. Show them to the user. */
    public List<String> warnings() {
        List<DriversDay.Run> runs = Stream.ofNullable(outcome.plan())
                .flatMap(plan -> plan.years().stream())
                .flatMap(year -> year.truckRoutes().stream())
                .map(route -> new DriversDay.Run(route.from(), route.to()))
                .toList();
        return Stream.concat(
                        audited.stream().flatMap(found -> found.doubts().stream()),
                        DriversDay.doubt(model.scenario(), runs).stream())
                .toList();
    }

    /** The plan's decisions, the search's history, and the reasons where there is no plan. */
    public Outcome outcome() {
        return outcome;
    }

    /**
     * Writes a plan folder, with its tables, map and report.
     *
     * @throws InputException when the folder cannot be written, is in use, or has someone else's file in the way
     */
    public void write(Path folder) throws IOException {
        try (PlanFolderWriter writer = PlanFolderWriter.open(folder)) {
            write(
                    writer,
                    new RunNotes(
                            Objects.requireNonNullElse(Result.class.getPackage().getImplementationVersion(), "unknown"),
                            settings.gap(),
                            settings.timeLimitSeconds(),
                            settings.method().name().toLowerCase(Locale.ROOT),
                            settings.representativeDays(),
                            isWarm,
                            List.of(),
                            study.warnings().stream().map(Problem::toString).toList(),
                            0));
        }
    }

    /** For a folder that was claimed before the search, and with notes of your own. */
    public void write(PlanFolderWriter folder, RunNotes notes) throws IOException {
        folder.note(settings.deliveryGap(), study.source());
        folder.write(model, outcome, notes, appraisal);
    }
}
