package org.hyplan.geo;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import org.hyplan.geo.NearestPoints.Foot;

/** A network made ready for planning: sites joined to its largest drivable part, then reduced and pruned. */
public final class Attachment {
    /**
     * The straight link from a site to the network.
     *
     * @param nearerIslandKm the distance to the nearest island, if that is shorter than the spur
     */
    public record Spur(String siteId, double lengthKm, OptionalDouble nearerIslandKm) {}

    private final Network unpruned;
    private final Network network;
    private final List<Spur> spurs;

    private Attachment(Network unpruned, Network network, List<Spur> spurs) {
        this.unpruned = unpruned;
        this.network = network;
        this.spurs = List.copyOf(spurs);
    }

    /**
     * Each site becomes a node with the site's id, and joins no tunnel or bridge unless there is nothing else. Under {@link Reduction#MST} the tree comes first, and sites join
     * the tree.
     *
     * @param network as {@link Lines#join} gives it
     * @param sites by id; their order does not matter
     * @throws IllegalArgumentException if a site is no place on Earth, or the largest component has no located edge
     */
    public static Attachment of(Network network, Map<String, Location> sites, Reduction reduction) {
        Network drivable = network.withoutOneWayTraps();
        List<Component> components = drivable.components();
        Network main = drivable.withEdges(
                components.isEmpty() ? List.of() : components.get(0).edges());
        if (reduction == Reduction.MST) {
            Network tree = reduction.apply(main, Set.of());
            // The tree of a lone ring has no edge to attach to. The ring is then opened after attaching.
            main = tree.edges().isEmpty() ? main : tree;
        }
        List<Integer> all = Reduction.FULL.keptEdges(main, Set.of());
        NearestPoints onGround = new NearestPoints(main, all, network);
        NearestPoints onMain = onGround.isEmpty() ? new NearestPoints(main, all) : onGround;
        NearestPoints onIslands = new NearestPoints(
                drivable,
                components.stream()
                        .skip(1)
                        .flatMap(island -> island.edges().stream())
                        .toList(),
                network);
        List<Spurs.Request> requests = new ArrayList<>();
        List<Spur> spurs = new ArrayList<>();
        new TreeMap<>(sites).forEach((id, site) -> {
            if (!(Double.isFinite(site.lon()) && Math.abs(site.lat()) <= 90)) {
                throw new IllegalArgumentException("Site " + id + " is no place on Earth: " + site);
            }
            Foot foot = onMain.nearest(site)
                    .orElseThrow(() -> new IllegalArgumentException("No located edge to attach " + id + " to"));
            double lengthKm = site.distanceKm(foot.location());
            requests.add(new Spurs.Request(id, site, foot));
            spurs.add(new Spur(
                    id,
                    lengthKm,
                    onIslands.nearest(site).stream()
                            .mapToDouble(island -> site.distanceKm(island.location()))
                            .filter(islandKm -> islandKm < lengthKm)
                            .findFirst()));
        });
        Network reduced = reduction.apply(Spurs.add(main, requests), sites.keySet());
        return new Attachment(reduced, reduced.pruned(sites.keySet()), spurs);
    }

    public Network network() {
        return network;
    }

    /** With its dead ends, and with no chain merged. */
    public Network unpruned() {
        return unpruned;
    }

    /** One for each site, in the order of their ids. */
    public List<Spur> spurs() {
        return spurs;
    }
}
