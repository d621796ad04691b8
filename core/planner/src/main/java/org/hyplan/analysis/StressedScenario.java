package org.hyplan.analysis;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.hyplan.input.InputException;
import org.hyplan.plan.folder.AnalysisFolder;
import org.hyplan.plan.folder.ScenarioSource;
import org.hyplan.scenario.EnergySystem;
import org.hyplan.scenario.Scenario;
import org.hyplan.scenario.Series;
import org.hyplan.scenario.Station;
import org.hyplan.scenario.definition.Reading;
import org.hyplan.scenario.document.Spelling;
import org.hyplan.scenario.reader.DefinitionReader;
import org.jspecify.annotations.Nullable;

/**
 * Reads a plan's scenario with the changes of a stress test: from the user's own files where they are at hand, and
 * otherwise from the plan's snapshot, which has lost the keys that others were worked out from.
 *
 * @param file the user's scenario; null to look for it where the plan's summary says
 * @param upload the only folder whose files the changes may name; null on the user's own machine
 */
public record StressedScenario(
        List<String> overrides,
        @Nullable Path file,
        @Nullable Path data,
        @Nullable Path upload) {
    private static final List<String> SCALES = List.of("demand_scale", "power_demand_scale");
    private static final String USE_OWN_FILES = " Give the scenario's own file with --scenario.";

    Reading read(BasePlan base) throws IOException {
        List<String> others = overrides.stream()
                .filter(override -> !SCALES.contains(key(override)))
                .toList();
        Reading reading = others.isEmpty() ? new Reading(base.definition(), List.of(), Map.of()) : reread(base, others);
        double hydrogen =
                scale("demand_scale", !reading.scenario().stations().isEmpty() || hasDemand(reading.scenario(), false));
        double power = scale("power_demand_scale", hasDemand(reading.scenario(), true));
        return new Reading(
                new Variant(reading.definition())
                        .inEachYear(year -> scale(year, hydrogen, power))
                        .definition(),
                reading.warnings(),
                reading.profiles());
    }

    private Reading reread(BasePlan base, List<String> changes) throws IOException {
        Optional<ScenarioSource> source = ScenarioSource.in(base.summary(), base.folder());
        List<String> earlier = source.map(ScenarioSource::overrides)
                .orElse(base.summary()
                        .path("settings")
                        .path("overrides")
                        .valueStream()
                        .map(JsonNode::asText)
                        .toList());
        List<String> all = Stream.concat(earlier.stream(), changes.stream()).toList();
        if (file != null) {
            if (!isThePlans(base, readOwn(file, earlier))) {
                throw new InputException(
                        file.toString(),
                        "",
                        "is not the scenario that this plan was made for, or has changed since. Solve it again, or leave out --scenario.");
            }
            return readOwn(file, all);
        } else if (upload == null && source.isPresent()) {
            Path own = source.get().scenario();
            Path ownData = data == null ? source.get().data() : data;
            // A snapshot that was solved again is no better than the plan's own.
            if (isStillThere(base, own, ownData, earlier) && !isSnapshot(own)) {
                return DefinitionReader.read(own, ownData, all);
            }
        }
        return fromSnapshot(base, changes);
    }

    private Reading readOwn(Path own, List<String> changes) {
        return upload == null
                ? DefinitionReader.read(own, data, changes)
                : DefinitionReader.readUpload(upload, upload.relativize(own).toString(), changes, Map.of());
    }

    private static boolean isSnapshot(Path scenario) {
        return scenario.equals(AnalysisFolder.snapshotIn(scenario.resolveSibling("")));
    }

    private static boolean isStillThere(BasePlan base, Path own, @Nullable Path ownData, List<String> earlier) {
        try {
            return isThePlans(base, DefinitionReader.read(own, ownData, earlier));
        } catch (InputException movedOrBroken) {
            return false;
        }
    }

    private static boolean isThePlans(BasePlan base, Reading reading) {
        return reading.definition().equals(base.definition());
    }

    private Reading fromSnapshot(BasePlan base, List<String> changes) throws IOException {
        Path snapshot = AnalysisFolder.snapshotIn(base.folder());
        JsonNode stated = new ObjectMapper().readTree(snapshot.toFile());
        changes.forEach(change -> refuseUnlessStated(change, stated));
        if (upload == null) {
            return DefinitionReader.read(snapshot, Objects.requireNonNullElse(data, Path.of("")), changes);
        }
        Path copy = Files.createTempFile(upload, "snapshot", ".json");
        try {
            Files.copy(snapshot, copy, StandardCopyOption.REPLACE_EXISTING);
            return DefinitionReader.readUpload(upload, String.valueOf(copy.getFileName()), changes, Map.of());
        } finally {
            Files.delete(copy);
        }
    }

    /** In a snapshot, such a key would change nothing, or only a part of what it did in the user's file. */
    private static void refuseUnlessStated(String change, JsonNode snapshot) {
        List<String> keys = List.of(key(change).split("\\.", -1));
        if (snapshot.has("resolved_system") && Set.of("technology", "modes").contains(keys.get(0))) {
            throw new InputException(
                    "--set " + change,
                    "",
                    "the plan's snapshot has worked this into each unit and link." + USE_OWN_FILES);
        }
        JsonNode node = snapshot;
        for (String key : keys.subList(
                0,
                Set.of("policy", "profiles").contains(keys.get(0))
                        ? Math.min(keys.size(), keys.get(0).equals("policy") ? 1 : 2)
                        : keys.size())) {
            JsonNode parent = node;
            node = parent.isArray()
                    ? parent.valueStream()
                            .filter(row -> row.path("id").asText().equals(key))
                            .findFirst()
                            .orElse(MissingNode.getInstance())
                    : parent.path(key);
            if (node.isMissingNode()) {
                List<String> known = parent.isArray()
                        ? parent.valueStream()
                                .map(row -> row.path("id").asText())
                                .toList()
                        : parent.propertyStream().map(Map.Entry::getKey).toList();
                throw new InputException(
                        "--set " + change,
                        "",
                        "the plan's scenario-snapshot.json has no " + key + " there, but "
                                + String.join(", ", known.subList(0, Math.min(known.size(), 20)))
                                + (known.size() > 20 ? " and more." : ".") + Spelling.suggest(key, known)
                                + USE_OWN_FILES);
            }
        }
    }

    /** It multiplies the plan's own demand, in every year. */
    private double scale(String key, boolean applies) {
        double factor = 1;
        for (String override :
                overrides.stream().filter(each -> key(each).equals(key)).toList()) {
            try {
                factor = new BigDecimal(
                                override.substring(override.indexOf('=') + 1).strip())
                        .doubleValue();
            } catch (NumberFormatException e) {
                factor = Double.NaN;
            }
            if (!(factor > 0 && Double.isFinite(factor))) {
                throw new InputException(
                        "--set " + override,
                        "",
                        "give one number above 0, such as 0.5 for half of the plan's demand in every year.");
            } else if (!applies) {
                throw new InputException(
                        "--set " + override,
                        "",
                        "this plan has no such demand. demand_scale is for hydrogen, and power_demand_scale for power.");
            }
        }
        return factor;
    }

    private static boolean hasDemand(Scenario scenario, boolean forPower) {
        return scenario.system().demands().stream()
                .anyMatch(demand -> demand.carrier().isPower() == forPower);
    }

    private static void scale(Variant.Year year, double hydrogen, double power) {
        year.stations = year.stations.stream()
                .map(site -> new Station(
                        site.id(),
                        site.name(),
                        site.location(),
                        times(site.demandTPerDay(), hydrogen),
                        hydrogen * site.peakTPerDay(),
                        site.modes()))
                .toList();
        EnergySystem system = year.system;
        year.system = new EnergySystem(
                system.nodes(),
                system.demands().stream()
                        .map(demand -> new EnergySystem.Demand(
                                demand.node(),
                                demand.carrier(),
                                times(demand.rate(), demand.carrier().isPower() ? power : hydrogen),
                                demand.rationingPerAmount()))
                        .toList(),
                system.units(),
                system.stores(),
                system.links());
    }

    private static Series times(Series rate, double factor) {
        return Series.of(rate.size(), step -> factor * rate.get(step));
    }

    private static String key(String override) {
        return override.split("=", 2)[0].strip();
    }
}
