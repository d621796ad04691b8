package org.hyplan.scenario.network;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.hyplan.geo.CandidateHubs;
import org.hyplan.geo.Location;
import org.hyplan.geo.Network;
import org.hyplan.scenario.Hub;
import org.hyplan.scenario.document.Findings;
import org.hyplan.scenario.document.Node;
import org.hyplan.scenario.format.Catalogue;

/** Picks a mode's candidate hubs among the junctions of its network. */
final class HubPicking {
    private HubPicking() {}

    static List<Hub> pick(Node rule, String mode, Network network, Set<String> takenIds, Findings findings) {
        int wanted = (int) rule.get("per_mode").number();
        List<Location> places =
                CandidateHubs.pick(network, wanted, rule.get("min_distance_km").number(), (long)
                        rule.get("seed").number());
        if (places.size() < wanted && !Catalogue.supplied(rule.get("per_mode"))) {
            findings.warn(
                    rule.get("per_mode"),
                    "only " + places.size() + " junctions were found for hubs of " + mode
                            + ". Lower min_distance_km for more.");
        }
        List<Hub> hubs = new ArrayList<>();
        for (int number = 1; hubs.size() < places.size(); number++) {
            String id = String.format(Locale.ROOT, "%s-hub-%02d", mode, number);
            if (!takenIds.contains(id)) {
                hubs.add(new Hub(
                        id,
                        id,
                        places.get(hubs.size()),
                        mode,
                        rule.get("max_storage_t").number(),
                        0,
                        0));
            }
        }
        return hubs;
    }
}
