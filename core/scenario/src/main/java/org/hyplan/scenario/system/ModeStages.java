package org.hyplan.scenario.system;

import java.util.List;
import java.util.stream.Stream;
import org.hyplan.scenario.document.Findings;
import org.hyplan.scenario.document.Node;
import org.hyplan.scenario.document.Node.Kind;
import org.hyplan.scenario.format.Catalogue;
import org.hyplan.scenario.format.Usage;

/** Spells a delivery mode out as the stages of a pathway: conditioning with its store, transport, and the station. */
final class ModeStages {
    private ModeStages() {}

    /** @param steady a steady pathway has no use for a store */
    static List<Node> of(Node mode, boolean steady, Usage usage, Findings findings) {
        Stream.of("conditioning", "storage", "reconversion", "station", "truck", "pipe")
                .forEach(key -> usage.read(mode.get(key)));
        Node conditioning = stage("conditioning", mode.get("conditioning"));
        rename(conditioning, "min_t_per_day", "min_new_t_per_day");
        if (conditioning.get("max_t_per_day").isWord("unlimited")) {
            conditioning.remove("max_t_per_day");
        }
        rename(conditioning, "max_t_per_day", "max_new_t_per_day");
        if (!steady) {
            conditioning.share("storage", mode.get("storage"));
        }

        String vehicle = mode.get("pipe").given() ? "pipe" : "truck";
        Node transport = stage(vehicle, Node.of(Kind.MAP, mode.origin()));
        transport.put("kind", Node.scalar("link", Catalogue.ORIGIN));
        transport.share(vehicle, mode.get(vehicle));

        Node station = stage("station", mode.get("station"));
        rename(station, "capex_per_peak_kg_per_day", "capex_per_kg_per_day");
        for (Node stage : List.of(conditioning, station)) {
            findings.require(stage.get("capex_per_kg_per_day"));
        }
        return mode.get("reconversion").given()
                ? List.of(conditioning, transport, stage("reconversion", mode.get("reconversion")), station)
                : List.of(conditioning, transport, station);
    }

    static boolean isWhole(Node mode) {
        return Stream.of("conditioning", "storage", "station")
                        .allMatch(key -> mode.get(key).is(Kind.MAP))
                && mode.get("pipe").is(Kind.MAP) != mode.get("truck").is(Kind.MAP);
    }

    private static Node stage(String id, Node figures) {
        Node stage = figures.shallowCopy();
        stage.put("id", Node.scalar(id, Catalogue.ORIGIN));
        return stage;
    }

    private static void rename(Node stage, String from, String to) {
        if (stage.get(from).given()) {
            stage.share(to, stage.get(from));
            stage.remove(from);
        }
    }
}
