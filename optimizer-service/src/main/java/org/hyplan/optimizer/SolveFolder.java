package org.hyplan.optimizer;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.hyplan.api.Study;
import org.hyplan.events.NetworkBuilt;
import org.hyplan.events.NetworkFile;
import org.hyplan.scenario.file.StoredNetwork;

/** The files of one run, through which the service and its solver process talk. */
record SolveFolder(Path root) {

    static final String SUMMARY = "summary.json";
    static final String DECISIONS = "plan.json";
    /** Its name is that of a scenario which gives none. */
    Path input() {
        return root.resolve("scenario");
    }

    Path network(String use) {
        return root.resolve(use + ".json.gz");
    }

    Path task() {
        return root.resolve("task.json");
    }

    Path plan() {
        return root.resolve("plan");
    }

    /** The checkpoint to start from, if there is one, or the plan to analyse. */
    Path start() {
        return root.resolve("start");
    }

    /** The solver's latest checkpoint, zipped. It appears whole, and the service takes it away. */
    Path checkpoint() {
        return root.resolve("checkpoint.zip");
    }

    /** Holds a folder for each of an analysis's solves that has ended. */
    Path solved() {
        return root.resolve("solved");
    }

    /** Why an analysis's solve has failed. */
    Path failure(String name) {
        return solved().resolve(name + ".txt");
    }

    /** The solves that an analysis wants next. Without this file, it has written its results. */
    Path round() {
        return root.resolve("round.json");
    }

    /** Tells an analysis to make do with what has been solved. */
    Path cancelled() {
        return root.resolve("cancelled");
    }

    Path problems() {
        return root.resolve("problems.json");
    }

    Study read(String scenario, List<String> overrides, Map<String, NetworkBuilt> networks) throws IOException {
        Map<String, StoredNetwork> stored = new TreeMap<>();
        for (Map.Entry<String, NetworkBuilt> use : networks.entrySet()) {
            NetworkBuilt built = use.getValue();
            stored.put(
                    use.getKey(),
                    new StoredNetwork(built.name(), NetworkFile.read(network(use.getKey())), built.warnings()));
        }
        return Study.readUpload(input(), scenario, overrides, stored);
    }
}
