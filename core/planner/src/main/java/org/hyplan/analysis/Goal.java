package org.hyplan.analysis;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.hyplan.compiler.Conditions;
import org.hyplan.component.Asset;
import org.hyplan.component.Components;
import org.hyplan.component.Link;
import org.hyplan.plan.cost.CostItem;
import org.hyplan.plan.cost.CostLine;
import org.hyplan.scenario.Lifetime;
import org.hyplan.scenario.Mode;
import org.hyplan.scenario.Station;
import org.hyplan.scenario.Technology;

/** What an alternative aims at, and the surcharges that steer the search that way. They change no plan's feasibility. */
enum Goal {
    LEAST_PIPE("least pipe", 3),
    MOST_PIPE("most pipe", 3),
    LEAST_CO2("least CO2", 3),
    LEAST_INVESTMENT("least investment", 12),
    MOST_DIFFERENT("most different", 10);

    /** The scenario's format takes no higher share for upkeep. */
    private static final double HIGHEST_OM_SHARE = 1;

    final String words;
    /** Where the search for a strength begins: the surcharge on the plan itself, as a multiple of the slack. */
    final double firstStrength;

    Goal(String words, double firstStrength) {
        this.words = words;
        this.firstStrength = firstStrength;
    }

    String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Lower is better. */
    double score(Design design, Design plan) {
        return switch (this) {
            case LEAST_PIPE -> design.pipeKm();
            case MOST_PIPE -> -design.pipeKm();
            case LEAST_CO2 -> design.co2TPerYear();
            case LEAST_INVESTMENT -> design.investment();
            case MOST_DIFFERENT -> -design.differenceFrom(plan);
        };
    }

    /** False where the plan leaves nothing to gain. */
    boolean applies(BasePlan base, Design plan) {
        return switch (this) {
            case LEAST_PIPE -> plan.pipeKm() > 0;
            case MOST_PIPE ->
                unpipedStations(base, plan) > 0
                        || (!links(base, true).isEmpty()
                                && links(base, false).stream()
                                        .anyMatch(link -> plan.assets()
                                                .containsKey(link.key().toString())));
            case LEAST_CO2 -> plan.co2TPerYear() > 0;
            case LEAST_INVESTMENT -> plan.investment() > 0;
            case MOST_DIFFERENT -> true;
        };
    }

    /** @param perYear about what the surcharges add to the cost of the plan itself */
    Variant steer(BasePlan base, Design plan, double perYear) {
        Consumer<Variant.Year> surcharges = switch (this) {
            case LEAST_PIPE -> year -> againstPipes(year, base, plan, perYear);
            case MOST_PIPE -> year -> forPipes(year, base, plan, perYear);
            case LEAST_CO2 -> year -> againstCo2(year, perYear / plan.co2TPerYear());
            case LEAST_INVESTMENT ->
                year -> year.put(
                        Conditions.STEERING, Conditions.SURCHARGE, Conditions.INVESTMENT, perYear / plan.investment());
            case MOST_DIFFERENT -> year -> againstThePlan(year, base, plan, perYear);
        };
        return new Variant(base.definition()).inEachYear(surcharges);
    }

    /** No new pipe at all. */
    static Variant withoutPipes(BasePlan base) {
        return new Variant(base.definition()).inEachYear(year -> {
            IntStream.range(0, year.original.corridors().edges().size()).forEach(year::forbidPipe);
            links(base, true).forEach(year::forbidNew);
        });
    }

    private static void againstPipes(Variant.Year year, BasePlan base, Design plan, double perYear) {
        double investment = base.audited().verification().ledger().stream()
                .filter(line -> line.item() == CostItem.PIPE)
                .mapToDouble(CostLine::investment)
                .sum();
        year.modes = year.modes.stream()
                .map(mode -> investment > 0 && mode.transport() instanceof Mode.Pipeline pipe
                        ? new Mode(
                                mode.name(),
                                mode.conditioning(),
                                mode.storage(),
                                new Mode.Pipeline(
                                        pipe.capexPerKm(),
                                        pipe.capexPerKmPerM2(),
                                        pipe.tPerDayPerM2(),
                                        new Lifetime(
                                                pipe.lifetime().lifeYears(),
                                                Math.min(
                                                        HIGHEST_OM_SHARE,
                                                        pipe.lifetime().omShare() + perYear / investment))),
                                mode.hubCompressor(),
                                mode.station())
                        : mode)
                .toList();
        againstLinks(year, base, plan, true, perYear);
    }

    /** Each station pays the same for not being piped, as the small and remote ones add the most pipe. */
    private static void forPipes(Variant.Year year, BasePlan base, Design plan, double perYear) {
        double each = perYear / Math.max(1, unpipedStations(base, plan));
        for (Station station : year.stations) {
            double tonnes = year.original.time().yearly(station.demandTPerDay());
            year.modes.stream()
                    .filter(mode -> tonnes > 0 && mode.transport() instanceof Mode.Truck)
                    .forEach(mode -> year.put(Conditions.STATIONS, station.id(), mode.name(), each / tonnes));
        }
        againstLinks(year, base, plan, false, perYear);
    }

    private static void againstLinks(Variant.Year year, BasePlan base, Design plan, boolean piped, double perYear) {
        List<Asset> links = links(base, piped);
        double size = links.stream().mapToDouble(link -> newSize(link, plan)).sum();
        if (size > 0) {
            links.forEach(link -> year.impose(link.key(), Conditions.SURCHARGE, perYear / size));
        }
    }

    /** Driving pays no carbon price, so its surcharge goes on the kilometre. */
    private static void againstCo2(Variant.Year year, double perT) {
        year.carbonPricePerT += perT;
        Technology own = year.technology;
        Technology.Driving driving = own.driving();
        year.technology = new Technology(
                own.grid(),
                own.solar(),
                own.electrolyser(),
                own.tractor(),
                new Technology.Driving(
                        driving.kmPerHour(),
                        driving.driverPerHour(),
                        driving.costPerKm() + perT * driving.co2KgPerKm() / 1000,
                        driving.hoursPerDay(),
                        driving.co2KgPerKm()));
    }

    /** Each asset that the plan builds gets dearer, the large ones most, and so does each station's mode. */
    private static void againstThePlan(Variant.Year year, BasePlan base, Design plan, double perYear) {
        Map<Asset, Double> spending = new LinkedHashMap<>();
        Design.sizable(lastYear(base)).stream()
                .filter(asset -> newSize(asset, plan) > 0)
                .forEach(asset ->
                        spending.put(asset, Math.max(0, plan.spending().getOrDefault(asset.key(), 0.0))));
        double largest =
                spending.values().stream().mapToDouble(cost -> cost).max().orElse(0);
        double squares =
                spending.values().stream().mapToDouble(cost -> cost * cost).sum();
        spending.forEach((asset, cost) -> year.impose(
                asset.key(),
                Conditions.SURCHARGE,
                largest > 0 ? perYear * cost * cost / squares / newSize(asset, plan) : 0));
        // Modes are cheap to change, so they take only a part of the strength.
        double perT = perYear
                / MOST_DIFFERENT.firstStrength
                / Math.max(1, base.scenario().demandTPerYear());
        plan.stationModes()
                .get(plan.stationModes().size() - 1)
                .forEach((station, mode) -> year.put(Conditions.STATIONS, station, mode, perT));
    }

    private static double newSize(Asset asset, Design plan) {
        double size = plan.sizes().stream()
                .mapToDouble(sizes ->
                        sizes.getOrDefault(asset.key(), 0.0) - asset.sizing().existing())
                .max()
                .orElse(0);
        return size > KeyAsset.NOISE ? size : 0;
    }

    private static long unpipedStations(BasePlan base, Design plan) {
        return lastYear(base).pipes().map(pipes -> pipes.mode().name()).stream()
                .flatMap(piped -> base.scenario().stations().stream()
                        .filter(station -> station.modes().contains(piped)
                                && plan.stationModes().stream()
                                        .anyMatch(modes -> !piped.equals(modes.get(station.id())))))
                .count();
    }

    /** The energy system's hydrogen links: its pipes, or the others. */
    private static List<Asset> links(BasePlan base, boolean piped) {
        return lastYear(base).of(Link.class).stream()
                .filter(link -> !link.terms().carrier().isPower() && KeyAsset.isPipe(link.terms()) == piped)
                .map(link -> lastYear(base).asset(link.size()))
                .toList();
    }

    private static Components lastYear(BasePlan base) {
        return base.model().years().get(base.model().years().size() - 1);
    }
}
