package org.hyplan.scenario.reader;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.hyplan.geo.Network;
import org.hyplan.input.DecimalMark;
import org.hyplan.scenario.EnergySystem;
import org.hyplan.scenario.Mode;
import org.hyplan.scenario.Plant;
import org.hyplan.scenario.Scenario;
import org.hyplan.scenario.Series;
import org.hyplan.scenario.Technology;
import org.hyplan.scenario.TimeGrid;
import org.hyplan.scenario.clean.CleanRule;
import org.hyplan.scenario.definition.AnalysisMark;
import org.hyplan.scenario.definition.CostFactors;
import org.hyplan.scenario.definition.Parameters;
import org.hyplan.scenario.document.ByYear;
import org.hyplan.scenario.document.Findings;
import org.hyplan.scenario.document.Node;
import org.hyplan.scenario.document.Node.Kind;
import org.hyplan.scenario.document.Spelling;
import org.hyplan.scenario.finance.FinanceTerms;
import org.hyplan.scenario.format.Catalogue;
import org.hyplan.scenario.format.ParameterSheet;
import org.hyplan.scenario.format.ScenarioFormat;
import org.hyplan.scenario.format.Usage;
import org.hyplan.scenario.network.Networks;
import org.hyplan.scenario.network.Reach;
import org.hyplan.scenario.profile.Cycle;
import org.hyplan.scenario.profile.HydrogenDemand;
import org.hyplan.scenario.profile.Profile;
import org.hyplan.scenario.profile.Profiles;
import org.hyplan.scenario.profile.StepValues;
import org.hyplan.scenario.site.HydraulicFigures;
import org.hyplan.scenario.site.Modes;
import org.hyplan.scenario.site.PathwayModes;
import org.hyplan.scenario.site.PlantCosts;
import org.hyplan.scenario.site.PlantSources;
import org.hyplan.scenario.site.Sites;
import org.hyplan.scenario.site.Stations;
import org.hyplan.scenario.site.Technologies;
import org.hyplan.scenario.snapshot.ResolvedSystem;
import org.hyplan.scenario.system.SystemNodes;
import org.hyplan.scenario.system.SystemReader;
import org.hyplan.scenario.system.SystemSetting;
import org.hyplan.scenario.table.DataFiles;
import org.hyplan.scenario.table.Tables;
import org.jspecify.annotations.Nullable;

/** Reads a scenario for one year at a time. Files, profiles and networks are read once, and shared by all years. */
final class YearReader {
    private static final List<String> SITE_KEYS =
            List.of("hubs", "hub_picking", "plant_picking", "roads", "corridors", "pipelines");

    private final DataFiles files;
    private final String defaultName;
    private final List<String> filledMoney;
    private final Findings findings;
    private final Map<Map<String, Node>, Profiles> profilesBySources = new HashMap<>();
    private final Map<List<Node>, Networks> networksBySections = new HashMap<>();
    private final Map<List<Object>, Network> sharedNetworks = new HashMap<>();
    private final Map<Node, Series> resolvedSeries = new HashMap<>();
    private final Set<String> expectedProfiles = new HashSet<>();

    record Year(Scenario scenario, Parameters parameters) {}

    /** The part of a scenario that has plants and stations. */
    private record Chain(List<Mode> modes, Sites sites, Networks networks) {}

    /** @param filledMoney the keys of the costs that the catalogue has filled in */
    YearReader(DataFiles files, String defaultName, List<String> filledMoney, Findings findings) {
        this.filledMoney = filledMoney;
        this.files = files;
        this.defaultName = defaultName;
        this.findings = findings;
    }

    /**
     * @param year null where there is no roll-out
     * @throws InputException with every error that was found
     */
    Year read(Node document, @Nullable Integer year) {
        ByYear byYear = new ByYear(year, findings);
        Node root = byYear.resolve(document, ScenarioFormat.SCENARIO, DecimalMark.POINT);
        ScenarioFormat.SCENARIO.check(root, DecimalMark.POINT, findings);
        return readChecked(PathwayModes.onMap(root, findings), byYear, year);
    }

    /** By name, the capacity factors that were read and do not show the hours of the day. */
    Map<String, Profile> coarseWeather() {
        Map<String, Profile> coarse = new TreeMap<>();
        profilesBySources.values().forEach(profiles -> coarse.putAll(profiles.coarseWeather()));
        return coarse;
    }

    /** A profile of this name draws no warning where it is unused, as some future uses it. */
    void expectProfile(String name) {
        expectedProfiles.add(name);
    }

    private Year readChecked(Node root, ByYear byYear, @Nullable Integer year) {
        boolean resolved = root.get("resolved_system").given();
        boolean hasSystem = resolved || SystemReader.isStated(root);
        boolean hasSites =
                !hasSystem || root.get("plants").given() || root.get("stations").given();

        Tables tables = new Tables(files, byYear, findings);
        Usage usage = new Usage();
        Node options = root.get("options");
        Cycle cycle = Cycle.read(root.get("time"), findings).orElse(null);
        TimeGrid time = cycle == null ? null : cycle.time();
        Technology technology = Technologies.read(root.get("technology"), options, findings);
        Profiles profiles = profilesBySources.computeIfAbsent(
                root.get("profiles").entries(), unused -> new Profiles(root, cycle, files, findings));
        StepValues steps = new StepValues(profiles, time, findings);
        HydrogenDemand demand = new HydrogenDemand(root, steps, findings);
        ResolvedSystem snapshot = new ResolvedSystem(root, resolvedSeries, time, year != null, findings);
        ParameterSheet sheet = snapshot.parameters(profiles);
        Chain chain = hasSites ? chain(root, steps, demand, year != null, sheet, usage, tables) : null;
        Map<String, Node> tapped = chain == null ? Map.of() : tapped(chain.sites());

        EnergySystem system = EnergySystem.NONE;
        if (resolved) {
            system = snapshot.read();
        } else if (hasSystem) {
            if (!hasSites) {
                offerFigures(root, usage);
            }
            SystemNodes nodes = new SystemNodes(root.get("nodes"), tables, findings);
            system = new SystemReader(new SystemSetting(root, nodes, steps, year != null, sheet, usage, findings))
                    .read(tables, demand, tapped.keySet());
        }
        new HydraulicFigures(root, sheet, findings).read(chain == null ? List.of() : chain.modes(), system);
        checkTapped(tapped, system);
        refuseMismatches(root, cycle, hasSites);
        if (!findings.isIncomplete()) {
            usage.report(findings);
            refuseIdleScale(root, system);
        }
        profiles.warnOfUnused(expectedProfiles);
        demand.warnOfUnused();
        Set<String> money = new LinkedHashSet<>(hasSites ? filledMoney : List.of());
        money.addAll(usage.catalogueMoney());
        warnOfMixedMoney(root.get("currency"), money);
        findings.throwIfAnyError();

        boolean wholeTrucks = options.get("whole_trucks").flag(false);
        Scenario scenario = new Scenario(
                root.get("name").text(defaultName),
                root.get("currency").text(),
                Objects.requireNonNull(time),
                root.get("discount_rate").number(),
                root.get("carbon_price_per_t").number(),
                technology,
                chain == null ? List.of() : chain.modes(),
                chain == null ? List.of() : chain.sites().plants(),
                chain == null ? List.of() : chain.networks().hubs(chain.sites()),
                chain == null ? List.of() : chain.sites().stations(),
                shared(chain == null ? Network.EMPTY : chain.networks().roads()),
                shared(chain == null ? Network.EMPTY : chain.networks().corridors()),
                chain == null ? Map.of() : chain.networks().pipelineRules(),
                wholeTrucks,
                options.get("station_stores").flag(wholeTrucks),
                system,
                Policies.read(root.get("policy")),
                null);
        if (root.get("rationing_per_kg").given()) {
            sheet.put("shortfall.price", "per_kg", root.get("rationing_per_kg").number());
        }
        sheet.state(CleanRule.OWNER, root.get("clean_hydrogen"));
        sheet.state(FinanceTerms.OWNER, root.get("finance"));
        Parameters parameters = sheet.parameters();
        Policies.check(scenario, root.get("policy"), findings);
        if (chain != null) {
            Plausibility.check(scenario, parameters, chain.sites(), root, findings);
        } else if (wholeTrucks
                && parameters.byOwner().values().stream().noneMatch(values -> values.has("truck.payload_t"))) {
            findings.error(options.get("whole_trucks"), "nothing here goes by truck. Remove this.");
        }
        findings.throwIfAnyError();
        return new Year(scenario, parameters);
    }

    private Chain chain(
            Node root,
            StepValues steps,
            HydrogenDemand demand,
            boolean inRollout,
            ParameterSheet sheet,
            Usage usage,
            Tables tables) {
        Modes modes = new Modes(root.get("modes"), sheet, findings);

        PlantSources sources =
                new PlantSources(root, steps, sheet, new PlantCosts(root, inRollout, sheet, usage, findings), findings);
        Sites sites = Sites.read(
                root, modes, steps, sources, new Stations(modes, demand, steps.time(), sheet, findings), tables);
        List<Node> sections = Stream.of("roads", "corridors", "pipelines")
                .map(root::get)
                .filter(Node::given)
                .toList();
        Networks networks = networksBySections.computeIfAbsent(
                sections, unused -> new Networks(root, modes, sites, inRollout, new Tables(files, findings), findings));
        networks.costFactors()
                .byEdge()
                .forEach((edge, factor) -> sheet.put(CostFactors.OWNER, edge.toString(), factor));
        if (!findings.isIncomplete() && !sheet.has(AnalysisMark.TABLE + "." + AnalysisMark.ID, AnalysisMark.KEY)) {
            Reach.check(modes.enabled(), sites, networks, findings);
        }
        sites.plants().stream()
                .filter(plant -> sources.withoutWind().contains(plant.id()))
                .filter(plant -> Stream.of(networks.roads(), networks.corridors())
                        .anyMatch(network -> network.indexOf(plant.id()).isPresent()))
                .forEach(plant -> findings.error(
                        sites.row(plant),
                        "a wind plant needs its capacity factors. Add a profile named wind, or give wind_profile."));
        return new Chain(modes.enabled(), sites, networks);
    }

    private Network shared(Network network) {
        return sharedNetworks.computeIfAbsent(List.of(network, network.isCutToTree()), same -> network);
    }

    /** The nodes that plants take hydrogen from, each with the row of such a plant. */
    private static Map<String, Node> tapped(Sites sites) {
        Map<String, Node> tapped = new LinkedHashMap<>();
        for (Plant plant : sites.plants()) {
            if (plant.source() instanceof Plant.FromNode source
                    && !source.node().isEmpty()) {
                tapped.put(source.node(), sites.row(plant));
            }
        }
        return tapped;
    }

    private void checkTapped(Map<String, Node> tapped, EnergySystem system) {
        List<String> ids = system.nodes().stream().map(EnergySystem.Node::id).toList();
        tapped.forEach((node, row) -> {
            if (!ids.contains(node)) {
                findings.error(
                        row, "there is no node " + node + ". List it under nodes." + Spelling.suggest(node, ids));
            }
        });
    }

    /** Without plants and stations, these figures count only where a link or a pathway reads them. */
    private static void offerFigures(Node root, Usage usage) {
        root.get("technology")
                .entries()
                .forEach((part, figures) -> usage.offer(
                        figures, "without plants and stations. The energy system's figures are under unit_types."));
        root.get("modes")
                .entries()
                .values()
                .forEach(mode -> usage.offer(mode, "without plants and stations, unless pathways names this mode."));
    }

    private void refuseMismatches(Node root, @Nullable Cycle cycle, boolean hasSites) {
        if (hasSites && cycle != null && !cycle.isWholeYear()) {
            findings.error(
                    root.get("time"),
                    "plants and stations need the steps of a whole year. Remove repeats or sample_days, or plan with"
                            + " nodes and pathways alone.");
        }
        if (!hasSites) {
            Stream<Node> options = root.get("resolved_system").given()
                    ? Stream.empty()
                    : Stream.of("station_stores", "free_electrolyser_size", "plant_buffers")
                            .map(root.get("options")::get);
            Stream.concat(SITE_KEYS.stream().map(root::get), options)
                    .filter(key -> key.given() && !Catalogue.supplied(key))
                    .forEach(key -> findings.error(
                            key, "this is for plants and stations, and there are none. Nodes have links and routes."));
        }
    }

    private void refuseIdleScale(Node root, EnergySystem system) {
        boolean power =
                system.demands().stream().anyMatch(demand -> demand.carrier().isPower());
        if (root.get("power_demand_scale").given() && !power) {
            findings.error(root.get("power_demand_scale"), "no node has a demand for power. Remove this.");
        }
        if (root.get("demand_scale").given()
                && !root.get("stations").given()
                && system.demands().stream().allMatch(demand -> demand.carrier().isPower())) {
            findings.error(
                    root.get("demand_scale"),
                    "no node has a demand for hydrogen. For power, write power_demand_scale.");
        }
    }

    private void warnOfMixedMoney(Node currency, Set<String> catalogueMoney) {
        if (currency.is(Kind.SCALAR) && !currency.isWord("EUR") && !currency.isWord("€") && !catalogueMoney.isEmpty()) {
            findings.warn(
                    currency,
                    "the catalogue's costs are in EUR and are not converted to " + currency.text()
                            + ". Give your own for " + String.join(", ", catalogueMoney) + ".");
        }
    }
}
