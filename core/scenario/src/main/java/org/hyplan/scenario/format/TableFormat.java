package org.hyplan.scenario.format;

import static org.hyplan.scenario.format.Format.POSITIVE;
import static org.hyplan.scenario.format.Format.TEXT;
import static org.hyplan.scenario.format.Format.TEXTS;
import static org.hyplan.scenario.format.Format.either;
import static org.hyplan.scenario.format.Format.key;
import static org.hyplan.scenario.format.Format.perMode;
import static org.hyplan.scenario.format.Format.row;
import static org.hyplan.scenario.format.Format.section;
import static org.hyplan.scenario.format.Format.words;

import java.util.List;
import org.hyplan.scenario.document.Overrides;
import org.hyplan.scenario.document.Shape;
import org.hyplan.scenario.document.Shape.Field;
import org.hyplan.scenario.document.Shape.ListOf;
import org.hyplan.scenario.document.Shape.Named;
import org.hyplan.scenario.document.Shape.Section;

/** The keys that say where a table is, and how to read its file. */
final class TableFormat {
    static final Field ENCODING =
            key("encoding", TEXT, "The file's code page, such as windows-1252. UTF-8 and UTF-16 need none.");
    static final Field DECIMAL_MARK =
            key("decimal_mark", words("point", "comma"), "Needed only when the file's numbers do not show it.");
    static final Field SHEET = key("sheet", TEXT, "The sheet of a workbook that has several.");
    static final Field LAYER = key(
            "layer",
            TEXT,
            "The layer of a zip or GeoPackage that has several; of .osm.pbf: roads, railways, fuel or industrial.");
    static final Field CRS =
            key("crs", TEXT, "A GIS file's coordinate system, such as EPSG:32632. Default: what the file says.");

    private static final Field FILTER =
            key("filter", new Named(TEXTS), "Keeps the rows that have one of these values under each named header.");
    static final Section POLYGON_LAYER = section(key("file", TEXT, "A GIS file of polygons."), LAYER, CRS, FILTER);
    static final Shape POLYGONS = either(TEXT, POLYGON_LAYER, new ListOf(either(TEXT, POLYGON_LAYER)));

    private TableFormat() {}

    /** A table that may also be put together from several. */
    static Shape sites(Section row, Field... more) {
        Section part = Format.joined(false, longTable(row), section(more));
        Field parts = key(
                "parts",
                new Named(either(TEXT, new ListOf(row), part)),
                "Sites: instead of file or rows, several tables by name.");
        return either(TEXT, new ListOf(row), Format.joined(false, part, section(parts)));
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
                FILTER,
                key("no_data", TEXTS, "Cells that count as empty, such as -9999."),
                key("scale", new Named(POSITIVE), "Multiplies the file's values, by Hyplan's name for the column."),
                key("rows", new ListOf(row), "Instead of a file: the rows."),
                key(
                        "columns",
                        Section.of(false, headers),
                        "The file's header for each column that it calls otherwise."),
                key("defaults", row, "Values for columns that are missing and cells that are empty."),
                key(Overrides.CHANGES, new Named(row), "Values that replace those of single rows, by the row's id."),
                key("ignore_columns", TEXTS, "Headers to pass over although they are, or resemble, known columns."),
                ENCODING,
                DECIMAL_MARK);
    }
}
