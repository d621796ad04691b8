package org.hyplan.scenario.format;

import static org.hyplan.scenario.format.Format.AMOUNT;
import static org.hyplan.scenario.format.Format.FLAG;
import static org.hyplan.scenario.format.Format.LOSS;
import static org.hyplan.scenario.format.Format.POSITIVE;
import static org.hyplan.scenario.format.Format.SHARE;
import static org.hyplan.scenario.format.Format.either;
import static org.hyplan.scenario.format.Format.key;
import static org.hyplan.scenario.format.Format.parameter;
import static org.hyplan.scenario.format.Format.section;
import static org.hyplan.scenario.format.Format.words;

import org.hyplan.scenario.document.Shape;
import org.hyplan.scenario.document.Shape.Field;
import org.hyplan.scenario.document.Shape.Quantity;
import org.hyplan.scenario.document.Shape.Section;

/** The figures that the catalogue has defaults for: the technology and the delivery modes. */
public final class TechnologyFormat {
    private static final Field LIFE =
            key("life_years", POSITIVE.usually(2, 100), "Years over which the investment is repaid.");
    private static final Field OM = key(
            "om_share", SHARE.usually(0, 0.3), "Yearly fixed operation and maintenance, as a share of the investment.");
    private static final Field POWER = key("kwh_per_kg", AMOUNT.usually(0.01, 30), "Electricity bought per kg.");
    private static final Field RUNNING_COST = parameter(
            "cost_per_kg",
            AMOUNT.usually(0, 100),
            "A further running cost, such as that of heat or nitrogen. Default: 0.");
    private static final Field EMISSIONS = parameter(
            "co2_kg_per_kg", AMOUNT.usually(0, 30), "Emissions, besides those of its electricity. Default: 0.");
    private static final Field MODULE =
            parameter("unit_t_per_day", POSITIVE, "It is built in whole units of this size. Default: any size.");
    private static final Field LOST =
            parameter("loss", LOSS.usually(0, 0.3), "The share of its intake that is lost. Default: 0.");

    static final Quantity REFORMER_COST = AMOUNT.usually(0.2, 30);
    static final Quantity REFORMER_CO2 = AMOUNT.usually(0, 30);

    private static final Section HYDRAULICS = section(
            key(
                    "max_bar",
                    Quantity.between(2, 250).usually(10, 150),
                    "The absolute pressure at which plants, hubs and boosters feed in."),
            key("min_bar", Quantity.between(1, 250), "The least absolute pressure anywhere in a pipe with flow."),
            key("max_m_per_s", POSITIVE.usually(5, 80), "The highest speed of the gas."),
            key("roughness_mm", Quantity.between(0, 3), "The roughness of the wall."),
            key(
                    "sizes",
                    new Shape.Named(section(
                            key(
                                    "inner_diameter_cm",
                                    Quantity.between(1, 300),
                                    "Required, unless the name is a built-in one."),
                            key(
                                    "capex_per_km",
                                    AMOUNT.usually(10_000, 2e7),
                                    "Default: by the costs under the mode's pipe."))),
                    "The sizes that may be laid, by name. If you name any, only those count. Default: DN50 to DN1200."),
            key(
                    "booster",
                    section(
                            key("capex_if_built", AMOUNT, "A fixed charge for each."),
                            key("capex_per_kg_per_day", AMOUNT.usually(0, 1000), "Further, per kg/day of peak flow."),
                            key("kwh_per_kg", AMOUNT.usually(0, 5), "Electricity bought for all that passes."),
                            key(
                                    "max_per_100_km",
                                    Quantity.between(0, 5),
                                    "How many an edge may have, rounded up. 0 forbids them."),
                            LIFE,
                            OM),
                    "A compressor along a pipe, which restores max_bar."));

    public static final Section TECHNOLOGY = section(
            key(
                    "grid",
                    section(
                            key("buy_per_mwh", AMOUNT.usually(5, 2000), "The price of bought electricity."),
                            key("sell_per_mwh", AMOUNT.usually(1, 2000), "The price of solar power that is sold."),
                            key("co2_t_per_mwh", AMOUNT.usually(0, 1.5), "Emissions of bought electricity.")),
                    "The electricity grid."),
            key(
                    "solar",
                    section(
                            key(
                                    "lcoe_per_mwh",
                                    AMOUNT.usually(5, 500),
                                    "The levelised cost of all solar output. In version 2 it counts only if you give it."),
                            key("capital_share", SHARE, "The part of that cost which repays the investment."),
                            key(
                                    "capex_per_kw",
                                    AMOUNT.usually(50, 10_000),
                                    "Instead of lcoe_per_mwh: the investment. Default in version 2: that of unit_types.solar."),
                            key(
                                    "om_share",
                                    SHARE.usually(0, 0.3),
                                    "With capex_per_kw: yearly fixed operation and maintenance, as a share of it."),
                            LIFE),
                    "Solar farms at plants."),
            key(
                    "wind",
                    section(
                            key("capex_per_kw", AMOUNT.usually(50, 10_000), "The investment."),
                            key("cost_per_mwh", AMOUNT.usually(0, 100), "A running cost, on all that the wind offers."),
                            LIFE,
                            OM),
                    "Wind farms at plants. Default: as the built-in unit_types.wind."),
            key(
                    "buffer",
                    section(key("capex_per_kg", AMOUNT.usually(1, 10_000), "Investment per kg of capacity."), LIFE, OM),
                    "The gas store between a plant's electrolyser and its conditioning. Default: as the built-in store_types.tank."),
            key(
                    "hydraulics",
                    HYDRAULICS,
                    "Pressures, standard sizes and boosters of the pipes along corridors. Needs options.hydraulics."),
            key(
                    "electrolyser",
                    section(
                            key("capex_per_kw", AMOUNT.usually(50, 10_000), "Investment per kW of input."),
                            key("kwh_per_kg", POSITIVE.usually(33, 100), "Electricity per kg of hydrogen."),
                            key("mw_per_solar_mw", POSITIVE.usually(0.05, 2), "New electrolyser per new MW of solar."),
                            LIFE,
                            OM),
                    "Electrolysers."),
            key(
                    "reformer",
                    section(
                            key("cost_per_kg", REFORMER_COST, "The whole cost of production, before the carbon price."),
                            key("co2_kg_per_kg", REFORMER_CO2, "Its emissions.")),
                    "Plants of type reformer: with carbon capture in version 1, and without in version 2."),
            key(
                    "reformer_ccs",
                    section(
                            key("cost_per_kg", REFORMER_COST, "The whole cost of production, before the carbon price."),
                            key("co2_kg_per_kg", REFORMER_CO2, "Emissions left after capture.")),
                    "Plants of type reformer_ccs. Default: as technology.reformer in version 1."),
            key(
                    "tractor",
                    section(key("capex", AMOUNT.usually(10_000, 2_000_000), "Investment per tractor."), LIFE, OM),
                    "The tractors of all truck modes."),
            key(
                    "driving",
                    section(
                            key(
                                    "km_per_hour",
                                    POSITIVE.usually(10, 130),
                                    "The mean speed, on roads that have none of their own."),
                            key("driver_per_hour", AMOUNT.usually(1, 300), "The driver's cost, also during handling."),
                            key("cost_per_km", AMOUNT.usually(0.05, 10), "Fuel with its taxes, and tolls."),
                            key(
                                    "hours_per_day",
                                    Quantity.between(0, 24).withoutMin(),
                                    "How long a vehicle works on a mean day."),
                            key(
                                    "co2_kg_per_km",
                                    AMOUNT.usually(0, 5),
                                    "Emissions. Reported, but not charged the carbon price.")),
                    "Driving, for all truck modes."));

    public static final Section MODE = section(
            key("enabled", FLAG, "Whether the planner may use the mode. Default: true."),
            key("allow_hubs", FLAG, "Whether the mode may have hubs. Default for a mode of your own: false."),
            key(
                    "conditioning",
                    section(
                            key(
                                    "capex_if_built",
                                    AMOUNT.usually(100_000, 2e9),
                                    "A fixed charge for each new unit. Default: 0."),
                            key("capex_per_kg_per_day", AMOUNT.usually(3, 20_000), "Investment per kg/day of feed."),
                            key("min_t_per_day", AMOUNT.usually(0, 2000), "The least feed of a new unit. Default: 0."),
                            key(
                                    "max_t_per_day",
                                    either(words("unlimited"), AMOUNT),
                                    "The largest. A fixed charge or a minimum needs a number here. Default: unlimited."),
                            POWER,
                            key("loss", LOSS.usually(0, 0.2), "The share of the feed that is lost. Default: 0."),
                            RUNNING_COST,
                            EMISSIONS,
                            MODULE,
                            LIFE,
                            OM),
                    "The compressor or liquefier at a plant."),
            key(
                    "storage",
                    section(
                            key("capex_per_kg", AMOUNT.usually(1, 10_000), "Investment per kg of capacity."),
                            key(
                                    "loss_per_day",
                                    LOSS.usually(0, 0.02),
                                    "The share of the content lost each day. Default: 0."),
                            parameter(
                                    "unit_t", POSITIVE, "It is built in whole units of this size. Default: any size."),
                            LIFE,
                            OM),
                    "Stores at plants and hubs."),
            key(
                    "pipe",
                    section(
                            key("capex_per_km", AMOUNT.usually(10_000, 1e7), "Investment per km, whatever the size."),
                            key(
                                    "capex_per_km_per_m2",
                                    AMOUNT.usually(100_000, 1e8),
                                    "Further investment per km and m² of cross-section."),
                            key(
                                    "t_per_day_per_m2",
                                    POSITIVE.usually(300, 50_000),
                                    "What a m² of cross-section carries."),
                            LIFE,
                            OM),
                    "Transport by pipeline. A mode has either this or truck."),
            key(
                    "truck",
                    section(
                            key("payload_t", POSITIVE.usually(0.1, 30), "Hydrogen delivered per trip."),
                            key(
                                    "trailer_capex_per_kg",
                                    AMOUNT.usually(10, 10_000),
                                    "Investment in a trailer, per kg of payload."),
                            key("handling_hours", AMOUNT.usually(0, 24), "Loading and unloading, per trip."),
                            key(
                                    "existing_vehicles",
                                    AMOUNT,
                                    "Tractors with trailers that are owned already. Default: 0."),
                            LIFE,
                            OM),
                    "Transport by road. Life and maintenance are the trailer's."),
            key(
                    "hub_compressor",
                    either(
                            words("none"),
                            section(
                                    key(
                                            "capex_per_kg_per_day",
                                            AMOUNT.usually(3, 20_000),
                                            "Investment per kg/day of peak intake."),
                                    POWER,
                                    MODULE,
                                    LIFE,
                                    OM)),
                    "What a hub passes its intake through, or none."),
            key(
                    "reconversion",
                    section(
                            parameter(
                                    "capex_per_kg_per_day",
                                    AMOUNT.usually(3, 20_000),
                                    "Investment per kg/day of peak intake. Required."),
                            parameter(
                                    "kwh_per_kg",
                                    AMOUNT.usually(0.01, 30),
                                    "Electricity bought per kg of intake. Default: 0."),
                            LOST,
                            RUNNING_COST,
                            EMISSIONS,
                            MODULE,
                            parameter(
                                    "life_years", LIFE.shape(), "Years over which the investment is repaid. Required."),
                            parameter("om_share", OM.shape(), OM.description() + " Default: 0.")),
                    "What turns a carrier back into hydrogen at each demand site, industry included, such as an ammonia cracker."),
            key(
                    "station",
                    section(
                            key(
                                    "capex_per_peak_kg_per_day",
                                    AMOUNT.usually(5, 20_000),
                                    "Investment per kg/day of peak intake."),
                            POWER,
                            LOST,
                            RUNNING_COST,
                            EMISSIONS,
                            MODULE,
                            LIFE,
                            OM),
                    "A filling station's equipment. Its costs and its power are per kg of intake."));

    private TechnologyFormat() {}
}
