package org.hyplan.scenario.system;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.hyplan.scenario.EnergySystem.Link;
import org.hyplan.scenario.EnergySystem.Store;
import org.hyplan.scenario.EnergySystem.Unit;

/** Units, stores and links, while they are gathered. */
record Assets(List<Unit> units, List<Store> stores, List<Link> links) {
    Assets() {
        this(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    }

    Assets plus(Assets more) {
        return new Assets(
                Stream.concat(units.stream(), more.units.stream()).toList(),
                Stream.concat(stores.stream(), more.stores.stream()).toList(),
                Stream.concat(links.stream(), more.links.stream()).toList());
    }

    Stream<String> ids() {
        return Stream.of(
                        units.stream().map(Unit::id),
                        stores.stream().map(Store::id),
                        links.stream().map(Link::id))
                .flatMap(each -> each);
    }
}
