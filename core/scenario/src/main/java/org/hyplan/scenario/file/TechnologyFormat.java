package org.hyplan.scenario.file;

import static org.hyplan.scenario.file.Format.AMOUNT;
import static org.hyplan.scenario.file.Format.FLAG;
import static org.hyplan.scenario.file.Format.LOSS;
import static org.hyplan.scenario.file.Format.POSITIVE;
import static org.hyplan.scenario.file.Format.SHARE;
import static org.hyplan.scenario.file.Format.either;
import static org.hyplan.scenario.file.Format.key;
import static org.hyplan.scenario.file.Format.section;
import static org.hyplan.scenario.file.Format.words;

import org.hyplan.scenario.file.Shape.Field;
import org.hyplan.scenario.file.Shape.Quantity;
import org.hyplan.scenario.file.Shape.Section;

/** The figures that the catalogue has defaults for: the technology and the delivery modes. */
final class TechnologyFormat {
    private static final Field LIFE =
            key("life_years", POSITIVE.usually(2, 100), "Years over which the investment is repaid.");
    private static final Field OM = key(
            "om_share", SHARE.usually(0, 0.3), "Yearly fixed operation and maintenance, as a share of the investment.");
    private static final Field POWER = key("kwh_per_kg", AMOUNT.usually(0.01, 30), "Electricity bought per kg.");
    static final Quantity REFORMER_COST = AMOUNT.usually(0.2, 30);
    static final Quantity REFORMER_CO2 = AMOUNT.usually(0, 30);

    static final Section TECHNOLOGY = section(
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
                            key("lcoe_per_mwh", AMOUNT.usually(5, 500), "The levelised cost of all solar output."),
                            key("capital_share", SHARE, "The part of that cost which repays the investment."),
                            LIFE),
                    "Solar farms."),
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
                            key("co2_kg_per_kg", REFORMER_CO2, "Emissions left after capture.")),
                    "Reformers."),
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

    static final Section MODE = section(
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
                            LIFE,
                            OM),
                    "The compressor or liquefier at a plant."),
            key(
                    "storage",
                    section(
                            key("capex_per_kg", AMOUNT.usually(1, 10_000), "Investment per kg of room."),
                            key(
                                    "loss_per_day",
                                    LOSS.usually(0, 0.02),
                                    "The share of the content lost each day. Default: 0."),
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
                                    LIFE,
                                    OM)),
                    "What a hub passes its intake through, or none."),
            key(
                    "station",
                    section(
                            key(
                                    "capex_per_peak_kg_per_day",
                                    AMOUNT.usually(5, 20_000),
                                    "Investment per kg/day of peak demand."),
                            POWER,
                            LIFE,
                            OM),
                    "A station's storage and compressor."));

    private TechnologyFormat() {}
}
