package org.hyplan.scenario.format;

import static org.hyplan.scenario.format.Format.AMOUNT;
import static org.hyplan.scenario.format.Format.FLAG;
import static org.hyplan.scenario.format.Format.LOSS;
import static org.hyplan.scenario.format.Format.POSITIVE;
import static org.hyplan.scenario.format.Format.SHARE;
import static org.hyplan.scenario.format.Format.SIGNED;
import static org.hyplan.scenario.format.Format.TEXT;
import static org.hyplan.scenario.format.Format.TEXTS;
import static org.hyplan.scenario.format.Format.either;
import static org.hyplan.scenario.format.Format.joined;
import static org.hyplan.scenario.format.Format.key;
import static org.hyplan.scenario.format.Format.row;
import static org.hyplan.scenario.format.Format.section;
import static org.hyplan.scenario.format.Format.words;

import org.hyplan.scenario.document.Shape;
import org.hyplan.scenario.document.Shape.Field;
import org.hyplan.scenario.document.Shape.ListOf;
import org.hyplan.scenario.document.Shape.Named;
import org.hyplan.scenario.document.Shape.Quantity;
import org.hyplan.scenario.document.Shape.Section;

/** The keys of the energy system: its nodes, units, stores, links and pathways. */
public final class SystemFormat {
    private static final Shape CARRIER = words("power", "hydrogen");
    private static final Field ID =
            key("id", TEXT, "Unique among units, stores and links. Default: the type and the place, as wind@coast.");
    private static final Field TYPE = key(
            "type", TEXTS, "The type that gives its parameters, or a list. Any parameter may also stand in the row.");
    private static final Field AT = key("node", TEXTS, "A node's id, a list of them, or all. Required.");
    private static final Field FROM = key("from", TEXT, "A node's id. Required.");
    private static final Field TO = key("to", TEXT, "The other end. Required.");
    private static final Field LENGTH = key("length_km", AMOUNT.usually(0, 5000), "Required where a cost is per km.");
    private static final Field GEOMETRY =
            key("geometry", new ListOf(new ListOf(SIGNED)), "Its line on the map, as [lon, lat] pairs.");
    private static final Field ONE_WAY =
            key("one_way", FLAG, "Whether it carries only in the direction given. Default: false.");
    private static final Field LEAST_MW = key("min_flow_mw", AMOUNT, "The least flow of a one-way line. Default: 0.");
    private static final Field LEAST_T =
            key("min_flow_t_per_day", AMOUNT, "The least flow of hydrogen, if it is one-way. Default: 0.");
    private static final Field EXISTING_PIPE = key(
            "existing_diameter_cm",
            POSITIVE.usually(2, 160),
            "With pipe: the inner diameter of a hydrogen pipe that is there.");
    private static final Field CONVERTIBLE = key(
            "convertible_diameter_cm",
            POSITIVE.usually(2, 160),
            "With pipe: the inner diameter of a gas pipeline that may be converted.");
    private static final Field CONVERSION =
            key("conversion_capex_per_km", AMOUNT.usually(1000, 1e7), "What converting it costs.");
    private static final Field STEADY =
            key("steady", FLAG, "Whether its rate is the same in every step of a year. Default: false.");
    private static final Field UTILISATION =
            key("min_utilisation", SHARE, "The least yearly mean rate, as a share of the size. Default: 0.");
    private static final Field POWER_USE = key("kwh_per_kg", AMOUNT.usually(0.01, 100), "Power used per kg.");
    private static final Field POWER_FROM = key(
            "power_from",
            TEXT,
            "own_node, another node's id, or grid to buy at technology.grid. Default: own_node; in pathways, grid.");
    private static final Field NODES = key("nodes", TEXTS, "The nodes where it may be built. Default: all.");
    private static final Field SHARE_LOST = key("loss", LOSS.usually(0, 0.3), "The share that is lost. Default: 0.");
    private static final Quantity PER_KG = AMOUNT.usually(0, 100);
    private static final Quantity PER_MWH = AMOUNT.usually(0, 5000);

    public static final Section NODE = row(
            key("id", TEXT, "Unique among nodes. Required."),
            key("name", TEXT, "A label. Default: the id."),
            key("lon", SIGNED, "Longitude in WGS 84 degrees, for maps."),
            key("lat", SIGNED, "Latitude in WGS 84 degrees, for maps."),
            key("demand_t_per_year", AMOUNT, "The yearly demand for hydrogen."),
            key("demand_t_per_day", perStep(AMOUNT), "Instead: the mean daily demand, or a list with each step's."),
            SiteFormat.VEHICLES,
            key("demand_profile", TEXT, "The profile that shapes it. Default: the profile named demand, or else flat."),
            key("rationing_per_kg", AMOUNT, "The cost of hydrogen demand left unmet. Default: all must be met."),
            key("demand_mw", perStep(AMOUNT), "The mean demand for power, or a list with each step's."),
            key("power_profile", TEXT, "The profile that shapes demand_mw. Without demand_mw, its values are MW."),
            key("rationing_per_mwh", AMOUNT, "The cost of power demand left unmet. Default: all must be met."));

    /** What a unit and a pathway's stage at a node have in common. */
    public static final Section CONVERTING = section(
            key("availability", perStep(SHARE), "The share of the size that can run, or a list by step. Default: 1."),
            key("availability_profile", TEXT, "Instead: the profile of its capacity factors."),
            key("min_load_share", SHARE, "The least rate in every step, as a share of the size. Default: 0."),
            key(
                    "ramp_share_per_hour",
                    POSITIVE.usually(0, 1),
                    "The maximum change per hour, as a share of the committed capacity."),
            key(
                    "min_committed_share",
                    SHARE,
                    "With a ramp: the minimum stable output, as a share of the committed capacity."),
            UTILISATION,
            key("cost_per_kg", perStep(PER_KG), "A running cost, or a list by step. Default: 0."),
            POWER_USE,
            POWER_FROM,
            key("fuel", TEXT, "The name of what it burns, under fuels."),
            key("fuel_kwh_per_kg", AMOUNT.usually(0.01, 150), "Fuel used per kg."),
            key("fuel_mmbtu_per_kg", AMOUNT.usually(0, 0.5), "The same, in million Btu."),
            key("co2_kg_per_kg", AMOUNT.usually(0, 30), "Emissions, with the fuel's, after capture. Default: 0."),
            key("captured_kg_per_kg", AMOUNT.usually(0, 30), "CO2 captured, at prices.co2_storage_per_t."),
            key("water_l_per_kg", AMOUNT.usually(1, 200), "Water used, at prices.water_per_m3."),
            key("oxygen_kg_per_kg", AMOUNT.usually(0, 8), "Oxygen sold, at prices.oxygen_per_kg."));

    public static final Section UNIT_ONLY = section(
            key("makes", CARRIER, "The carrier that it produces. Its size and its parameters are per unit of that."),
            key("takes", CARRIER, "Instead of makes: the carrier that it consumes or sells."),
            STEADY,
            key("cost_per_mwh", perStep(PER_MWH), "A running cost, or a list by step. Default: 0."),
            key("price_per_mwh", perStep(SIGNED), "Paid for what it makes, or earned on what it takes; or a list."),
            key("price_per_kg", perStep(SIGNED.usually(-100, 100)), "The same, for hydrogen."),
            key("price_profile", TEXT, "Instead: the profile of that price, per MWh or per kg."),
            key("price_scale", AMOUNT, "Multiplies the price. Default: 1."),
            key("hydrogen_kg_per_mwh", POSITIVE.usually(25, 150), "Hydrogen burnt, from its own node."),
            key("fuel_mwh_per_mwh", AMOUNT.usually(1, 6), "Fuel used per MWh."),
            key("fuel_mmbtu_per_mwh", AMOUNT.usually(3.4, 20), "The same, in million Btu."),
            key("co2_t_per_mwh", AMOUNT.usually(0, 1.5), "Emissions, with the fuel's, after capture. Default: 0."),
            key("captured_t_per_mwh", AMOUNT.usually(0, 1.5), "CO2 captured, at prices.co2_storage_per_t."),
            key("clean", FLAG, "Whether its hydrogen counts towards policy.min_clean_share. Default: false."),
            key("on_site", FLAG, "Whether it makes no more hydrogen than its own node wants. Default: false."));

    public static final Section STORING = section(
            key(
                    "rate",
                    SizeFormat.RATE,
                    "Its charging and discharging capacity, and what that costs. Default: no limit."),
            key("efficiency_in", SHARE.withoutMin(), "The share of the charge that is stored. Default: 1."),
            key("efficiency_out", SHARE.withoutMin(), "The share of what is drawn that comes out. Default: 1."),
            key("loss_per_day", LOSS.usually(0, 0.1), "The share of the content lost each day. Default: 0."),
            key("min_level_share", LOSS, "The share of the capacity that always stays filled. Default: 0."),
            key("kwh_per_kg", AMOUNT.usually(0.01, 30), "Power used per kg put in."),
            POWER_FROM,
            key("cost_per_kg_in", PER_KG, "A running cost on the charge. Default: 0."),
            key("cost_per_kg_out", PER_KG, "A running cost on the discharge. Default: 0."));

    public static final Section STORE_ONLY = section(
            key("holds", CARRIER, "What it stores."),
            key("cost_per_mwh_in", PER_MWH, "A running cost on the charge. Default: 0."),
            key("cost_per_mwh_out", PER_MWH, "A running cost on the discharge. Default: 0."));

    public static final Section TRUCK = section(
            key("payload_t", POSITIVE.usually(0.1, 30), "Hydrogen sent per trip. Required."),
            key("trailer_capex_per_kg", AMOUNT.usually(10, 10_000), "Per kg of payload. Required."),
            key("handling_hours", AMOUNT.usually(0, 24), "Loading and unloading, per trip. Required."),
            key("life_years", POSITIVE.usually(2, 100), "The trailer's. Required."),
            SizeFormat.OM);

    public static final Section PIPE = section(
            key("capex_per_km", AMOUNT.usually(10_000, 1e7), "Investment per km, whatever the size. Default: 0."),
            key("capex_per_km_per_m", AMOUNT.usually(10_000, 1e8), "Further, per m of diameter. Default: 0."),
            key("capex_per_km_per_m2", AMOUNT.usually(100_000, 1e8), "Further, per m² of cross-section. Default: 0."),
            key(
                    "t_per_day_per_m2",
                    POSITIVE.usually(300, 50_000),
                    "What a m² of cross-section carries. Required unless the flow law decides that."),
            key("max_diameter_cm", POSITIVE.usually(5, 160), "The widest pipe that is laid at once. Default: 120."),
            SizeFormat.LIFE,
            SizeFormat.OM);

    /** What a link and a pathway's stage along routes have in common. */
    public static final Section CARRYING = section(
            key("truck", TRUCK, "Prices it as round trips, with technology.tractor and technology.driving."),
            key("pipe", PIPE, "Prices it by its diameter."),
            SHARE_LOST,
            key("cost_per_kg", PER_KG, "A running cost on what is sent. Default: 0."),
            key("cost_per_kg_per_km", AMOUNT.usually(0, 0.1), "A further one for each km. Default: 0."),
            key("line_pack_days_per_km", AMOUNT.usually(0, 0.05), "Storage in the pipe, in days of its size."),
            UTILISATION);

    public static final Section LINK_ONLY = section(
            key("carries", CARRIER, "What it moves."),
            key("cost_per_mwh", PER_MWH, "A running cost on what is sent. Default: 0."),
            STEADY);

    static final Section UNIT_TYPE = joined(false, UNIT_ONLY, CONVERTING, SizeFormat.RATE);
    static final Section STORE_TYPE = joined(false, STORE_ONLY, STORING, SizeFormat.ROOM);
    static final Section LINK_TYPE = joined(false, LINK_ONLY, CARRYING, SizeFormat.LINK);

    public static final Section AT_NODE = section(ID, TYPE, AT);
    static final Section ALONG =
            section(FROM, TO, LENGTH, GEOMETRY, ONE_WAY, LEAST_T, EXISTING_PIPE, CONVERTIBLE, CONVERSION);
    public static final Section UNIT = joined(true, AT_NODE, UNIT_TYPE);
    public static final Section STORE = joined(true, AT_NODE, STORE_TYPE);
    public static final Section LINK_PLACE = joined(false, section(ID, TYPE), ALONG, section(LEAST_MW));
    public static final Section LINK = joined(true, LINK_PLACE, LINK_TYPE);
    public static final Section ROUTE =
            joined(true, ALONG, section(key("pathways", TEXTS, "The pathways that may use it. Default: all.")));

    public static final Section STAGE_ONLY = section(
            key("id", TEXT, "Unique in its pathway. Required."),
            key("kind", words("node", "link"), "Whether it is built at nodes or runs along routes. Default: node."),
            NODES,
            key(
                    "figures_per",
                    words("intake", "output"),
                    "At nodes: what its size and its parameters per kg refer to. Default: intake."),
            key(
                    "storage",
                    joined(false, section(NODES), STORING, SizeFormat.ROOM),
                    "A store for what the stage gives out: a store's keys, and nodes."));

    static final Section STAGE = joined(false, STAGE_ONLY, CARRYING, CONVERTING, SizeFormat.LINK);

    public static final Section PATHWAY = section(
            key("enabled", FLAG, "Whether the planner may use it. Default: true."),
            key("steady", FLAG, "Whether every stage has the same rate all year. Default: false."),
            key("power_from", TEXT, "For all its stages: grid, own_node or a node's id. Default: grid."),
            key("stages", new ListOf(STAGE), "From production to demand. Default: those of the mode of its name."));

    public static final Section FUEL = section(
            key("price_per_mwh", perStep(AMOUNT.usually(1, 500)), "Its price, or a list by step."),
            key("price_per_mmbtu", perStep(AMOUNT.usually(0.3, 100)), "The same, per million Btu."));

    public static final Section PRICES = section(
            key("co2_storage_per_t", AMOUNT.usually(1, 500), "Transport and storage of captured CO2."),
            key("water_per_m3", AMOUNT.usually(0.05, 50), "Water."),
            key("oxygen_per_kg", AMOUNT.usually(0, 1), "What oxygen sells for."));

    public static final Section WIDE = section(
            key("column", TEXT, "Hyplan's column name for what the cells hold, such as existing_mw."),
            key("types", new Named(TEXT), "The file's header for each type. An empty cell makes no row."));

    public static final Section KEYS = section(
            key("nodes", parted(NODE, false), "A table of the energy system's places, with their demands."),
            key("unit_types", new Named(UNIT_TYPE), "Changes to the built-in units, and types of your own."),
            key("units", parted(UNIT, true), "A table of what makes, converts, buys and sells at the nodes."),
            key("store_types", new Named(STORE_TYPE), "Changes to the built-in stores, and types of your own."),
            key("stores", parted(STORE, true), "A table of the stores at the nodes."),
            key("link_types", new Named(LINK_TYPE), "Types of links."),
            key("links", parted(LINK, false), "A table of the power lines and pipelines between the nodes."),
            key("pathways", either(new ListOf(TEXT), new Named(PATHWAY)), "Chains from production to demand, by name."),
            key("routes", TableFormat.table(ROUTE), "A table of the ways that pathways may take between the nodes."),
            key("fuels", new Named(FUEL), "What units burn, by name."),
            key("prices", PRICES, "Of what units use and give besides. There are no defaults."));

    private SystemFormat() {}

    private static Shape perStep(Quantity value) {
        return either(value, new ListOf(value));
    }

    /** A table that may also be put together from several. */
    private static Shape parted(Section row, boolean mayBeWide) {
        Section part = TableFormat.longTable(row);
        if (mayBeWide) {
            part = joined(false, part, section(key("wide", WIDE, "Reads a file that has a column for each type.")));
        }
        Field parts = key(
                "parts",
                new Named(either(TEXT, new ListOf(row), part)),
                "Instead of file or rows: tables by name. Their rows about the same thing are joined.");
        return either(TEXT, new ListOf(row), joined(false, part, section(parts)));
    }
}
