package org.hyplan.planner.hydraulics;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.hyplan.component.Asset;
import org.hyplan.component.Charge;
import org.hyplan.component.Conduit;
import org.hyplan.component.Hydraulics;
import org.hyplan.component.LedgerKey;
import org.hyplan.component.PipeNetwork;
import org.hyplan.component.Schedule;
import org.hyplan.geo.Network;
import org.hyplan.planner.geography.Horizon;
import org.hyplan.planner.sizing.Investing;
import org.hyplan.scenario.Build;
import org.hyplan.scenario.PipelineRule;
import org.hyplan.scenario.Scenario;
import org.hyplan.scenario.Series;
import org.hyplan.scenario.Sizing;

/** One edge through the open years of a plan: its flows, and the sizes and boosters that it might have. */
final class PipeRun {
    /** Makes a wider pipe, or a further booster, dearer even where it is free. */
    private static final double TIE_BREAK = 1e-3;

    /** A new pipe that is laid in a year, or might be. */
    private record Laying(int year, boolean isOptional, List<Double> areasM2, Asset asset) {}

    /**
     * @param sizes of each laying, as an index into its areas; -1 for none
     * @param boosters in each year
     */
    record Choice(List<Integer> sizes, List<Integer> boosters) {}

    final int edge;
    final Network.Edge ends;

    private final Horizon horizon;
    private final List<Schedule> schedules;
    private final List<Laying> layings = new ArrayList<>();
    private final List<Integer> solvedSizes = new ArrayList<>();
    private final Map<Choice, Double> costs = new HashMap<>();
    private double relaxedCost;

    PipeRun(int edge, Horizon horizon, List<Schedule> schedules) {
        this.edge = edge;
        this.horizon = horizon;
        this.schedules = schedules;
        ends = pipes(0).corridors().edges().get(edge);
        for (int year : openYears()) {
            for (Schedule.Addition made : laid(year)) {
                Laying laying = laying(
                        year, !horizon.isRollout() && pipes(year).rule(edge).build() == Build.OPTIONAL);
                double areaM2 = made.size() / PipeNetwork.CM2_PER_M2;
                solvedSizes.add((int) Math.min(
                        laying.areasM2.size() - 1,
                        laying.areasM2.stream()
                                .filter(area -> area < areaM2 * (1 - 1e-6))
                                .count()));
                relaxedCost += cost(pipes(year).relaxedAsset(List.of(edge)), year, made.size());
            }
        }
        if (layings.isEmpty()) {
            openYears().stream()
                    .filter(year -> peak(year) > 0)
                    .findFirst()
                    .filter(year -> pipes(year).rule(edge).build() == Build.OPTIONAL && !isConverted())
                    .ifPresent(year -> {
                        laying(year, true);
                        solvedSizes.add(-1);
                    });
        }
    }

    Choice asSolved() {
        return new Choice(
                solvedSizes,
                IntStream.range(0, horizon.size())
                        .mapToObj(year -> (int) Math.rint(schedules
                                .get(year)
                                .size(pipes(year).boosters(edge))
                                .total()))
                        .toList());
    }

    /** What the model paid for its pipes. */
    double relaxedCost() {
        return relaxedCost;
    }

    /** Positive from its {@code from} to its {@code to}. */
    double flow(int year, int step) {
        Series flows = schedules.get(year).pipeFlows().get(edge);
        return flows == null || Math.abs(flows.at(step)) <= Hydraulics.TRICKLE_T_PER_DAY ? 0 : flows.at(step);
    }

    /** Those that differ in one laying's size, in the year's boosters, or in both. */
    List<Choice> alternatives(Choice now, int year, boolean withBoosters) {
        List<List<Integer>> sizes = new ArrayList<>(List.of(now.sizes));
        for (int i = 0; i < layings.size(); i++) {
            for (int size = layings.get(i).isOptional ? -1 : 0;
                    size < layings.get(i).areasM2.size();
                    size++) {
                if (size != now.sizes.get(i)) {
                    sizes.add(with(now.sizes, i, size));
                }
            }
        }
        int most = withBoosters ? real(year).mostBoosters(ends.lengthKm()) : now.boosters.get(year);
        return IntStream.rangeClosed(0, most)
                .boxed()
                .flatMap(count -> sizes.stream().map(each -> new Choice(each, with(now.boosters, year, count))))
                .toList();
    }

    Conduit conduit(Choice choice, int year) {
        List<Double> areasM2 = newAreasM2(choice, year);
        if (pipes(year).rule(edge).existingAreaM2() > 0) {
            areasM2.add(pipes(year).rule(edge).existingAreaM2());
        }
        return new Conduit(real(year), ends.lengthKm(), areasM2, choice.boosters.get(year));
    }

    /** Levelised. Boosters count as hired for each year. */
    double cost(Choice choice) {
        return costs.computeIfAbsent(choice, unused -> {
            double cost = 0;
            for (int i = 0; i < layings.size(); i++) {
                Laying laying = layings.get(i);
                int size = choice.sizes.get(i);
                cost += size < 0
                        ? 0
                        : TIE_BREAK * (size + 1)
                                + cost(laying.asset, laying.year, laying.areasM2.get(size) * PipeNetwork.CM2_PER_M2);
            }
            for (int year : openYears()) {
                cost += choice.boosters.get(year) == 0
                        ? 0
                        : choice.boosters.get(year) * (TIE_BREAK + boosterCost(year));
            }
            return cost;
        });
    }

    void write(Choice choice) {
        for (int year : openYears()) {
            Asset pipe = pipes(year).asset(List.of(edge));
            List<Schedule.Addition> built = IntStream.range(0, layings.size())
                    .filter(i -> layings.get(i).year == year && choice.sizes.get(i) >= 0)
                    .mapToObj(i -> new Schedule.Addition(
                            0, layings.get(i).areasM2.get(choice.sizes.get(i)) * PipeNetwork.CM2_PER_M2, true))
                    .toList();
            double newCm2 = PipeNetwork.CM2_PER_M2
                    * newAreasM2(choice, year).stream()
                            .mapToDouble(area -> area)
                            .sum();
            schedules
                    .get(year)
                    .sizes()
                    .put(pipe.key(), new Schedule.Size(pipe.sizing().existing() + newCm2, 0, built, newCm2 > 0));
            provide(then -> pipes(then).boosters(edge), year, choice.boosters.get(year));
            provide(then -> pipes(then).boosterCapacity(edge), year, choice.boosters.get(year) * peak(year));
        }
    }

    private void provide(IntFunction<Asset> asset, int year, double needed) {
        double lacking = needed
                - IntStream.range(0, year)
                        .filter(then -> horizon.stands(then, asset.apply(then).lifeYears(0), year))
                        .mapToDouble(then -> schedules.get(then).size(asset.apply(then)).built().stream()
                                .mapToDouble(Schedule.Addition::size)
                                .sum())
                        .sum();
        schedules.get(year).sizes().remove(asset.apply(year).key());
        if (needed > 0) {
            schedules
                    .get(year)
                    .sizes()
                    .put(
                            asset.apply(year).key(),
                            new Schedule.Size(
                                    needed,
                                    0,
                                    lacking > 0 ? List.of(new Schedule.Addition(0, lacking, true)) : List.of(),
                                    false));
        }
    }

    private List<Double> newAreasM2(Choice choice, int year) {
        List<Double> areasM2 = new ArrayList<>();
        for (int then = 0; horizon.isCommitted(then); then++) {
            if (stands(then, year)) {
                laid(then).forEach(made -> areasM2.add(made.size() / PipeNetwork.CM2_PER_M2));
            }
        }
        for (int i = 0; i < layings.size(); i++) {
            if (choice.sizes.get(i) >= 0 && stands(layings.get(i).year, year)) {
                areasM2.add(layings.get(i).areasM2.get(choice.sizes.get(i)));
            }
        }
        return areasM2;
    }

    private Laying laying(int year, boolean isOptional) {
        PipelineRule.Conversion conversion = pipes(year).rule(edge).conversion();
        layings.add(new Laying(
                year,
                isOptional,
                conversion == null
                        ? real(year).sizes().stream()
                                .map(Hydraulics.Size::areaM2)
                                .toList()
                        : List.of(conversion.areaM2()),
                pipes(year).asset(List.of(edge))));
        return layings.get(layings.size() - 1);
    }

    private boolean isConverted() {
        return pipes(0).rule(edge).conversion() != null
                && IntStream.range(0, horizon.size())
                        .anyMatch(year -> !laid(year).isEmpty());
    }

    private double cost(Asset pipe, int year, double cm2) {
        Sizing.Tier tier = pipe.sizing().tiers().get(0);
        return (tier.capexPerUnit() * cm2 + Investing.capexOn(tier.capexCurve(), cm2))
                * horizon.perInvestment(year, tier.lifetime(), pipe.lifeYears(0));
    }

    private double boosterCost(int year) {
        Scenario scenario = horizon.components(year).scenario();
        Hydraulics.Booster booster = real(year).booster();
        Charge power = pipes(year).boosterPower(edge, scenario.technology().grid());
        double life = booster.lifetime().lifeYears();
        double hire = horizon.perInvestment(year, booster.lifetime(), life) / horizon.whileStanding(year, life);
        return horizon.share(year)
                * (hire * (booster.capexIfBuilt() + booster.capexPerTPerDay() * peak(year))
                        + (power.money().get(0) + scenario.carbonPricePerT() * power.pricedCo2T())
                                * scenario.time().yearly(carried(year)));
    }

    private double peak(int year) {
        return carried(year).max();
    }

    private Series carried(int year) {
        return Series.of(horizon.scenario().time().steps(), step -> Math.abs(flow(year, step)));
    }

    private boolean stands(int built, int year) {
        return horizon.stands(built, pipes(built).pipe().lifetime().lifeYears(), year);
    }

    private List<Schedule.Addition> laid(int year) {
        Schedule.Size size = schedules
                .get(year)
                .sizes()
                .get(LedgerKey.pipe(edge, pipes(year).mode().name()));
        return size == null ? List.of() : size.built();
    }

    private List<Integer> openYears() {
        return IntStream.range(horizon.committed().size(), horizon.size())
                .boxed()
                .toList();
    }

    private PipeNetwork pipes(int year) {
        return horizon.components(year).pipes().orElseThrow();
    }

    private Hydraulics real(int year) {
        return pipes(year).hydraulics().orElseThrow();
    }

    private static List<Integer> with(List<Integer> values, int index, int value) {
        List<Integer> changed = new ArrayList<>(values);
        changed.set(index, value);
        return changed;
    }
}
