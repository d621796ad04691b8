package org.hyplan.scenario.network;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.hyplan.geo.Attachment;
import org.hyplan.geo.Location;
import org.hyplan.geo.Network;
import org.hyplan.geo.Reduction;
import org.hyplan.scenario.Hub;
import org.hyplan.scenario.Mode;
import org.hyplan.scenario.PipelineRule;
import org.hyplan.scenario.Site;
import org.hyplan.scenario.definition.CostFactors;
import org.hyplan.scenario.document.Findings;
import org.hyplan.scenario.document.Node;
import org.hyplan.scenario.document.Node.Kind;
import org.hyplan.scenario.document.Overrides;
import org.hyplan.scenario.document.Row;
import org.hyplan.scenario.format.Catalogue;
import org.hyplan.scenario.format.NetworkFormat;
import org.hyplan.scenario.site.Modes;
import org.hyplan.scenario.site.Sites;
import org.hyplan.scenario.table.DataFiles;
import org.hyplan.scenario.table.LineFile;
import org.hyplan.scenario.table.Tables;

/** Builds the roads and the corridors: read, joined to the sites, reduced and pruned. */
public final class Networks {
    private static final double TWIN_M = 10;

    private final Node root;
    private final Modes modes;
    private final Sites sites;
    private final Tables tables;
    private final Findings findings;
    private final List<Hub> hubs;
    private final Set<String> unplaced = new HashSet<>();
    private final boolean simplify;

    /** Under a yearly limit on new pipes, the edges of a chain may be laid in different years, so they stay apart. */
    private final boolean laidInStages;

    private final Draft roads;
    private final Draft corridors;

    public Networks(Node root, Modes modes, Sites sites, boolean inRollout, Tables tables, Findings findings) {
        this.root = root;
        simplify = root.get("options").get("simplify").flag(true);
        laidInStages = inRollout
                && root.get("policy").get("max_new_pipeline_km_per_year").given();
        this.modes = modes;
        this.sites = sites;
        this.tables = tables;
        this.findings = findings;
        hubs = new ArrayList<>(sites.hubs());
        Node picking = root.get("hub_picking");
        // Hubs given on the command line replace the file's picking; they do not conflict with it.
        if (root.get("hubs").given()
                && !Catalogue.supplied(picking)
                && (Overrides.supplied(picking) || !Overrides.supplied(root.get("hubs")))) {
            findings.error(picking, "hubs are picked only when hubs is not given. Remove one of them.");
        }
        roads = build(root.get("roads"), false, List.of());
        corridors = build(
                root.get("corridors"), true, tables.read(root.get("pipelines"), NetworkFormat.PIPELINE, "from", "to"));
    }

    public Network roads() {
        return roads.network();
    }

    public Network corridors() {
        return corridors.network();
    }

    public Map<Integer, PipelineRule> pipelineRules() {
        return corridors.rules();
    }

    public CostFactors costFactors() {
        return corridors.costFactors();
    }

    /** Whether the site lacks the coordinates that a network needs, which has been reported. */
    boolean isUnplaced(Site site) {
        return unplaced.contains(site.id());
    }

    /** The listed hubs with one year's figures, or else the picked ones. */
    public List<Hub> hubs(Sites inYear) {
        return root.get("hubs").given() ? inYear.hubs() : hubs;
    }

    private Draft build(Node section, boolean piped, List<Row> pipelines) {
        List<String> users = modes.enabled().stream()
                .filter(mode -> Modes.isPiped(mode) == piped)
                .map(Mode::name)
                .toList();
        boolean layered = piped && CorridorLayers.areStated(section);
        boolean fromFile = layered || DataFiles.nameIn(section).given();
        Node chosen = section.get("reduction");
        Draft empty = new Draft(Network.EMPTY);
        if (section.is(Kind.INVALID) || !hasOneSource(section, fromFile)) {
            findings.markIncomplete();
            return empty;
        }
        Draft draft = fromFile
                ? empty
                : new LinkTable(sites, tables, findings)
                        .read(section, piped ? NetworkFormat.CORRIDOR_LINK : NetworkFormat.ROAD_LINK, !users.isEmpty());
        boolean cutToTree = section.get("cut_to_tree").flag(false);
        if (users.isEmpty()) {
            pipelines.forEach(row -> Pipelines.rule(row, false, findings));
            return chosen.isWord("none") ? draft.markCutToTree(cutToTree) : empty;
        }
        if (!section.given() && pipelines.isEmpty()) {
            findings.warn(section, "there are none, so nothing can go by " + String.join(" or ", users) + ".");
        }
        Reduction reduction = reduction(chosen, piped);
        // Under the flow law an edge has one size, so merging edges would change the optimum.
        boolean sizedApart = piped && root.get("options").get("hydraulics").flag(Catalogue.isVersion2(root));
        if (layered) {
            return layered(section, users, reduction, pipelines, (simplify || sizedApart) && !laidInStages);
        }
        Set<Location> joints = Set.of();
        if (fromFile) {
            Optional<LineFile> file = LineFile.read(section, tables.files(), findings);
            if (file.isEmpty()) {
                findings.markIncomplete();
                return empty;
            }
            if (treeBreaksOneWays(chosen, reduction, file.get().lines())) {
                return empty;
            }
            pickHubs(users, file.get().lines(), place -> true);
            requireLocations(users);
            Attachment attached = file.get()
                    .attach(
                            served(users),
                            sites.rows(),
                            reduction,
                            piped && !roads().edges().isEmpty());
            if (piped && reduction == Reduction.MST) {
                Detours.warn(file.get().lines(), reduction.keptEdges(file.get().lines(), Set.of()), section, findings);
            }
            double twinKm = piped ? twinKm(section, reduction) : 0;
            draft = twinKm > 0
                    ? TwinLines.thinned(new Draft(attached.network()), siteIds(users), twinKm, true)
                    : new Draft(simplify || sizedApart ? attached.network() : attached.unpruned());
            cutToTree |= reduction != Reduction.FULL && loops(file.get().lines()) > 0;
            joints = piped && laidInStages ? file.get().joints() : joints;
        } else if (section.given()
                && !root.get("hubs").given()
                && users.stream().anyMatch(modes::allowsHubs)) {
            findings.warn(root.get("hubs"), "no hubs are picked on a table of links. List them, or write hubs: none.");
        }
        if (findings.isIncomplete() || treeBreaksOneWays(chosen, reduction, draft.network())) {
            pipelines.forEach(row -> Pipelines.rule(row, true, findings));
            return empty;
        }
        new Pipelines(sites, findings).apply(placed(pipelines), draft, !fromFile);
        if (piped && !fromFile) {
            new PipeAreas(section.get("areas"), tables.files(), findings).applyToLinks(draft, section.get("areas"));
        }
        if (chosen.isWord("none")) {
            return draft.markCutToTree(cutToTree);
        }
        Set<String> siteIds = siteIds(users);
        boolean prune = sizedApart ? fromFile : simplify && (fromFile || !piped || !laidInStages);
        Draft reduced = draft.reduced(fromFile ? Reduction.FULL : reduction, siteIds, prune);
        boolean losesLoops = !fromFile
                && reduction != Reduction.FULL
                && loops(draft.reduced(reduction, siteIds, true).network())
                        < loops(draft.reduced(Reduction.FULL, siteIds, true).network());
        if (piped && losesLoops && !chosen.given()) {
            findings.warn(
                    section,
                    "these links form loops, and only their minimum spanning tree is kept. Write reduction: full to"
                            + " keep them all, or reduction: tree to confirm.");
        }
        return (joints.isEmpty() ? reduced : reduced.splitAt(joints)).markCutToTree(cutToTree || losesLoops);
    }

    /** Here the sites are joined first, and a tree is chosen from all candidates by their costs. */
    private Draft layered(Node section, List<String> users, Reduction reduction, List<Row> pipelines, boolean merge) {
        CorridorLayers layers = new CorridorLayers(section, tables.files(), findings);
        requireLocations(users);
        if (!layers.isComplete() || findings.isIncomplete()) {
            findings.markIncomplete();
            return new Draft(Network.EMPTY);
        }
        layers.firstLines()
                .ifPresent(lines ->
                        pickHubs(users, lines, place -> !layers.terrain().forbids(place)));
        Set<String> siteIds = siteIds(users);
        Draft draft = layers.draft(served(users), laidInStages).reduced(Reduction.FULL, siteIds, merge);
        double twinKm = twinKm(section, reduction);
        draft = twinKm > 0 ? TwinLines.thinned(draft, siteIds, twinKm, merge) : draft;
        if (reduction == Reduction.MST) {
            Detours.warn(draft.network(), draft.keptEdges(reduction, siteIds), section, findings);
        }
        new Pipelines(sites, findings).apply(placed(pipelines), draft, false);
        return draft.reduced(reduction, siteIds, merge)
                .markCutToTree(section.get("cut_to_tree").flag(false)
                        || (reduction != Reduction.FULL && loops(draft.network()) > 0));
    }

    private double twinKm(Node section, Reduction reduction) {
        return reduction == Reduction.FULL
                ? section.get("twin_m").number(Catalogue.isVersion2(root) ? TWIN_M : 0) / 1000
                : 0;
    }

    private void requireLocations(List<String> users) {
        sites.requireLocations(served(users), findings);
        served(users).stream().filter(site -> site.location() == null).forEach(site -> unplaced.add(site.id()));
    }

    private List<Row> placed(List<Row> pipelines) {
        return pipelines.stream()
                .filter(row -> !unplaced.contains(row.get("from").text())
                        && !unplaced.contains(row.get("to").text()))
                .toList();
    }

    private Set<String> siteIds(List<String> users) {
        return served(users).stream().map(Site::id).collect(Collectors.toSet());
    }

    private boolean hasOneSource(Node section, boolean fromFile) {
        if (section.is(Kind.MAP) && fromFile == section.get("links").given()) {
            findings.error(section, "give either file, for a GIS file, or links.");
            return false;
        }
        if (!fromFile) {
            tables.files()
                    .refuseWithoutFile(
                            section, "crs", "filter", "snap_m", "join_crossings", "max_spur_km", "twin_m", "layer");
            NetworkFormat.TRAFFIC.forEach(key -> tables.files().refuseWithoutFile(section, key.name()));
            CorridorLayers.KEYS.stream()
                    .map(section::get)
                    .filter(key -> key.given() && !key.is(Kind.INVALID))
                    .forEach(
                            key -> findings.error(
                                    key,
                                    "this does not apply to a table of links. Give each link its own cost_factor or convertible_diameter_cm."));
        } else if (section.get("nodes").given()) {
            findings.error(section.get("nodes"), "this applies only with links. Remove it.");
        } else if (section.get("reduction").isWord("none")) {
            findings.error(section.get("reduction"), "none applies only with links. To keep every line, write full.");
        } else if (!DataFiles.nameIn(section).given()) {
            tables.files()
                    .refuseWithoutFile(section, "crs", "filter", "snap_m", "join_crossings", "layer", "cost_factor");
        }
        return true;
    }

    private boolean treeBreaksOneWays(Node chosen, Reduction reduction, Network network) {
        boolean breaks = reduction != Reduction.FULL
                && network.edges().stream().anyMatch(edge -> edge.traffic().oneWay());
        if (breaks) {
            findings.error(chosen, "a tree of one-way roads has no way back. Write reduction: full, or one_way: {}.");
            findings.markIncomplete();
        }
        return breaks;
    }

    private void pickHubs(List<String> users, Network lines, Predicate<Location> isAllowed) {
        for (String mode : users) {
            if (!root.get("hubs").given() && modes.allowsHubs(mode)) {
                HubPicking.pick(
                                root.get("hub_picking"),
                                mode,
                                lines,
                                sites.rows().keySet(),
                                findings)
                        .stream()
                        .filter(hub -> isAllowed.test(requireNonNull(hub.location())))
                        .forEach(hubs::add);
            }
        }
    }

    /** The sites that belong on the network of these modes. */
    private List<Site> served(List<String> users) {
        List<Site> served = new ArrayList<>(sites.plants());
        hubs.stream().filter(hub -> users.contains(hub.mode())).forEach(served::add);
        served.addAll(sites.stations());
        return served;
    }

    private Reduction reduction(Node chosen, boolean piped) {
        if (chosen.isWord("steiner")) {
            return Reduction.STEINER;
        }
        return chosen.isWord("tree") || (piped && !chosen.given() && !Catalogue.isVersion2(root))
                ? Reduction.MST
                : Reduction.FULL;
    }

    private static int loops(Network network) {
        return network.edges().size()
                - network.nodes().size()
                + network.components().size();
    }
}
