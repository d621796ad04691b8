package org.hyplan.planner.search;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.hyplan.plan.Plan;
import org.hyplan.planner.context.Blueprint;
import org.hyplan.planner.context.Choices;
import org.hyplan.planner.context.Resolution;
import org.hyplan.planner.context.Zoning;
import org.hyplan.planner.lp.Linear;
import org.hyplan.planner.lp.LpSolver;
import org.hyplan.planner.lp.Solution;
import org.hyplan.planner.model.Model;
import org.hyplan.planner.model.WarmStart;
import org.hyplan.scenario.Mode;
import org.hyplan.scenario.definition.AnalysisMark;

/**
 * Tries the best design without each of its modes in turn. The gap is a share of all costs, so it can hide a whole
 * pipeline that does not pay. Stations on other modes keep theirs. These trials give plans, but never a bound.
 */
record ModeTrials(Run run, Choices design, Optional<SavedSearch.Routing> routing, double costToBeat) {
    /** A plan this near its bound leaves nothing worth finding. */
    private static final double NEGLIGIBLE_GAP = 1e-5;
    /** What is sought here lies within the gap, so routing must be finer than the gap would ask. */
    private static final double FINER = 0.2;
    /** After those of the search's own tasks, so that a tie keeps the plan. */
    private static final long FIRST_RANK = Long.MAX_VALUE / 2;

    /** @param routing that of the best design */
    static void run(Run run, Optional<SavedSearch.Routing> routing) {
        Plan plan = run.incumbent().plan();
        // An analysis makes such comparisons itself, with bounds.
        boolean isPartOfAnalysis =
                AnalysisMark.isIn(run.geography().horizon().components(0).parameters());
        if (plan == null
                || isPartOfAnalysis
                || run.incumbent().now().gap() <= NEGLIGIBLE_GAP
                || run.deadline().passed()) {
            return;
        }
        WarmStart.of(run.geography(), plan).ifPresent(best -> {
            ModeTrials trials =
                    new ModeTrials(run, best.choices(), routing, run.incumbent().cost());
            List<Mode> modes = run.scenario().modes();
            run.workers()
                    .runAll(modes.stream()
                            .filter(trials::isChosen)
                            .<Runnable>map(mode -> () -> trials.without(mode, FIRST_RANK + modes.indexOf(mode)))
                            .toList());
        });
    }

    /** Whether a station that has a choice takes it. */
    private boolean isChosen(Mode mode) {
        return run.scenario().stations().stream()
                .anyMatch(station -> station.modes().size() > 1
                        && design.designs().stream()
                                .anyMatch(year ->
                                        mode.name().equals(year.stationModes().get(station.id()))));
    }

    private void without(Mode mode, long rank) {
        Set<Integer> offTree = new TreeSet<>(run.offTree());
        design.designs().forEach(year -> offTree.removeAll(year.pipes()));
        boolean keptBySome = run.scenario().stations().stream()
                .anyMatch(station -> station.modes().equals(List.of(mode.name())));
        if (mode.transport() instanceof Mode.Pipeline && !keptBySome) {
            IntStream.range(0, run.geography().year(0).corridors().segments().size())
                    .forEach(offTree::add);
        }
        Map<Choices.Unit, Boolean> units = new LinkedHashMap<>(design.units());
        units.replaceAll((unit, built) -> built && (keptBySome || !unit.mode().equals(mode.name())));
        Model model = Model.build(new Blueprint(
                run.geography(),
                Blueprint.Form.FRACTIONAL_TRIPS,
                Resolution.wholeYear(run.scenario().time().steps()),
                new Choices(units, 0).closing(offTree),
                Zoning.NONE));
        try (LpSolver solver = new LpSolver(model.program(), run.deadline())) {
            if (run.startsFastestBySimplex()) {
                solver.preferSimplex();
            }
            if (!moveStations(model, solver, mode)) {
                return;
            }
            Solution relaxed = solver.solveAsItStands();

            if (relaxed.found() && relaxed.objective() < costToBeat) {
                Solution dived = new Dive(solver, model.decisions(), NEGLIGIBLE_GAP).from(relaxed);
                if (dived.objective() < costToBeat) {
                    Choices choices = model.decisions().read(dived);
                    Run finer =
                            new Run(run.geography(), FINER * run.gap(), run.deadline(), run.incumbent(), run.workers());
                    if (routing.flatMap(like -> Operation.like(finer, choices, like, costToBeat, rank))
                            .isEmpty()) {
                        Operation.of(finer, choices, model.prices(dived), costToBeat, rank);
                    }
                }
            }
        }
    }

    /** Returns whether any station can leave the mode. */
    private boolean moveStations(Model model, LpSolver solver, Mode mode) {
        boolean any = false;
        for (int year = 0; year < design.designs().size(); year++) {
            Map<String, String> planned = design.designs().get(year).stationModes();
            for (Map.Entry<String, Map<String, Linear>> station :
                    model.decisions().years().get(year).modesByStation.entrySet()) {
                String own = requireNonNull(planned.get(station.getKey()));
                Linear chosen = station.getValue().get(own);
                any |= own.equals(mode.name())
                        && (chosen == null || station.getValue().size() > 1);
                if (chosen != null) {
                    ModeSwitches.fix(solver, chosen, !own.equals(mode.name()));
                }
            }
        }
        return any;
    }
}
