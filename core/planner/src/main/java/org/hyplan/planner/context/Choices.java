package org.hyplan.planner.context;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hyplan.component.Asset;
import org.hyplan.component.LedgerKey;
import org.hyplan.plan.cost.CostItem;
import org.hyplan.scenario.Build;
import org.hyplan.scenario.Mode;
import org.hyplan.scenario.Plant;
import org.hyplan.scenario.Scenario;
import org.hyplan.scenario.Station;
import org.jspecify.annotations.Nullable;

/**
 * The yes-or-no decisions that are already made. With all of them made, what is left is a linear programme.
 *
 * @param units which of the optional units with a fixed charge or a minimum size are built, and which are not
 * @param minUnits how many of the undecided units must be built
 * @param closedSegments corridor segments that get no pipe
 * @param designs the stations' modes and the pipes in each open year; none while they are undecided
 * @param taken with the designs, the names of the other choices that are a yes
 */
public record Choices(
        Map<Unit, Boolean> units, int minUnits, Set<Integer> closedSegments, List<Design> designs, Set<String> taken) {
    public static final Choices OPEN = new Choices(Map.of(), 0);

    public Choices(Map<Unit, Boolean> units, int minUnits) {
        this(units, minUnits, Set.of(), List.of(), Set.of());
    }

    public Choices closing(Set<Integer> segments) {
        return new Choices(units, minUnits, segments, designs, taken);
    }

    public Choices inYear(int openYear) {
        return designs.isEmpty()
                ? this
                : new Choices(units, minUnits, closedSegments, List.of(designs.get(openYear)), taken);
    }

    /** That of the first year; null while it is open. */
    @Nullable
    public Design design() {
        return designs.isEmpty() ? null : designs.get(0);
    }

    /** A plant's conditioning for one mode. */
    public record Unit(String plant, String mode) {
        public LedgerKey asset() {
            return LedgerKey.atSite(CostItem.CONDITIONER, plant, mode);
        }
    }

    /** @param pipes the indices of the corridor segments that get a new pipe */
    public record Design(Map<String, String> stationModes, Set<Integer> pipes) {}

    /** The units that a plan may either build or leave out, in the scenario's order. */
    public static List<Unit> optionalUnits(Scenario scenario) {
        List<Unit> units = new ArrayList<>();
        for (Mode mode : scenario.modes()) {
            for (Plant plant : scenario.plants()) {
                if (isLumpy(mode) && plant.outlet(mode).conditioning() == Build.OPTIONAL) {
                    units.add(new Unit(plant.id(), mode.name()));
                }
            }
        }
        return units;
    }

    static boolean isLumpy(Mode mode) {
        return mode.conditioning().capexIfBuilt() > 0 || mode.conditioning().minTPerDay() > 0;
    }

    Build conditioning(Plant plant, Mode mode) {
        Boolean built = units.get(new Unit(plant.id(), mode.name()));
        return built == null ? plant.outlet(mode).conditioning() : built ? Build.REQUIRED : Build.FORBIDDEN;
    }

    /** The asset's own rule, unless it is a unit that has been decided. */
    public Build rule(Asset asset) {
        Boolean built = asset.key().item() == CostItem.CONDITIONER
                ? units.get(new Unit(
                        asset.label().owner(), requireNonNull(asset.key().mode())))
                : null;
        return built == null ? asset.rule() : built ? Build.REQUIRED : Build.FORBIDDEN;
    }

    /** Whether the plant has, or may get, conditioning for the mode. */
    boolean canSend(Plant plant, Mode mode) {
        return conditioning(plant, mode) != Build.FORBIDDEN
                || plant.outlet(mode).existingConditioningTPerDay() > 0;
    }

    boolean mayServe(Station station, Mode mode) {
        Design design = design();
        return design == null
                ? station.modes().contains(mode.name())
                : mode.name().equals(design.stationModes().get(station.id()));
    }
}
