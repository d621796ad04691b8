package org.hyplan.scenario.format;

import static org.hyplan.scenario.format.Format.AMOUNT;
import static org.hyplan.scenario.format.Format.BUILD;
import static org.hyplan.scenario.format.Format.FLAG;
import static org.hyplan.scenario.format.Format.POSITIVE;
import static org.hyplan.scenario.format.Format.SIGNED;
import static org.hyplan.scenario.format.Format.TEXT;
import static org.hyplan.scenario.format.Format.TEXTS;
import static org.hyplan.scenario.format.Format.either;
import static org.hyplan.scenario.format.Format.joined;
import static org.hyplan.scenario.format.Format.key;
import static org.hyplan.scenario.format.Format.row;
import static org.hyplan.scenario.format.Format.section;
import static org.hyplan.scenario.format.Format.words;

import java.util.ArrayList;
import java.util.List;
import org.hyplan.geo.JoinOptions;
import org.hyplan.scenario.document.Shape;
import org.hyplan.scenario.document.Shape.Field;
import org.hyplan.scenario.document.Shape.ListOf;
import org.hyplan.scenario.document.Shape.Named;
import org.hyplan.scenario.document.Shape.Quantity;
import org.hyplan.scenario.document.Shape.Section;

/** The keys of the roads, the corridors and the pipelines along them. */
public final class NetworkFormat {
    private static final Quantity SPEED = POSITIVE.usually(5, 130);
    private static final Quantity LENGTH = AMOUNT.usually(0, 5000);

    public static final Section NODE = row(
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
                    "Its line on the map, as [lon, lat] pairs. Not in CSV files."));

    public static final Section ROAD_LINK = joined(
            true,
            LINK,
            section(
                    key("one_way", FLAG, "Whether it is driven only in the direction given. Default: false."),
                    key("km_per_hour", SPEED, "The speed on it. Default: technology.driving.km_per_hour."),
                    key("closed", FLAG, "Whether it is closed to hydrogen trucks. Default: false.")));

    /** The keys of a road layer that a table of links has as columns, and corridors lack. */
    public static final List<Field> TRAFFIC = List.of(
            key("one_way", new Named(TEXTS), "Lines with any of these values, by attribute, are driven only as drawn."),
            key("one_way_reversed", new Named(TEXTS), "Likewise, only against the drawing."),
            key("closed", new Named(TEXTS), "Likewise, closed to hydrogen trucks."),
            key(
                    "km_per_hour",
                    new Named(new Named(SPEED)),
                    "Speeds by the values of one attribute. Default: technology.driving.km_per_hour."));

    private static final Section RULE = section(
            key("build", BUILD, "Whether a new pipe is laid, beside any existing one. Default: optional."),
            key(
                    "existing_diameter_cm",
                    AMOUNT.usually(2, 160),
                    "The inner diameter of the pipe that lies there already."),
            key("existing_area_m2", AMOUNT, "Its inner cross-section, instead of the diameter."),
            key(
                    "convertible_diameter_cm",
                    AMOUNT.usually(2, 160),
                    "A gas pipeline that may be converted, instead of a new pipe."),
            key("convertible_area_m2", AMOUNT, "Its inner cross-section, instead of the diameter."),
            key(
                    "conversion_capex_per_km",
                    AMOUNT.usually(1000, 1e7),
                    "What converting it costs. Required with either."));

    private static final Quantity FACTOR =
            Quantity.between(0, 1000).withoutMin().usually(0.2, 20);
    public static final Section CORRIDOR_LINK = joined(
            true,
            LINK,
            RULE,
            section(Format.parameter(
                    "cost_factor", FACTOR, "Multiplies the investment in a new pipe on it. Default: 1.")));
    private static final Quantity SNAP = Quantity.between(0, JoinOptions.MAX_SNAP_TOLERANCE_M);
    private static final Section LINES = section(
            key("file", TEXT, "A shapefile, GeoPackage, GeoJSON, KML or .osm.pbf file of lines, or a zip of one."),
            TableFormat.LAYER,
            TableFormat.CRS,
            key("filter", new Named(TEXTS), "Keeps the lines that have one of these values in each named attribute."),
            key("snap_m", SNAP, "A loose end joins the lines within this many metres. Default: 0.5."));
    private static final Field JOIN_CROSSINGS =
            key("join_crossings", FLAG, "Whether lines that cross without a shared vertex are joined. Default: false.");
    private static final Field FURTHER_SPUR =
            key("max_spur_km", POSITIVE, "Each site within this distance gets a spur to these lines. Default: 20.");
    private static final Field COST_FACTOR =
            key("cost_factor", FACTOR, "Multiplies the investment in new pipes along these lines. Default: 1.");
    public static final Section CORRIDOR_LAYER =
            joined(false, LINES, section(JOIN_CROSSINGS, FURTHER_SPUR, COST_FACTOR));
    private static final Section CROSS_COUNTRY =
            section(key("max_km", POSITIVE.usually(1, 1000), "The longest such line. Required."), COST_FACTOR);
    public static final Section AREA = joined(
            false,
            TableFormat.POLYGON_LAYER,
            section(
                    key(
                            "polygon",
                            new ListOf(new ListOf(SIGNED)),
                            "Instead of a file: the corners of one polygon, as [lon, lat] pairs."),
                    key("build", words("forbidden"), "No new pipe may enter it."),
                    key("cost_factor", FACTOR, "Instead of build: multiplies the investment in new pipes within it.")));
    private static final Section GAS_PIPELINES = joined(
            false,
            LINES,
            section(
                    FURTHER_SPUR,
                    key("diameter_column", TEXT, "The attribute that has the inner diameters. Required."),
                    key(
                            "diameter_unit",
                            words("mm", "cm", "m", "inch"),
                            "The unit of the values that name none. Required."),
                    key("no_data", TEXTS, "Diameters that count as empty, such as 0 or -9999."),
                    key(
                            "default_diameter",
                            POSITIVE,
                            "For lines without one, in diameter_unit. Default: such lines are refused."),
                    key(
                            "conversion_capex_per_km",
                            AMOUNT.usually(1000, 1e7),
                            "What converting costs at any diameter. Required."),
                    key(
                            "conversion_capex_per_km_per_m2",
                            AMOUNT,
                            "Adds this for each m² of cross-section. Default: 0.")));

    public static final Section PIPELINE = joined(
            true,
            row(
                    key("from", TEXT, "A site's id, or a junction of a table of links. Required."),
                    key("to", TEXT, "The other end. Required."),
                    key(
                            "length_km",
                            LENGTH,
                            "Makes it a link of its own. Without it, the row applies along the corridors.")),
            RULE);

    static final Shape ROADS = network(ROAD_LINK, TRAFFIC);
    static final Shape CORRIDORS = network(
            CORRIDOR_LINK,
            List.of(
                    key(
                            "twin_m",
                            Quantity.between(0, 1000),
                            "Corridors with loops: a line is dropped if another way between its ends is at most this much longer. 0 keeps all. Default: 10, but 0 in version 1."),
                    key(
                            "cost_factor",
                            FACTOR,
                            "Multiplies the investment in new pipes along the lines of file. Default: 1."),
                    key("spur_cost_factor", FACTOR, "Likewise, on the spurs from the sites. Default: 1."),
                    key("layers", new Named(either(TEXT, CORRIDOR_LAYER)), "Further GIS layers of lines, by name."),
                    key("cross_country", CROSS_COUNTRY, "Adds direct lines between neighbouring sites."),
                    key("areas", new Named(AREA), "Polygons in which new pipes are forbidden or dearer, by name."),
                    key("gas_pipelines", GAS_PIPELINES, "A GIS layer of gas pipelines that may be converted.")));

    private NetworkFormat() {}

    private static Shape network(Section link, List<Field> more) {
        List<Field> keys = new ArrayList<>(LINES.keys().values());
        keys.addAll(
                List.of(
                        JOIN_CROSSINGS,
                        key(
                                "max_spur_km",
                                POSITIVE,
                                "A site farther than this from the roads is an error; from the corridors, it gets no pipe. Default: 100."),
                        key("links", TableFormat.table(link), "Instead of a file: a table of links."),
                        key("nodes", TableFormat.table(NODE), "With links: a table of the junctions. Optional."),
                        key(
                                "reduction",
                                words("tree", "steiner", "full", "none"),
                                "Which edges are candidates. Default: full, but tree for corridors in version 1."),
                        key(
                                "cut_to_tree",
                                FLAG,
                                "Marks links that are the spanning tree of a larger network, so that results say so. Default: false.")));
        keys.addAll(more);
        return either(TEXT, Section.of(false, keys));
    }
}
