package org.hyplan.plan.folder;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** How QGIS draws each layer of the GeoPackage, in its own format, QML. The colours are those of the plan view. */
final class QgisStyles {
    private static final String INK = "#1c2630";

    /** @param value empty for all that no other category takes */
    private record Category(String value, String label, String colour) {}

    private static final List<Category> MODES = List.of(
            new Category("pipeline", "Pipeline", "#0072b2"),
            new Category("gas_truck", "Gas truck", "#d55e00"),
            new Category("liquid_truck", "Liquid truck", "#009e73"));
    private static final List<Category> SOURCES = List.of(
            new Category("reformer", "Reformer", "#59636e"),
            new Category("solar_electrolysis", "Electrolysis", "#f0e442"),
            new Category("node", "Node-fed", "#44aa99"),
            new Category("import", "Import", "#882255"),
            new Category("wind_electrolysis", "Wind", "#88ccee"),
            new Category("solar_wind_electrolysis", "Solar and wind", "#999933"),
            new Category("grid_electrolysis", "Grid electrolysis", "#b8a9d9"));
    private static final List<Category> CARRIERS = List.of(new Category("power", "Power", "#5b2c83"));
    private static final Category OTHER = new Category("", "Other", "#cc79a7");
    private static final Map<String, Category> REST =
            Map.of("links", new Category("", "Hydrogen", "#0072b2"), "nodes", new Category("", "Node", INK));
    private static final int CROWD = 100;

    /**
     * @param shape of a point; empty for a line
     * @param by the column whose values have colours
     * @param sizedBy the column that sizes the symbols; empty for none
     */
    private record Look(
            String shape, String by, List<Category> categories, String sizedBy, double leastMm, double mostMm) {}

    private static final Look PLAIN = new Look("circle", "kind", List.of(), "", 3, 3);
    private static final Map<String, Look> LOOKS = Map.of(
            "plants", new Look("square", "source", SOURCES, "output_t_per_year", 2.5, 7),
            "hubs", new Look("diamond", "mode", MODES, "", 4, 4),
            "stations", new Look("circle", "mode", MODES, "demand_t_per_year", 2, 4),
            "pipelines", new Look("", "mode", MODES, "capacity_t_per_day", 0.5, 2),
            "truck_routes", new Look("", "mode", MODES, "carried_t_per_year", 0.15, 1),
            "links", new Look("", "carrier", CARRIERS, "", 0.8, 0.8));

    private QgisStyles() {}

    /**
     * Holds none of the users' text: their own modes fall under "Other".
     *
     * @param filter picks one year or future, as they would else cover one another; empty for a single year
     */
    static String of(String layer, List<JsonNode> features, String filter) {
        Look look = LOOKS.getOrDefault(layer, PLAIN);
        List<JsonNode> rows =
                features.stream().map(row -> row.path("properties")).toList();
        Set<String> values =
                rows.stream().map(row -> row.path(look.by).asText()).collect(Collectors.toCollection(HashSet::new));
        double most = rows.stream()
                .mapToDouble(row -> row.path(look.sizedBy).asDouble())
                .max()
                .orElse(0);
        List<Category> shown = new ArrayList<>(look.categories);
        shown.removeIf(category -> !values.remove(category.value));
        String known =
                shown.stream().map(category -> ", '" + category.value + "'").collect(Collectors.joining());
        if (!values.isEmpty()) {
            shown.add(REST.getOrDefault(layer, OTHER));
        }
        String by = filter.isEmpty()
                ? look.by
                : "if(" + filter + ", if(" + look.by + " IN ('other'" + known + "), " + look.by + ", 'other'), NULL)";
        double scale = layer.equals("stations") && rows.size() > CROWD ? 0.5 : 1;
        StringBuilder categories = new StringBuilder();
        StringBuilder symbols = new StringBuilder();
        for (int i = 0; i < shown.size(); i++) {
            Category category = shown.get(i);
            categories.append("<category symbol='" + i + "' value='"
                    + (category.value.isEmpty() && !filter.isEmpty() ? "other" : category.value) + "' label='"
                    + category.label
                    + "' render='true'/>");
            symbols.append(symbol(i, look, category.colour, most, scale));
        }
        boolean named = layer.equals("plants") || layer.equals("nodes");
        return "<qgis version='3.22.0' styleCategories='Symbology|Labeling' labelsEnabled='" + (named ? 1 : 0) + "'>"
                + "<renderer-v2 type='categorizedSymbol' attr=\"" + by + "\"><categories>" + categories
                + "</categories><symbols>" + symbols + "</symbols></renderer-v2>"
                + (named ? names() : "") + "</qgis>";
    }

    private static String symbol(int index, Look look, String colour, double most, double scale) {
        boolean line = look.shape.isEmpty();
        String middleMm = String.valueOf((look.leastMm + look.mostMm) / 2);
        String options = line
                ? option("line_color", colour) + option("line_width", middleMm) + option("capstyle", "round")
                : option("name", look.shape)
                        + option("color", colour)
                        + option("size", middleMm)
                        + option("outline_color", look.shape.equals("circle") ? colour : INK);
        String size = String.format(
                Locale.ROOT,
                "max(%s, %s * sqrt(\"%s\" / %s))",
                scale * look.leastMm,
                scale * look.mostMm,
                look.sizedBy,
                most);
        String sized = most > 0
                ? "<data_defined_properties><Option type='Map'><Option name='properties' type='Map'><Option name='"
                        + (line ? "outlineWidth" : "size")
                        + "' type='Map'><Option name='active' type='bool' value='true'/>"
                        + "<Option name='type' type='int' value='3'/>" + option("expression", size)
                        + "</Option></Option></Option></data_defined_properties>"
                : "";
        return "<symbol name='" + index + "' type='" + (line ? "line" : "marker") + "' alpha='1'><layer class='"
                + (line ? "SimpleLine" : "SimpleMarker") + "'><Option type='Map'>" + options + "</Option>" + sized
                + "</layer></symbol>";
    }

    private static String names() {
        return "<labeling type='simple'><settings><text-style fieldName='name' fontWeight='63' fontSize='9' fontSizeUnit='Point'"
                + " textOpacity='1' textColor='28,38,48,255'><text-buffer bufferDraw='1' bufferSize='0.7'"
                + " bufferSizeUnits='MM' bufferOpacity='1' bufferColor='255,255,255,255'/></text-style>"
                + "<placement placement='6' offsetType='1' dist='0.5' distUnits='MM'/>"
                + "<rendering drawLabels='1'/></settings></labeling>";
    }

    private static String option(String name, String value) {
        return "<Option name='" + name + "' type='QString' value='" + value + "'/>";
    }
}
