package org.hyplan.analysis;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hyplan.compiler.Compiler;
import org.hyplan.compiler.Conditions;
import org.hyplan.component.Asset;
import org.hyplan.component.ComponentModel;
import org.hyplan.component.Components;
import org.hyplan.component.Demand;
import org.hyplan.component.LedgerKey;
import org.hyplan.component.PipeNetwork;
import org.hyplan.input.InputException;
import org.hyplan.plan.cost.CostItem;
import org.hyplan.plan.cost.CostLine;
import org.hyplan.plan.cost.Place;
import org.hyplan.plan.verify.Audited;
import org.hyplan.scenario.Build;
import org.hyplan.scenario.PipelineRule;
import org.hyplan.scenario.Plant;
import org.hyplan.scenario.Rollout;
import org.hyplan.scenario.Scenario;
import org.hyplan.scenario.Series;
import org.hyplan.scenario.Station;
import org.hyplan.scenario.TimeGrid;
import org.hyplan.scenario.definition.Definition;
import org.hyplan.scenario.profile.Times;

/**
 * A plan's modes, pipes and sizes, imposed on another scenario. Operation stays free, and so do the trucks that serve
 * stations, and boosters.
 */
final class HeldDesign {
    private static final double SLIVER = 1e-6;

    private final BasePlan base;
    private final ComponentModel other;
    /** The plan's books at the other scenario's prices and lives. */
    private final Audited repriced;

    /** @throws InputException when the design cannot stand in the other scenario */
    HeldDesign(BasePlan base, Definition changed) {
        this.base = base;
        other = Compiler.compile(changed);
        repriced = Audited.of(other, base.plan());
        if (repriced.years().isEmpty()) {
            throw refusal(repriced.verification().violations().get(0));
        } else if (!other.scenario().corridors().equals(base.scenario().corridors())) {
            throw refusal("the corridors differ");
        } else if (!Objects.equals(years(other.scenario()), years(base.scenario()))) {
            throw refusal("the investment years differ");
        }
    }

    /** Each station's demand is cut to what its equipment can deliver. */
    Variant variant() {
        Variant variant = new Variant(other.definition());
        for (int index = 0; index < other.years().size(); index++) {
            holdStations(variant.year(index), index);
            holdSizes(variant.year(index), index);
            holdPipes(variant.year(index), index);
        }
        ComponentModel asExisting = Compiler.compile(variant.definition());
        for (int index = 0; index < other.years().size(); index++) {
            payForPipes(variant.year(index), index, asExisting.years().get(index));
        }
        return variant;
    }

    private void holdStations(Variant.Year year, int index) {
        Map<String, String> modes = base.plan().years().get(index).stationModes();
        Map<String, Demand> demands = base.model().years().get(index).of(Demand.class).stream()
                .filter(demand -> !demand.name().inSystem())
                .collect(Collectors.toMap(demand -> demand.name().owner(), demand -> demand));
        Map<String, Double> peaks = base.model().years().get(index).scenario().stations().stream()
                .collect(Collectors.toMap(Station::id, Station::peakTPerDay));
        year.stations = year.stations.stream()
                .map(station -> {
                    String mode = requireNonNull(modes.get(station.id()));
                    if (!station.modes().contains(mode)) {
                        throw refusal(station.id() + " is served by " + mode + ", which it may no longer use");
                    }
                    Demand.Supply supply = requireNonNull(demands.get(station.id()))
                            .supply(mode)
                            .orElseThrow();
                    double equipped = supply.equipment().keySet().stream()
                            .mapToDouble(key ->
                                    base.audited().years().get(index).sizes().getOrDefault(key, 0.0)
                                            / supply.intakePerAmount())
                            .min()
                            .orElse(Double.POSITIVE_INFINITY);
                    // Only a first stage of equipment takes the whole intake, so the plan's own peak is the safer
                    // figure.
                    double most = Math.max(
                            requireNonNull(peaks.get(station.id())),
                            supply.equipment().size() == 1 ? equipped : 0);
                    return supply.equipment().isEmpty()
                            ? new Station(
                                    station.id(),
                                    station.name(),
                                    station.location(),
                                    station.demandTPerDay(),
                                    station.peakTPerDay(),
                                    List.of(mode))
                            : cut(station, most, mode, year.original.time());
                })
                .toList();
    }

    /** Equipment is sized for a day, so steps within a day keep their shape. */
    private static Station cut(Station station, double mostTPerDay, String mode, TimeGrid time) {
        double[] rates = IntStream.range(0, time.steps())
                .mapToDouble(station.demandTPerDay()::at)
                .toArray();
        for (int first = 0, end = 0; first < rates.length; first = end) {
            double days = 0;
            double tonnes = 0;
            for (; end < rates.length && days < 1 - SLIVER; end++) {
                days += time.days(end);
                tonnes += time.days(end) * rates[end];
            }
            for (int step = first; step < end && tonnes > days * mostTPerDay; step++) {
                rates[step] *= days * mostTPerDay / tonnes;
            }
        }
        Series served = Series.of(rates);
        return new Station(
                station.id(),
                station.name(),
                station.location(),
                served,
                Math.max(mostTPerDay, Times.peakPerDay(time, served)),
                List.of(mode));
    }

    private void holdSizes(Variant.Year year, int index) {
        for (Asset asset : Design.sizable(other.years().get(index))) {
            double total = repriced.years()
                    .get(index)
                    .sizes()
                    .getOrDefault(asset.key(), asset.sizing().existing());
            double tolerance = SLIVER * (1 + total);
            if (total > asset.sizing().max() + tolerance
                    || total < asset.sizing().min() - tolerance) {
                throw refusal(String.format(
                        Locale.ROOT,
                        "%s, %s: the plan's %.6g %s lie outside the new limits",
                        asset.label().owner(),
                        asset.label().what(),
                        total,
                        asset.label().unit()));
            }
            double standing = 0;
            for (int tier = 0; tier < asset.sizing().tiers().size(); tier++) {
                double size = inService(asset.key(), tier, index).sum();
                standing += size;
                year.impose(asset.key(), Conditions.TIER_MAX + tier, size);
            }
            double held = asset.sizing().existing()
                    - repriced.years().get(index).schedule().size(asset).retired()
                    + standing;
            year.impose(asset.key(), Conditions.MIN, Math.max(0, held));
            year.impose(asset.key(), Conditions.MAX, Math.max(0, held));
        }
        year.changeOutlets((plant, mode) -> {
            Plant.Outlet own = plant.outlet(mode);
            boolean stands = inService(LedgerKey.atSite(CostItem.CONDITIONER, plant.id(), mode.name()), 0, index)
                            .count()
                    > 0;
            return new Plant.Outlet(
                    stands ? Build.REQUIRED : Build.FORBIDDEN,
                    own.existingConditioningTPerDay(),
                    own.maxStorageT(),
                    own.existingStorageT());
        });
    }

    /** The size of each vintage of a tier that stands in a year, without a solver's slivers. */
    private DoubleStream inService(LedgerKey key, int tier, int index) {
        List<Integer> years = years(other.scenario());
        return IntStream.rangeClosed(0, index).boxed().flatMapToDouble(then -> {
            Asset asset = other.years().get(then).asset(key);
            return repriced.years().get(then).schedule().size(asset).built().stream()
                    .filter(made -> made.tier() == tier
                            && made.paysCurve()
                            && years.get(index) - years.get(then) < asset.lifeYears(tier))
                    .mapToDouble(made -> Math.max(0, made.size()));
        });
    }

    private void holdPipes(Variant.Year year, int index) {
        other.years().get(index).pipes().ifPresent(network -> {
            for (int edge = 0; edge < network.corridors().edges().size(); edge++) {
                double cm2 = repriced.years()
                        .get(index)
                        .sizes()
                        .getOrDefault(LedgerKey.pipe(edge, network.mode().name()), 0.0);
                year.pipelineRules.put(edge, new PipelineRule(Build.FORBIDDEN, cm2 / PipeNetwork.CM2_PER_M2));
            }
        });
    }

    /** What each pipe costs in the plan, beyond the upkeep that it now pays as one that exists. */
    private void payForPipes(Variant.Year year, int index, Components asExisting) {
        repriced.verification().years().get(index).ledger().stream()
                .filter(line -> line.item() == CostItem.PIPE)
                .collect(Collectors.toMap(
                        line -> new LedgerKey(line.item(), line.place(), line.mode()),
                        CostLine::costPerYear,
                        Double::sum))
                .forEach((key, payment) -> {
                    Asset pipe = asExisting.asset(key);
                    year.put(
                            Conditions.PIPES,
                            Integer.toString(((Place.OnCorridor) key.place()).edge()),
                            Conditions.PAYMENT,
                            payment - pipe.upkeepOfExisting() * pipe.sizing().existing());
                });
    }

    private static List<Integer> years(Scenario scenario) {
        Rollout rollout = scenario.rollout();
        return rollout == null ? List.of(0) : rollout.years();
    }

    private static InputException refusal(String reason) {
        return new InputException(
                "--set",
                "",
                "the plan's design cannot be held: " + reason
                        + ". Change demand, prices or weather here; to change what may be built, use hyplan solve.");
    }
}
