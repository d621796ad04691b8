package org.hyplan.scenario.site;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.hyplan.scenario.Sizing;
import org.hyplan.scenario.document.Findings;
import org.hyplan.scenario.document.Node;
import org.hyplan.scenario.document.Node.Kind;
import org.hyplan.scenario.document.Overrides;
import org.hyplan.scenario.document.Row;
import org.hyplan.scenario.format.Catalogue;
import org.hyplan.scenario.format.ParameterSheet;
import org.hyplan.scenario.format.SizeUnit;
import org.hyplan.scenario.format.Usage;
import org.hyplan.scenario.sizing.Figures;
import org.hyplan.scenario.sizing.Sizings;
import org.hyplan.scenario.sizing.Tiers;

/** Reads what a plant's assets cost, with the keys of the energy system: the row's, then those under technology, then the built-in type's. */
public final class PlantCosts {
    private static final Map<SizeUnit, Double> MW = Map.of(SizeUnit.MW, 1.0);

    private final Node root;
    private final Node technology;
    private final Node unitTypes;
    private final Node tank;
    private final boolean inRollout;
    private final ParameterSheet sheet;
    private final Usage usage;
    private final Findings findings;

    public PlantCosts(Node root, boolean inRollout, ParameterSheet sheet, Usage usage, Findings findings) {
        this.root = root;
        this.inRollout = inRollout;
        this.sheet = sheet;
        this.usage = usage;
        this.findings = findings;
        technology = root.get("technology");
        unitTypes = Catalogue.types(root, "unit_types");
        tank = Catalogue.types(root, "store_types").get("tank");
        usage.offer(technology.get("wind"), "without a wind plant. For units, write it under unit_types.wind.");
        usage.offer(technology.get("buffer"), "while no plant has a buffer. See options.plant_buffers.");
        if (isOwn("solar", "capex_per_kw") && isOwn("solar", "lcoe_per_mwh") && sheet.takesDefaults()) {
            findings.error(technology.get("solar"), "give either lcoe_per_mwh or capex_per_kw.");
        }
    }

    void capacity(Row row) {
        if (row.get("capacity").given()) {
            read(row, "capacity", Map.of(SizeUnit.T_PER_DAY, 1.0), row.get("max_t_per_day"), List.of());
        }
    }

    public void electrolyser(Row row) {
        if (row.get("electrolyser").given()) {
            read(row, "electrolyser", MW, row.get("max_electrolyser_mw"), List.of(technology.get("electrolyser")));
        }
    }

    public void solar(Row row) {
        boolean byDefault = Catalogue.isVersion2(root) && sheet.takesDefaults() && !isOwn("solar", "lcoe_per_mwh");
        if (byDefault || isOwn("solar", "capex_per_kw") || row.get("solar").given()) {
            read(row, "solar", MW, row.get("max_solar_mw"), List.of(technology.get("solar"), unitTypes.get("solar")));
        } else if (isOwn("solar", "om_share")) {
            findings.error(
                    technology.get("solar").get("om_share"),
                    "this applies only with capex_per_kw: lcoe_per_mwh includes it.");
        } else if (Overrides.supplied(technology.get("solar").get("lcoe_per_mwh"))) {
            sheet.remove("plants." + row.id(), "solar");
        }
    }

    void wind(Row row) {
        read(row, "wind", MW, row.get("max_wind_mw"), List.of(technology.get("wind"), unitTypes.get("wind")));
        sheet.put(
                "plants." + row.id(),
                "wind.cost_per_mwh",
                usage.read(technology.get("wind").get("cost_per_mwh"))
                        .number(unitTypes.get("wind").get("cost_per_mwh").number()));
    }

    /** @param isNewType whether release 0.1.0 lacked this type of plant, so that no older result has to be kept */
    void buffer(Row row, boolean isNewType) {
        Node option = root.get("options").get("plant_buffers");
        if (option.flag(sheet.takesDefaults() && (isNewType || Catalogue.isVersion2(root)))) {
            read(
                    row,
                    "buffer",
                    Map.of(SizeUnit.T, 1.0),
                    row.get("max_buffer_t"),
                    List.of(technology.get("buffer"), tank));
        } else if (option.given()) {
            sheet.remove("plants." + row.id(), "buffer");
        } else if (row.own().get("max_buffer_t").number() > 0 && sheet.takesDefaults()) {
            findings.error(
                    row.get("max_buffer_t"),
                    "this plant has no buffer. Set options.plant_buffers to true, or remove this.");
        }
    }

    private boolean isOwn(String part, String key) {
        Node figure = technology.get(part).get(key);
        return figure.given() && !Catalogue.supplied(figure);
    }

    private void read(Row row, String asset, Map<SizeUnit, Double> units, Node max, List<Node> behind) {
        Sizings sizings = new Sizings(units, null, inRollout, findings);
        List<Node> layers =
                new ArrayList<>(List.of(row.own().get(asset), row.defaults().get(asset)));
        for (Node figures : behind) {
            // These sections have keys for other readers too.
            Node costs = Node.of(Kind.MAP, figures.origin());
            Stream.of(sizings.key("capex_per_UNIT"), "life_years", "om_share")
                    .forEach(key -> costs.share(key, figures.get(key)));
            layers.add(costs);
        }
        Figures own = new Figures(layers, "a plant's " + asset, usage, findings);
        int errorsBefore = findings.errorCount();
        new Tiers(sizings)
                .read(own, own, max.number(Double.POSITIVE_INFINITY))
                .ifPresentOrElse(
                        tier -> sheet.put(
                                "plants." + row.id(),
                                asset,
                                new Sizing(
                                        0,
                                        0,
                                        Double.POSITIVE_INFINITY,
                                        Double.POSITIVE_INFINITY,
                                        0,
                                        OptionalDouble.empty(),
                                        List.of(tier))),
                        () -> {
                            if (findings.errorCount() == errorsBefore) {
                                findings.error(
                                        row.get(asset),
                                        "this has no cost. Give " + sizings.key("capex_per_UNIT")
                                                + ", or a cost curve.");
                            }
                        });
        sizings.unitSize(own).ifPresent(size -> sheet.put("plants." + row.id(), asset + ".unit_size", size));
    }
}
