package org.hyplan.scenario.system;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.hyplan.scenario.EnergySystem.Link;
import org.hyplan.scenario.Lifetime;
import org.hyplan.scenario.Sizing;
import org.hyplan.scenario.Sizing.Point;
import org.hyplan.scenario.Sizing.Tier;
import org.hyplan.scenario.document.Findings;
import org.hyplan.scenario.document.Node;
import org.hyplan.scenario.document.Node.Kind;
import org.hyplan.scenario.format.SizeUnit;
import org.hyplan.scenario.network.LinkTable;
import org.hyplan.scenario.network.Pipelines;
import org.hyplan.scenario.site.HydraulicFigures;
import org.hyplan.scenario.sizing.CostCurves;
import org.hyplan.scenario.sizing.Figures;
import org.hyplan.scenario.sizing.Sizings;

/** Reads the links of the energy system: by their own prices, or as real trucks or pipes. */
record Links(SystemSetting setting) {
    private static final double WIDEST_CM = 120;

    /** Under the flow law, this only turns cross-sections into sizes and back. */
    private static final double NOMINAL_T_PER_DAY_PER_M2 = 10_000;

    /** Empty after an error. */
    Optional<Link> read(Placement placed, boolean steady) {
        Figures own = placed.figures();
        Findings findings = setting.findings();
        boolean power = placed.carrier().isPower();
        Node length = own.get("length_km");
        Sizings sizings = setting.sizings(SizeUnit.ofRate(placed.carrier()), length);
        int errorsBefore = findings.errorCount();
        double cost = power
                ? own.get("cost_per_mwh").number(0)
                : 1000 * own.get("cost_per_kg").number(0);
        if (!power && own.has("cost_per_kg_per_km")) {
            cost += 1000 * own.get("cost_per_kg_per_km").number() * sizings.km();
        }
        own.skip(
                "without a pipe that is priced by its diameter.",
                "existing_diameter_cm",
                "convertible_diameter_cm",
                "conversion_capex_per_km");
        Node vehicle = power ? Node.of(Kind.ABSENT, length.origin()) : own.oneOf("truck", "pipe");
        Optional<Sizing> sizing;
        if (vehicle.get("truck").given()) {
            sizing = sizings.around(own, List.of(trailers(placed, sizings)));
        } else if (vehicle.get("pipe").given()) {
            sizing = pipeSizing("links." + placed.id(), own, sizings);
        } else {
            sizing = sizings.read(own, placed.tierRows());
        }
        if (sizing.isEmpty()) {
            if (findings.errorCount() == errorsBefore) {
                findings.error(
                        own.at(),
                        "this link has no size. Give " + sizings.key("existing_SIZE") + ", or a price such as "
                                + sizings.key("capex_per_UNIT_per_km") + ".");
            }
            own.abandon();
            return Optional.empty();
        }
        setting.readUnitSize("links." + placed.id(), "unit_size", sizings, own);
        boolean oneWay = own.get("one_way").flag(false);
        String least = power ? "min_flow_mw" : "min_flow_t_per_day";
        own.skip("on a two-way link. Write one_way: true.", least);
        return Optional.of(new Link(
                placed.id(),
                placed.technology(),
                placed.node(),
                placed.nodes().get(1),
                placed.carrier(),
                lengthKm(placed, length),
                sizing.get(),
                1 - own.get("loss").number(0),
                cost,
                oneWay,
                oneWay ? own.get(least).number(0) : 0,
                own.get("min_utilisation").number(0),
                steady,
                !power && own.has("line_pack_days_per_km")
                        ? own.get("line_pack_days_per_km").number() * sizings.km()
                        : 0,
                LinkTable.geometry(own.get("geometry"), findings)));
    }

    /** Without a length, no figure depends on it, and the straight line serves the reports. */
    private double lengthKm(Placement placed, Node length) {
        double straightKm = setting.nodes().distanceKm(placed.nodes()).orElse(0);
        LinkTable.warnIfBelowStraightLine(length, straightKm, setting.findings());
        return length.number(straightKm);
    }

    private static double maxNew(Figures own, Sizings sizings) {
        return own.get("max_new_SIZE", sizings.units()).or(Double.POSITIVE_INFINITY);
    }

    /** The trailers that carry 1 t/day. The compiler adds their tractors and their trips. */
    private Tier trailers(Placement placed, Sizings sizings) {
        Figures truck = placed.figures().section("truck");
        double payloadT = truck.require("payload_t").number();
        double handlingHours = truck.require("handling_hours").number();
        setting.sheet().put("links." + placed.id(), "truck.payload_t", payloadT);
        setting.sheet().put("links." + placed.id(), "truck.handling_hours", handlingHours);
        Stream.of("tractor", "driving")
                .forEach(part -> setting.root()
                        .get("technology")
                        .get(part)
                        .entries()
                        .values()
                        .forEach(setting.usage()::read));
        double hours = 2 * sizings.km() / setting.technology("driving", "km_per_hour") + handlingHours;
        double vehicles = hours / setting.technology("driving", "hours_per_day") / payloadT;
        return new Tier(
                maxNew(placed.figures(), sizings),
                vehicles * truck.require("trailer_capex_per_kg").number() * 1000 * payloadT,
                0,
                List.of(),
                new Lifetime(
                        truck.require("life_years").number(),
                        truck.get("om_share").number(0)));
    }

    /** At a fixed flow per m². Under the flow law, the compiler puts standard sizes in its place. */
    private Optional<Sizing> pipeSizing(String owner, Figures own, Sizings sizings) {
        Figures pipe = own.section("pipe");
        Node existingCm = own.get("existing_diameter_cm");
        Figures.Value existing = own.get("existing_SIZE", sizings.units());
        boolean isReal = HydraulicFigures.isOn(setting.root(), setting.sheet());
        double tPerDayPerM2 = isReal && !existing.node().given()
                ? pipe.get("t_per_day_per_m2").number(NOMINAL_T_PER_DAY_PER_M2)
                : pipe.require("t_per_day_per_m2").number();
        setting.sheet().put(owner, "pipe.t_per_day_per_m2", tPerDayPerM2);
        setting.root().get("technology").get("hydraulics").entries().values().forEach(setting.usage()::read);
        if (isReal) {
            Stream.of("capex_per_km", "capex_per_km_per_m", "capex_per_km_per_m2")
                    .forEach(key -> setting.sheet()
                            .put(owner, "pipe." + key, pipe.get(key).number(0)));
            Node widest = pipe.get("max_diameter_cm");
            setting.sheet().put(owner, "pipe.max_diameter_cm", widest.number(WIDEST_CM));
            Optional.of(own.get("unit_SIZE", sizings.units()))
                    .filter(unit -> unit.node().given())
                    .ifPresent(
                            unit -> setting.findings()
                                    .error(
                                            unit.node(),
                                            "a pipe comes in the sizes under technology.hydraulics.sizes. Remove this, or set options.hydraulics to false."));
        }
        if (existing.node().given() && existingCm.given()) {
            setting.findings()
                    .error(
                            existingCm,
                            "the existing pipe is given twice. Keep either this or " + sizings.key("existing_SIZE")
                                    + ".");
        } else if (isReal && existing.or(0) > 0) {
            setting.findings()
                    .warn(
                            existing.node(),
                            String.format(
                                    Locale.ROOT,
                                    "this is taken as a pipe of %.1f cm, and the flow law decides what it carries. Give existing_diameter_cm instead.",
                                    200 * Math.sqrt(existing.or(0) / tPerDayPerM2 / Math.PI)));
        }
        return sizings.around(own, pipes(own, sizings, tPerDayPerM2))
                .map(sizing -> existingCm.given()
                        ? new Sizing(
                                tPerDayPerM2 * Pipelines.areaM2(existingCm.number()),
                                sizing.min(),
                                sizing.max(),
                                sizing.maxNewPerYear(),
                                sizing.upkeepPerUnit(),
                                sizing.retirePerUnit(),
                                sizing.tiers())
                        : sizing);
    }

    /** A new pipe, and a converted one where there is a gas pipeline. */
    private List<Tier> pipes(Figures own, Sizings sizings, double tPerDayPerM2) {
        Figures pipe = own.section("pipe");
        double km = sizings.km();
        double fixed = km * pipe.get("capex_per_km").number(0);
        double perM = km * pipe.get("capex_per_km_per_m").number(0);
        double perTPerDay = km * pipe.get("capex_per_km_per_m2").number(0) / tPerDayPerM2;
        Lifetime lifetime = sizings.lifetime(pipe, pipe, true);
        double maxNew = maxNew(own, sizings);
        double largest = Math.min(
                Math.min(maxNew, own.get("max_SIZE", sizings.units()).or(maxNew)),
                tPerDayPerM2 * Pipelines.areaM2(pipe.get("max_diameter_cm").number(WIDEST_CM)));
        List<Point> curve = List.of(new Point(0, fixed), new Point(largest, fixed));
        if (perM > 0 && fixed == 0) {
            setting.findings()
                    .error(pipe.at(), "capex_per_km_per_m needs capex_per_km too: even the thinnest pipe has a cost.");
        } else if (perM > 0 && largest > 0) {
            curve = CostCurves.of(x -> fixed + perM * Math.sqrt(4 / Math.PI * x / tPerDayPerM2), 0, largest);
        }
        List<Tier> tiers = new ArrayList<>();
        tiers.add(new Tier(
                largest == 0 ? 0 : maxNew, perTPerDay, 0, fixed > 0 && largest > 0 ? curve : List.of(), lifetime));
        if (own.has("convertible_diameter_cm") || own.has("conversion_capex_per_km")) {
            double size = tPerDayPerM2
                    * Pipelines.areaM2(own.require("convertible_diameter_cm").number());
            double capex = km * own.require("conversion_capex_per_km").number();
            tiers.add(new Tier(size, 0, 0, List.of(new Point(0, capex), new Point(size, capex)), lifetime));
        }
        return tiers;
    }
}
