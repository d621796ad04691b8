package org.hyplan.scenario.file;

import java.util.ArrayList;
import java.util.List;
import org.hyplan.geo.JoinOptions;
import org.hyplan.scenario.file.Shape.Either;
import org.hyplan.scenario.file.Shape.Field;
import org.hyplan.scenario.file.Shape.ListOf;
import org.hyplan.scenario.file.Shape.Named;
import org.hyplan.scenario.file.Shape.Quantity;
import org.hyplan.scenario.file.Shape.Section;
import org.hyplan.scenario.file.Shape.Text;
import org.hyplan.scenario.file.Shape.Words;

/** The keys for plants, stations, networks, time and tables, with their ranges. {@link ScenarioFormat} has the whole. */
final class Format {
    static final String VERSION = "1";

    static final Shape TEXT = new Text();
    static final Words FLAG = words("true", "false");
    static final Quantity AMOUNT = Quantity.between(0, Double.POSITIVE_INFINITY);
    static final Quantity POSITIVE = AMOUNT.withoutMin();
    static final Quantity SHARE = Quantity.between(0, 1);
    static final Quantity LOSS = SHARE.withoutMax();
    private static final Quantity COUNT = Quantity.between(0, 1e9).wholeOnly();
    static final Quantity SIGNED = Quantity.between(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    static final Shape TEXTS = either(TEXT, new ListOf(TEXT));
    private static final Shape BUILD = words("optional", "required", "forbidden");

    private static final Field ID = key("id", TEXT, "Unique among plants, hubs and stations. Required.");
    private static final Field NAME = key("name", TEXT, "A label. Default: the id.");
    private static final Field LON = key("lon", SIGNED, "Longitude in WGS 84 degrees. Required with a shapefile.");
    private static final Field LAT = key("lat", SIGNED, "Latitude in WGS 84 degrees. Required with a shapefile.");
    private static final Field LIFE =
            key("life_years", POSITIVE.usually(2, 100), "Years over which the investment is repaid.");
    private static final Field OM = key(
            "om_share", SHARE.usually(0, 0.3), "Yearly fixed operation and maintenance, as a share of the investment.");
    private static final Field POWER = key("kwh_per_kg", AMOUNT.usually(0.01, 30), "Electricity bought per kg.");
    private static final Field ENCODING =
            key("encoding", TEXT, "The file's code page, such as windows-1252. UTF-8 and UTF-16 need none.");
    private static final Field DECIMAL_MARK =
            key("decimal_mark", words("point", "comma"), "Needed only when the file's numbers do not show it.");
    private static final Field SHEET = key("sheet", TEXT, "The sheet of a workbook that has several.");
    private static final Field LAYER = key("layer", TEXT, "The layer of a zip or GeoPackage that has several.");
    private static final Field CRS =
            key("crs", TEXT, "A GIS file's coordinate system, such as EPSG:32632. Default: what the file says.");
    private static final Quantity SPEED = POSITIVE.usually(5, 130);
    private static final Quantity REFORMER_COST = AMOUNT.usually(0.2, 30);
    private static final Quantity REFORMER_CO2 = AMOUNT.usually(0, 30);
    private static final Quantity LENGTH = AMOUNT.usually(0, 5000);

    static final Field VEHICLES = key(
            "vehicles", perMode(AMOUNT), "Instead of a demand: the stock of each of vehicle_types, hydrogen or not.");

    static final Section PLANT = row(
            ID,
            NAME,
            LON,
            LAT,
            key("type", words("solar", "reformer", "node"), "Where the plant's hydrogen comes from. Required."),
            key("node", TEXT, "Node: the node of the energy system that it takes hydrogen from. Required."),
            key("max_t_per_day", AMOUNT.usually(0, 5000), "Reformer: the most it makes. Required."),
            key("cost_per_kg", REFORMER_COST, "Reformer: its own cost. Default: technology.reformer."),
            key("co2_kg_per_kg", REFORMER_CO2, "Reformer: its own emissions. Default: technology.reformer."),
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

    static final Section NODE = row(
            key("id", TEXT, "A site's id, or a junction's name. Required."),
            key("lon", SIGNED, "Longitude in WGS 84 degrees."),
            key("lat", SIGNED, "Latitude in WGS 84 degrees."));

    private static final Section LINK = row(
            key("from", TEXT, "A site's id, or a junction's name. Required."),
            key("to", TEXT, "The other end. Required."),
            key("length_km", LENGTH, "Required."),
            key(
                    "geometry",
                    new ListOf(new ListOf(SIGNED)),
                    "Its course for maps, as [lon, lat] pairs. Not in CSV files."));

    static final Section ROAD_LINK = with(LINK, new Field[] {
        key("one_way", FLAG, "Whether it is driven only in the direction given. Default: false."),
        key("km_per_hour", SPEED, "The speed on it. Default: technology.driving.km_per_hour."),
        key("closed", FLAG, "Whether it is closed to hydrogen trucks. Default: false.")
    });

    /** The keys of a road layer that a table of links has as columns, and corridors lack. */
    static final List<Field> TRAFFIC = List.of(
            key("one_way", new Named(TEXTS), "Lines with any of these values, by attribute, are driven only as drawn."),
            key("one_way_reversed", new Named(TEXTS), "Likewise, only against the drawing."),
            key("closed", new Named(TEXTS), "Likewise, closed to hydrogen trucks."),
            key(
                    "km_per_hour",
                    new Named(new Named(SPEED)),
                    "Speeds by the values of one attribute. Default: technology.driving.km_per_hour."));

    private static final Field[] RULE = {
        key("build", BUILD, "Whether a new pipe is laid, beside any existing one. Default: optional."),
        key("existing_diameter_cm", AMOUNT.usually(2, 160), "The inner diameter of the pipe that lies there already."),
        key("existing_area_m2", AMOUNT, "Its inner cross-section, instead of the diameter."),
        key(
                "convertible_diameter_cm",
                AMOUNT.usually(2, 160),
                "A gas pipeline that may be converted, instead of a new pipe."),
        key("convertible_area_m2", AMOUNT, "Its inner cross-section, instead of the diameter."),
        key("conversion_capex_per_km", AMOUNT.usually(1000, 1e7), "What converting it costs. Required with either.")
    };

    static final Section CORRIDOR_LINK = with(LINK, RULE);

    static final Section PIPELINE = with(
            row(
                    key("from", TEXT, "A site's id, or a junction of a table of links. Required."),
                    key("to", TEXT, "The other end. Required."),
                    key(
                            "length_km",
                            LENGTH,
                            "Makes it a link of its own. Without it, the row applies along the corridors.")),
            RULE);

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

    private static final Shape VALUES = new ListOf(either(SIGNED, new ListOf(SIGNED)));

    static final Section PROFILE = section(
            key("file", TEXT, "A CSV or .xlsx file with one row per value, in time order."),
            SHEET,
            key("scale", POSITIVE, "Multiplies the file's values: 0.01 for percentages."),
            key("column", TEXT, "Default: the column with the profile's name, or the only one that is not a time."),
            key("column_per_id", FLAG, "Whether each node or site takes the column headed by its id. Default: false."),
            key("clip_at", SIGNED, "Lowers the file's values to this, after scale, where they are above it."),
            key("complete_last_day", FLAG, "Whether hours missing from the file's last day repeat the day before."),
            key(
                    "values",
                    VALUES,
                    "Instead of a file: numbers, or for each step a list of equally long parts of its typical day."),
            key(
                    "resolution",
                    words("hourly", "daily", "step", "typical_day"),
                    "What one value stands for. Default: told from their number."),
            ENCODING,
            DECIMAL_MARK);

    static final Section SUPPLY_CHAIN = section(
            key("version", words(VERSION), "The version of this format. Required."),
            key("$schema", TEXT, "For editors; not read."),
            key("name", TEXT, "Default: the file's name, or its folder's for scenario.yaml."),
            key("currency", TEXT, "A label for all money. Nothing is converted."),
            key("discount_rate", LOSS.usually(0, 0.3), "Per year, as a fraction."),
            key(
                    "carbon_price_per_t",
                    AMOUNT.usually(1, 2000),
                    "Charged on the CO2 of reformers, bought power and units."),
            key(
                    "time",
                    section(
                            key(
                                    "days_per_step",
                                    either(POSITIVE, new ListOf(POSITIVE)),
                                    "The length of a step, or a list with each step's. Default: 7."),
                            key("hours_per_step", POSITIVE, "Instead of days_per_step. At least 1."),
                            key("steps", Quantity.between(1, 8784).wholeOnly(), "Default: as many as fit in 365 days."),
                            key(
                                    "repeats",
                                    Quantity.between(1, 8784),
                                    "How often the steps run in a year. Only for nodes alone. Default: 1."),
                            key(
                                    "sample_days",
                                    new ListOf(Quantity.between(1, 366).wholeOnly()),
                                    "Plans only these days of the profiles, in a cycle. Only for nodes alone.")),
                    "The steps of the year."),
            key(
                    "options",
                    section(
                            key(
                                    "whole_trucks",
                                    FLAG,
                                    "Whether each step's trips, and the fleets, are whole numbers. Default: false."),
                            key(
                                    "station_stores",
                                    FLAG,
                                    "Whether a station's buffer carries hydrogen between steps. Default: as whole_trucks."),
                            key(
                                    "free_electrolyser_size",
                                    FLAG,
                                    "Whether the planner sizes electrolysers, free of mw_per_solar_mw. Default: false.")),
                    "Variants of the model."),
            key("technology", TECHNOLOGY, "Figures that replace the catalogue's."),
            key("modes", new Named(MODE), "Changes to the built-in modes, and modes of your own, by name."),
            key(
                    "profiles",
                    new Named(either(TEXT, VALUES, PROFILE)),
                    "Capacity factors, demand shapes and prices, by name."),
            key("plants", table(PLANT), "A table of production sites. Required, unless there are only nodes."),
            key("stations", table(STATION), "A table of demand sites. Required, unless there are only nodes."),
            key("hubs", table(HUB), "A table of candidate hubs, or none. Default: picked as hub_picking says."),
            key(
                    "hub_picking",
                    section(
                            key("per_mode", COUNT, "How many hubs to pick for each mode that allows them."),
                            key("min_distance_km", AMOUNT, "The least distance between two hubs of a mode."),
                            key("max_storage_t", AMOUNT, "The largest store of each."),
                            key("seed", COUNT, "The same seed picks the same junctions.")),
                    "How hubs are picked when none are listed."),
            key("roads", network(ROAD_LINK, TRAFFIC), "The network where trucks may drive."),
            key("corridors", network(CORRIDOR_LINK, List.of()), "The network where pipelines may be laid."),
            key("pipelines", table(PIPELINE), "A table of existing, required and forbidden pipelines."));

    private Format() {}

    private static Shape network(Section link, List<Field> more) {
        List<Field> keys = new ArrayList<>(List.of(
                key("file", TEXT, "A shapefile, GeoPackage or GeoJSON file of lines, or a zip of one."),
                LAYER,
                CRS,
                key(
                        "filter",
                        new Named(TEXTS),
                        "Keeps the lines that have one of these values in each named attribute."),
                key(
                        "snap_m",
                        Quantity.between(0, JoinOptions.MAX_SNAP_TOLERANCE_M),
                        "A loose end joins the lines within this many metres. Default: 0.5."),
                key(
                        "join_crossings",
                        FLAG,
                        "Whether lines that cross without a shared vertex are joined. Default: false."),
                key("max_spur_km", POSITIVE, "A site farther than this from the lines is an error. Default: 100."),
                key("links", table(link), "Instead of a file: a table of links."),
                key("nodes", table(NODE), "With links: a table of the junctions. Optional."),
                key(
                        "reduction",
                        words("tree", "steiner", "full", "none"),
                        "Which edges are candidates. Default: full for roads, tree for corridors.")));
        keys.addAll(more);
        return either(TEXT, Section.of(false, keys));
    }

    static Shape table(Section row) {
        return either(TEXT, new ListOf(row), longTable(row));
    }

    static Section longTable(Section row) {
        List<Field> headers = row.keys().keySet().stream()
                .map(name -> key(name, perMode(TEXT), ""))
                .toList();
        return section(
                key("file", TEXT, "A CSV or .xlsx file or, for sites, a GIS file of points or polygons."),
                SHEET,
                LAYER,
                CRS,
                key(
                        "filter",
                        new Named(TEXTS),
                        "Keeps the rows that have one of these values under each named header."),
                key("scale", new Named(POSITIVE), "Multiplies the file's values, by our name for the column."),
                key("rows", new ListOf(row), "Instead of a file: the rows."),
                key(
                        "columns",
                        Section.of(false, headers),
                        "The file's header for each column that it calls otherwise."),
                key("defaults", row, "Values for columns that are missing and cells that are empty."),
                key("ignore_columns", TEXTS, "Headers to pass over although they are, or resemble, known columns."),
                ENCODING,
                DECIMAL_MARK);
    }

    static boolean isPerMode(Field column) {
        return column.shape() instanceof Either either && either.options().get(1) instanceof Named;
    }

    private static Shape perMode(Shape value) {
        return either(value, new Named(value));
    }

    private static Section with(Section row, Field[] more) {
        List<Field> keys = new ArrayList<>(row.keys().values());
        keys.addAll(List.of(more));
        return Section.of(true, keys);
    }

    static Section row(Field... keys) {
        return Section.of(true, List.of(keys));
    }

    static Section section(Field... keys) {
        return Section.of(false, List.of(keys));
    }

    static Field key(String name, Shape shape, String description) {
        return new Field(name, shape, description);
    }

    static Words words(String... words) {
        return new Words(List.of(words));
    }

    static Shape either(Shape... options) {
        return new Either(List.of(options));
    }
}
