package org.hyplan.scenario.format;

import static org.hyplan.scenario.format.Format.AMOUNT;
import static org.hyplan.scenario.format.Format.BUILD;
import static org.hyplan.scenario.format.Format.SIGNED;
import static org.hyplan.scenario.format.Format.TEXT;
import static org.hyplan.scenario.format.Format.TEXTS;
import static org.hyplan.scenario.format.Format.either;
import static org.hyplan.scenario.format.Format.key;
import static org.hyplan.scenario.format.Format.parameter;
import static org.hyplan.scenario.format.Format.perMode;
import static org.hyplan.scenario.format.Format.row;
import static org.hyplan.scenario.format.Format.words;

import org.hyplan.scenario.document.Shape.Field;
import org.hyplan.scenario.document.Shape.ListOf;
import org.hyplan.scenario.document.Shape.Section;

/** The columns of the plants, stations and hubs. */
public final class SiteFormat {
    private static final Field ID =
            key("id", TEXT, "Unique among plants, hubs and stations. Required, except in a file.");
    private static final Field NAME = key("name", TEXT, "A label. Default: the id.");
    private static final Field LON = key("lon", SIGNED, "Longitude in WGS 84 degrees. Required with a shapefile.");
    private static final Field LAT = key("lat", SIGNED, "Latitude in WGS 84 degrees. Required with a shapefile.");

    static final Field VEHICLES = key(
            "vehicles", perMode(AMOUNT), "Instead of a demand: the stock of each of vehicle_types, hydrogen or not.");

    public static final Field TOTAL =
            key("total_demand_t_per_year", AMOUNT, "Stations: shared among those without a demand of their own.");
    public static final Field SHARE_BY = key(
            "share_by", TEXT, "Stations: the column that sets their shares, or area_km2 for polygons. Default: equal.");

    public static final Section PLANT = row(
            ID,
            NAME,
            LON,
            LAT,
            key(
                    "type",
                    words("solar", "wind", "solar_wind", "electrolyser", "import", "reformer", "reformer_ccs", "node"),
                    "Where its hydrogen comes from. The first four are electrolysers: on their own farms, or on the grid alone. Required."),
            key("node", TEXT, "Node: the node of the energy system that it takes hydrogen from. Required."),
            key("max_t_per_day", AMOUNT.usually(0, 5000), "Reformer or import: the most it supplies. Required."),
            key(
                    "cost_per_kg",
                    TechnologyFormat.REFORMER_COST,
                    "Reformer: its own cost. Default: as under technology. Import: its price."),
            key(
                    "co2_kg_per_kg",
                    TechnologyFormat.REFORMER_CO2,
                    "Reformer or import: its own emissions. Default: as under technology, and 0 for an import."),
            key("max_solar_mw", AMOUNT.usually(0, 50_000), "Solar: the largest size, including what exists. Required."),
            key("min_solar_mw", AMOUNT, "Solar: the least size, including what exists. Default: 0."),
            key("existing_solar_mw", AMOUNT, "Solar: the existing capacity. Default: 0."),
            key("existing_electrolyser_mw", AMOUNT, "The electrolyser that is in service already. Default: 0."),
            key("solar_profile", TEXT, "Solar: the profile of its capacity factors. Default: the profile named solar."),
            parameter(
                    "max_wind_mw",
                    AMOUNT.usually(0, 50_000),
                    "Wind: the largest size, including what exists. Default: no limit."),
            parameter("min_wind_mw", AMOUNT, "Wind: the least size, including what exists. Default: 0."),
            parameter("existing_wind_mw", AMOUNT, "Wind: what is in service already. Default: 0."),
            key("wind_profile", TEXT, "Wind: the profile of its capacity factors. Default: the profile named wind."),
            parameter(
                    "max_electrolyser_mw",
                    AMOUNT,
                    "The largest electrolyser, including what exists. Default: no limit."),
            parameter(
                    "max_import_mw",
                    AMOUNT,
                    "The most that its electrolyser takes from the grid, in any hour. Default: no limit."),
            parameter(
                    "max_export_mw",
                    AMOUNT,
                    "The most that its farms sell, in any hour. The rest is curtailed. Default: no limit."),
            parameter(
                    "buy_per_mwh",
                    SIGNED.usually(5, 2000),
                    "The price of its electrolyser's bought power. Default: as under technology.grid."),
            parameter(
                    "sell_per_mwh",
                    AMOUNT.usually(1, 2000),
                    "The price of the power that it sells. Default: as under technology.grid."),
            parameter(
                    "co2_t_per_mwh",
                    AMOUNT.usually(0, 1.5),
                    "The emissions of its electrolyser's bought power. Default: as under technology.grid."),
            key(
                    "price_profile",
                    TEXT,
                    "Instead of buy_per_mwh, or of an import's cost_per_kg: the profile of that price."),
            parameter(
                    "max_buffer_t",
                    AMOUNT,
                    "The largest gas store between its electrolyser and its conditioning. Default: no limit."),
            key("solar", SizeFormat.AT_PLANT_MW, "Its solar farm's own investment costs, cost curve or unit size."),
            key("wind", SizeFormat.AT_PLANT_MW, "The same, for its wind farm."),
            key(
                    "electrolyser",
                    SizeFormat.AT_PLANT_MW,
                    "The same, for its electrolyser. The planner then sizes it freely."),
            key(
                    "capacity",
                    SizeFormat.AT_PLANT_T_PER_DAY,
                    "The same, for a reformer or an import terminal that has to be built. Default: it exists."),
            key(
                    "max_storage_t",
                    perMode(AMOUNT),
                    "Per mode: the largest store, including what exists. Default: what exists."),
            key("existing_storage_t", perMode(AMOUNT), "Per mode: the existing store. Default: 0."),
            key(
                    "conditioning",
                    perMode(BUILD),
                    "Per mode: whether a new compressor or liquefier is built. Default: optional."),
            key(
                    "existing_conditioning_t_per_day",
                    perMode(AMOUNT),
                    "Per mode: the feed of the existing one. Default: 0."));

    public static final Section STATION = row(
            ID,
            NAME,
            LON,
            LAT,
            key("demand_t_per_year", AMOUNT.usually(0, 200_000), "The yearly demand. Give this or demand_t_per_day."),
            key(
                    "demand_t_per_day",
                    either(AMOUNT.usually(0, 500), new ListOf(AMOUNT)),
                    "The mean daily demand, or a list with each step's."),
            VEHICLES,
            key(
                    "demand_profile",
                    TEXT,
                    "The profile that shapes the demand. Default: the profile named demand, or else flat."),
            key(
                    "peak_t_per_day",
                    AMOUNT,
                    "Sizes the equipment and the buffer. Default, and at least: the highest daily demand."),
            key(
                    "kind",
                    words("filling_station", "industry"),
                    "Industry has no filling station's equipment, power, losses or buffer. Default: filling_station."),
            key("modes", TEXTS, "The modes that may serve it: a list, or names with spaces between. Default: all."));

    public static final Section HUB = row(
            ID,
            NAME,
            LON,
            LAT,
            key("mode", TEXT, "The mode that it stores. Required."),
            key("max_storage_t", AMOUNT, "The largest store, including what exists. Required."),
            key("existing_storage_t", AMOUNT, "The existing store. Default: 0."),
            key("existing_compressor_t_per_day", AMOUNT, "The intake of the existing compressor. Default: 0."));

    private SiteFormat() {}
}
