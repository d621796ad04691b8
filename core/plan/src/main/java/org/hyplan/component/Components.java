package org.hyplan.component;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.hyplan.plan.cost.LedgerPlaces;
import org.hyplan.scenario.Scenario;
import org.hyplan.scenario.definition.Parameters;

/** One year's components, in the order of the ledger. The scenario gives them their sites, steps and policies. Immutable. */
public final class Components {
    private final Scenario scenario;
    private final Parameters parameters;
    private final List<Component> all;
    private final Map<LedgerKey, Asset> assets = new LinkedHashMap<>();
    private final Map<Class<?>, List<Component>> byKind;

    public Components(Scenario scenario, Parameters parameters, List<Component> all) {
        this.scenario = scenario;
        this.parameters = parameters;
        this.all = List.copyOf(all);
        byKind = all.stream().collect(Collectors.groupingBy(Component::getClass));
        of(Asset.class).forEach(asset -> assets.put(asset.key(), asset));
    }

    public Scenario scenario() {
        return scenario;
    }

    public Parameters parameters() {
        return parameters;
    }

    public List<Component> all() {
        return all;
    }

    public <C extends Component> List<C> of(Class<C> kind) {
        return byKind.getOrDefault(kind, List.of()).stream().map(kind::cast).toList();
    }

    public Optional<PipeNetwork> pipes() {
        return of(PipeNetwork.class).stream().findFirst();
    }

    /** Empty unless there are pipes, and they obey the flow law. */
    public Optional<Hydraulics> hydraulics() {
        return pipes().flatMap(PipeNetwork::hydraulics);
    }

    public Asset asset(LedgerKey key) {
        return find(key).orElseThrow();
    }

    public Optional<Asset> find(LedgerKey key) {
        return Optional.ofNullable(assets.get(key))
                .or(() -> LedgerPlaces.corridorOf(key.place())
                        .flatMap(on -> pipes().flatMap(pipes -> pipes.assets(on.edge())
                                .filter(asset -> asset.key().equals(key))
                                .findFirst())));
    }
}
