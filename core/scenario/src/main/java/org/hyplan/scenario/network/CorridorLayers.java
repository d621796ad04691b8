package org.hyplan.scenario.network;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.hyplan.geo.CorridorMesh;
import org.hyplan.geo.JoinOptions;
import org.hyplan.geo.Location;
import org.hyplan.geo.Network;
import org.hyplan.geo.Terrain;
import org.hyplan.scenario.PipelineRule;
import org.hyplan.scenario.Site;
import org.hyplan.scenario.document.Findings;
import org.hyplan.scenario.document.Node;
import org.hyplan.scenario.document.Node.Kind;
import org.hyplan.scenario.table.DataFiles;
import org.hyplan.scenario.table.LineFile;
import org.jspecify.annotations.Nullable;

/** Corridors from several sources: layers of lines at their own costs, gas pipelines, and lines across country. */
final class CorridorLayers {
    /** The keys of the corridors that call for this, and that a table of links cannot have. */
    static final List<String> KEYS =
            List.of("layers", "cross_country", "gas_pipelines", "cost_factor", "spur_cost_factor");

    private static final double FURTHER_SPUR_KM = 20;
    private static final int SITES_SHOWN = 5;

    /** @param rule null for lines along which a new pipe may be laid */
    private record Layer(
            Node section,
            CorridorMesh.Source source,
            @Nullable PipelineRule rule) {}

    private final Node section;
    private final Findings findings;
    private final PipeAreas areas;
    private final List<Layer> layers = new ArrayList<>();
    private final Set<Location> joints = new HashSet<>();
    private boolean complete;

    CorridorLayers(Node section, DataFiles files, Findings findings) {
        this.section = section;
        this.findings = findings;
        int errorsBefore = findings.errorCount();
        complete = !holdsInvalid(section);
        areas = new PipeAreas(section.get("areas"), files, findings);
        if (section.get("file").given()) {
            addLines(section, farthestKm(), files);
        }
        for (Node layer : section.get("layers").entries().values()) {
            if (findings.require(DataFiles.nameIn(layer)).is(Kind.SCALAR)) {
                addLines(layer, spurKm(layer), files);
            }
        }
        Node gas = section.get("gas_pipelines");
        if (gas.is(Kind.MAP)) {
            GasLayer reader = new GasLayer(gas, files, findings);
            reader.read(snapM(gas))
                    .ifPresent(read -> read.byDiameterCm()
                            .forEach((cm, lines) -> layers.add(new Layer(
                                    gas,
                                    new CorridorMesh.Source(lines, snapM(gas), spurKm(gas), true),
                                    reader.rule(cm)))));
        }
        if (section.get("cross_country").is(Kind.MAP)) {
            findings.require(section.get("cross_country").get("max_km"));
        }
        complete &= findings.errorCount() == errorsBefore;
    }

    static boolean areStated(Node section) {
        return section.is(Kind.MAP)
                && !section.get("links").given()
                && (section.get("file").given()
                        ? section.get("areas").given()
                                || KEYS.stream()
                                        .anyMatch(key -> section.get(key).given())
                        : Stream.of("layers", "cross_country", "gas_pipelines")
                                .anyMatch(key -> section.get(key).given()));
    }

    /** False after an error. */
    boolean isComplete() {
        return complete;
    }

    /** The first layer along which new pipes may be laid. */
    Optional<Network> firstLines() {
        return layers.stream()
                .filter(layer -> layer.rule() == null)
                .map(layer -> layer.source().lines())
                .findFirst();
    }

    Terrain terrain() {
        return areas.terrain();
    }

    /**
     * Every candidate, with its rule and its cost factor. Each edge follows one layer.
     *
     * @param splitAtJoints whether each line of a file is an edge of its own
     */
    Draft draft(List<Site> sites, boolean splitAtJoints) {
        Map<String, Location> locations = new HashMap<>();
        sites.forEach(site -> Optional.ofNullable(site.location()).ifPresent(at -> locations.put(site.id(), at)));
        List<Location> region = new ArrayList<>(locations.values());
        layers.forEach(layer -> layer.source().lines().edges().forEach(edge -> region.addAll(edge.geometry())));
        DoubleSummaryStatistics longitudes =
                region.stream().mapToDouble(Location::lon).summaryStatistics();
        if (longitudes.getMax() - longitudes.getMin() > 180) {
            findings.error(
                    section,
                    "layers, areas and lines across country cannot span the 180th meridian, or half the Earth. Check the coordinates, or keep to one side.");
            findings.markIncomplete();
            return new Draft(Network.EMPTY);
        }
        areas.warnOfDistant(region);
        Node across = section.get("cross_country");
        CorridorMesh mesh = new CorridorMesh(
                layers.stream().map(Layer::source).toList(),
                terrain(),
                locations,
                farthestKm(),
                across.get("max_km").number(0));
        Draft draft = new Draft(mesh.network());
        Set<Node> used = new HashSet<>();
        for (int edge = 0; edge < mesh.network().edges().size(); edge++) {
            int index = mesh.layerOf(edge);
            Node source = index >= 0 ? layers.get(index).section() : across;
            PipelineRule rule = index >= 0 ? layers.get(index).rule() : null;
            if (index == CorridorMesh.SPUR) {
                draft.setCostFactor(edge, section.get("spur_cost_factor").number(1));
                continue;
            }
            used.add(source);
            draft.setCostFactor(edge, source.get("cost_factor").number(1));
            if (rule != null) {
                draft.setRule(edge, rule);
            }
        }
        warnOfUnused(used);
        warnOfSites(sites, mesh);
        Draft split = splitAtJoints ? draft.splitAt(joints) : draft;
        areas.price(split);
        return split;
    }

    private void addLines(Node layer, double spurKm, DataFiles files) {
        Optional<LineFile> file = LineFile.read(layer, files, findings);
        complete &= file.isPresent();
        file.ifPresent(read -> {
            layers.add(new Layer(layer, new CorridorMesh.Source(read.lines(), snapM(layer), spurKm, false), null));
            joints.addAll(read.joints());
        });
    }

    private double farthestKm() {
        return section.get("max_spur_km").number(LineFile.MAX_SPUR_KM);
    }

    private double spurKm(Node layer) {
        return layer.get("max_spur_km").number(Math.min(FURTHER_SPUR_KM, farthestKm()));
    }

    private static double snapM(Node layer) {
        return layer.get("snap_m").number(JoinOptions.DEFAULT.snapToleranceM());
    }

    private static boolean holdsInvalid(Node node) {
        return node.is(Kind.INVALID)
                || Stream.concat(node.entries().values().stream(), node.items().stream())
                        .anyMatch(CorridorLayers::holdsInvalid);
    }

    private void warnOfUnused(Set<Node> used) {
        layers.stream()
                .map(Layer::section)
                .distinct()
                .filter(layer -> !used.contains(layer))
                .forEach(
                        layer -> findings.warn(
                                layer,
                                "none of these lines lies on a way between two sites. Check their coordinate system, max_spur_km and the forbidden areas."));
        Node across = section.get("cross_country");
        if (across.given() && !used.contains(across)) {
            findings.warn(across, "no two sites can be joined within max_km, so this changes nothing.");
        }
    }

    private void warnOfSites(List<Site> sites, CorridorMesh mesh) {
        if (mesh.islandsKm() > 0) {
            findings.warn(
                    section,
                    String.format(
                            Locale.ROOT,
                            "%,.1f km lie on islands that no layer joins, which are left out. hyplan network shows each layer's gaps.",
                            mesh.islandsKm()));
        }
        Predicate<Site> isShutIn = site -> site.location() != null && terrain().forbids(site.location());
        warn(sites, isShutIn, "these sites get no pipe, as they lie in a forbidden area");
        warn(
                sites,
                site -> site.location() != null
                        && !isShutIn.test(site)
                        && mesh.network().indexOf(site.id()).isEmpty(),
                "these sites get no pipe, as they are too far from every corridor"
                        + (terrain().isOpen() ? "" : ", or forbidden areas lie between"));
        warn(
                sites,
                site -> mesh.shortestSpursKm().getOrDefault(site.id(), 0.0) > LineFile.LONG_SPUR_KM,
                "straight spurs of more than " + Findings.show(LineFile.LONG_SPUR_KM)
                        + " km join these sites to the corridors");
    }

    private void warn(List<Site> sites, Predicate<Site> test, String message) {
        List<String> names = sites.stream().filter(test).map(Site::name).toList();
        if (!names.isEmpty()) {
            findings.warn(
                    section,
                    message + ": " + String.join(", ", names.subList(0, Math.min(SITES_SHOWN, names.size())))
                            + (names.size() > SITES_SHOWN ? " and " + (names.size() - SITES_SHOWN) + " more." : "."));
        }
    }
}
