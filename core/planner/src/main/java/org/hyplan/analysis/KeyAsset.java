package org.hyplan.analysis;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.hyplan.component.Asset;
import org.hyplan.component.ComponentModel;
import org.hyplan.component.Components;
import org.hyplan.component.Converter;
import org.hyplan.component.LedgerKey;
import org.hyplan.component.Link;
import org.hyplan.component.Name;
import org.hyplan.component.PipeNetwork;
import org.hyplan.component.Schedule;
import org.hyplan.geo.Network;
import org.hyplan.plan.Plan;
import org.hyplan.plan.cost.CostItem;
import org.hyplan.plan.cost.CostLine;
import org.hyplan.plan.cost.Place;
import org.hyplan.plan.verify.Audited;
import org.hyplan.scenario.Build;
import org.hyplan.scenario.EnergySystem;
import org.hyplan.scenario.Mode;
import org.hyplan.scenario.Plant;
import org.hyplan.scenario.Scenario;
import org.hyplan.scenario.Series;
import org.hyplan.scenario.TimeGrid;
import org.jspecify.annotations.Nullable;

/**
 * Something that a plan may do without: a plant, a liquefier, a pipe, or a unit, store or link of the energy system.
 *
 * @param place a site's id, or that of the asset in the energy system; empty for a pipe on the corridors
 * @param key what is built; null for a plant, which counts once it sends any hydrogen
 * @param weight how much hangs on it: a plant's or a pipe's tonnes, or otherwise its cost, a year
 * @param pipeKm its length, if it is a new hydrogen pipe
 */
record KeyAsset(
        Kind kind, String name, String place, @Nullable LedgerKey key, double weight, double pipeKm) {
    /** Below this, in t/day or in an asset's own unit, a solver's rounding would count as use. */
    static final double NOISE = 1e-5;

    enum Kind {
        PLANT,
        /** Any conditioning with a fixed charge or a least size. */
        LIQUEFIER,
        PIPE,
        UNIT,
        STORE,
        LINK
    }

    String id() {
        return key == null ? "plant." + place : key.toString();
    }

    /** Those that a plan uses or builds in any year, by id. */
    static Map<String, KeyAsset> in(ComponentModel model, Plan plan, Audited audited) {
        Map<String, KeyAsset> assets = new LinkedHashMap<>();
        Consumer<KeyAsset> note =
                asset -> assets.merge(asset.id(), asset, (one, other) -> one.weight >= other.weight ? one : other);
        Map<Place, Double> costs = audited.verification().ledger().stream()
                .collect(Collectors.toMap(CostLine::place, CostLine::costPerYear, Double::sum));
        for (int year = 0; year < model.years().size(); year++) {
            Components components = model.years().get(year);
            Schedule schedule = audited.years().get(year).schedule();
            components.scenario().plants().forEach(plant -> atPlant(plant, components.scenario(), schedule, note));
            components
                    .pipes()
                    .ifPresent(pipes -> onCorridors(pipes, components.scenario().time(), plan, schedule, note));
            inSystem(components, schedule, costs, note);
        }
        return assets;
    }

    private static void atPlant(Plant plant, Scenario year, Schedule schedule, Consumer<KeyAsset> note) {
        double allT = 0;
        for (Mode mode : year.modes()) {
            Series feed = schedule.get(Name.atSite(Name.FEED, plant.id(), mode.name()));
            allT += feed.max() > NOISE ? year.time().yearly(feed) : 0;
            LedgerKey key = LedgerKey.atSite(CostItem.CONDITIONER, plant.id(), mode.name());
            if ((mode.conditioning().capexIfBuilt() > 0 || mode.conditioning().minTPerDay() > 0)
                    && isBuilt(schedule, key)) {
                String what = mode.name().equals("liquid_truck") ? "Liquefier" : "Conditioning for " + mode.name();
                note.accept(new KeyAsset(
                        Kind.LIQUEFIER,
                        what + " at " + plant.name(),
                        plant.id(),
                        key,
                        year.time().yearly(feed),
                        0));
            }
        }
        if (allT > 0) {
            note.accept(new KeyAsset(Kind.PLANT, plant.name(), plant.id(), null, allT, 0));
        }
    }

    private static void onCorridors(
            PipeNetwork pipes, TimeGrid time, Plan plan, Schedule schedule, Consumer<KeyAsset> note) {
        Network corridors = pipes.corridors();
        for (int index = 0; index < corridors.edges().size(); index++) {
            LedgerKey key = LedgerKey.pipe(index, pipes.mode().name());
            if (isBuilt(schedule, key)) {
                Network.Edge edge = corridors.edges().get(index);
                double tonnes = plan.years().stream()
                        .flatMap(year -> year.pipes().stream())
                        .filter(pipe -> key.place().equals(new Place.OnCorridor(pipe.edge())))
                        .mapToDouble(pipe -> time.yearly(Series.of(
                                pipe.flowTPerDay().stream().map(Math::abs).toArray())))
                        .max()
                        .orElse(0);
                String name = "Pipe from " + corridors.nodes().get(edge.from()).id() + " to "
                        + corridors.nodes().get(edge.to()).id();
                note.accept(new KeyAsset(Kind.PIPE, name, "", key, tonnes, edge.lengthKm()));
            }
        }
    }

    private static void inSystem(
            Components year, Schedule schedule, Map<Place, Double> costs, Consumer<KeyAsset> note) {
        Map<LedgerKey, Link> links = year.of(Link.class).stream().collect(Collectors.toMap(Link::size, link -> link));
        Set<LedgerKey> units = year.of(Converter.class).stream()
                .map(Converter::size)
                .filter(Objects::nonNull)
                .collect(Collectors.toSet());
        for (Asset asset : year.of(Asset.class)) {
            Link link = links.get(asset.key());
            Kind kind = link != null
                    ? Kind.LINK
                    : units.contains(asset.key())
                            ? Kind.UNIT
                            : asset.key().item() == CostItem.STORE_ROOM ? Kind.STORE : null;
            if (kind != null
                    && asset.inSystem()
                    && schedule.size(asset).built().stream().anyMatch(made -> made.size() > NOISE)) {
                String id = asset.label().owner();
                note.accept(new KeyAsset(
                        kind,
                        id,
                        id,
                        asset.key(),
                        Math.abs(costs.getOrDefault(asset.key().place(), 0.0)),
                        link != null && isPipe(link.terms()) ? link.terms().lengthKm() : 0));
            }
        }
    }

    static boolean isPipe(EnergySystem.Link link) {
        return !link.carrier().isPower() && (link.technology().contains("pipe") || link.linePackDays() > 0);
    }

    private static boolean isBuilt(Schedule schedule, LedgerKey key) {
        Schedule.Size size = schedule.sizes().get(key);
        return size != null && size.built().stream().anyMatch(Schedule.Addition::paysCurve);
    }

    /**
     * Every plan of the scenario that does without this asset keeps the ban, and costs no less there. So a bound under the
     * ban holds for all such plans.
     */
    void ban(Variant.Year year, Components components) {
        if (key == null) {
            year.changeOutlets(
                    (plant, mode) -> plant.id().equals(place) ? closed(plant.outlet(mode), 0) : plant.outlet(mode));
        } else if (kind == Kind.LIQUEFIER) {
            year.changeOutlets(
                    (plant, mode) -> plant.id().equals(place) && mode.name().equals(key.mode())
                            ? closed(plant.outlet(mode), plant.outlet(mode).existingConditioningTPerDay())
                            : plant.outlet(mode));
        } else if (key.place() instanceof Place.OnCorridor on) {
            year.forbidPipe(on.edge());
        } else {
            year.forbidNew(components.asset(key));
        }
    }

    /** With what a map needs to find it. */
    ObjectNode describe(ObjectNode row) {
        row.put("id", id()).put("kind", kind.name().toLowerCase(Locale.ROOT)).put("name", name);
        Place at = key == null ? new Place.AtSite(place) : key.place();
        if (at instanceof Place.OnCorridor on) {
            return row.put("edge", on.edge());
        }
        return at instanceof Place.OfAsset asset
                ? row.put("place", asset.node()).put("to", asset.to().isEmpty() ? null : asset.to())
                : row.put("place", place);
    }

    /** Whether the scenario itself demands that it be built. */
    boolean isRequired(ComponentModel model) {
        LedgerKey built = key;
        return built != null
                && model.years().stream().anyMatch(year -> year.asset(built).rule() == Build.REQUIRED);
    }

    private static Plant.Outlet closed(Plant.Outlet outlet, double existingTPerDay) {
        return new Plant.Outlet(Build.FORBIDDEN, existingTPerDay, outlet.maxStorageT(), outlet.existingStorageT());
    }
}
