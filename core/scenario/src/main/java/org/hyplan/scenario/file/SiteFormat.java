package org.hyplan.scenario.file;

import static org.hyplan.scenario.file.Format.AMOUNT;
import static org.hyplan.scenario.file.Format.BUILD;
import static org.hyplan.scenario.file.Format.SIGNED;
import static org.hyplan.scenario.file.Format.TEXT;
import static org.hyplan.scenario.file.Format.TEXTS;
import static org.hyplan.scenario.file.Format.either;
import static org.hyplan.scenario.file.Format.key;
import static org.hyplan.scenario.file.Format.perMode;
import static org.hyplan.scenario.file.Format.row;
import static org.hyplan.scenario.file.Format.words;

import org.hyplan.scenario.file.Shape.Field;
import org.hyplan.scenario.file.Shape.ListOf;
import org.hyplan.scenario.file.Shape.Section;

/** The columns of the plants, stations and hubs. */
final class SiteFormat {
    private static final Field ID =
            key("id", TEXT, "Unique among plants, hubs and stations. Required, except in a file.");
    private static final Field NAME = key("name", TEXT, "A label. Default: the id.");
    private static final Field LON = key("lon", SIGNED, "Longitude in WGS 84 degrees. Required with a shapefile.");
    private static final Field LAT = key("lat", SIGNED, "Latitude in WGS 84 degrees. Required with a shapefile.");

    static final Field VEHICLES = key(
            "vehicles", perMode(AMOUNT), "Instead of a demand: the stock of each of vehicle_types, hydrogen or not.");

    static final Field TOTAL =
            key("total_demand_t_per_year", AMOUNT, "Stations: shared among those without a demand of their own.");
    static final Field SHARE_BY = key(
            "share_by", TEXT, "Stations: the column that sets their shares, or area_km2 for polygons. Default: equal.");

    static final Section PLANT = row(
            ID,
            NAME,
            LON,
            LAT,
            key("type", words("solar", "reformer", "node"), "Where the plant's hydrogen comes from. Required."),
            key("node", TEXT, "Node: the node of the energy system that it takes hydrogen from. Required."),
            key("max_t_per_day", AMOUNT.usually(0, 5000), "Reformer: the most it makes. Required."),
            key("cost_per_kg", TechnologyFormat.REFORMER_COST, "Reformer: its own cost. Default: technology.reformer."),
            key(
                    "co2_kg_per_kg",
                    TechnologyFormat.REFORMER_CO2,
                    "Reformer: its own emissions. Default: technology.reformer."),
            key("max_solar_mw", AMOUNT.usually(0, 50_000), "Solar: the largest size, including what exists. Required."),
            key("min_solar_mw", AMOUNT, "Solar: the least size, including what exists. Default: 0."),
            key("existing_solar_mw", AMOUNT, "Solar: what stands already. Default: 0."),
            key("existing_electrolyser_mw", AMOUNT, "Solar: the electrolyser that stands already. Default: 0."),
            key("solar_profile", TEXT, "Solar: the profile of its capacity factors. Default: the profile named solar."),
            key(
                    "max_storage_t",
                    perMode(AMOUNT),
                    "Per mode: the largest store, including what exists. Default: what exists."),
            key("existing_storage_t", perMode(AMOUNT), "Per mode: the store that stands already. Default: 0."),
            key(
                    "conditioning",
                    perMode(BUILD),
                    "Per mode: whether a new compressor or liquefier is built. Default: optional."),
            key(
                    "existing_conditioning_t_per_day",
                    perMode(AMOUNT),
                    "Per mode: the feed of the one that stands already. Default: 0."));

    static final Section STATION = row(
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
            key("modes", TEXTS, "The modes that may serve it: a list, or names with spaces between. Default: all."));

    static final Section HUB = row(
            ID,
            NAME,
            LON,
            LAT,
            key("mode", TEXT, "The mode that it stores. Required."),
            key("max_storage_t", AMOUNT, "The largest store, including what exists. Required."),
            key("existing_storage_t", AMOUNT, "The store that stands already. Default: 0."),
            key(
                    "existing_compressor_t_per_day",
                    AMOUNT,
                    "The intake of the compressor that stands already. Default: 0."));

    private SiteFormat() {}
}
