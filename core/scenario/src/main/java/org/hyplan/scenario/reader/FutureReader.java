package org.hyplan.scenario.reader;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hyplan.input.DecimalMark;
import org.hyplan.input.InputException;
import org.hyplan.input.Problem;
import org.hyplan.scenario.Plant;
import org.hyplan.scenario.definition.Definition;
import org.hyplan.scenario.definition.Futures;
import org.hyplan.scenario.definition.Futures.Future;
import org.hyplan.scenario.document.Findings;
import org.hyplan.scenario.document.Node;
import org.hyplan.scenario.document.Node.Kind;
import org.hyplan.scenario.document.Overrides;
import org.hyplan.scenario.format.Catalogue;
import org.hyplan.scenario.format.FutureFormat;
import org.hyplan.scenario.format.ScenarioFormat;

/** Reads a scenario once for each of its futures, with that future's changes. */
final class FutureReader {
    private static final Pattern NAME = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{N} _-]{0,39}");
    private static final int MOST_FUTURES = 100;
    private static final double SUM_TOLERANCE = 1e-6;
    private static final double WORST_SHARE = 0.1;

    /** Files and networks under these are read once, so a change must be caught before it is applied. */
    private static final Set<String> FIXED = Set.of(
            "version",
            "name",
            "currency",
            "discount_rate",
            "time",
            "options",
            "roads",
            "corridors",
            "pipelines",
            "hubs",
            "hub_picking",
            "rollout",
            "futures",
            "risk");

    /** @param at where it is written, which the value forgets once it is applied */
    private record Change(List<String> keys, Node value, Problem at) {
        String path() {
            return String.join(".", keys);
        }
    }

    private final Node root;
    private final Node section;
    private final Node risk;
    private final int version;
    private final YearReader reader;
    private final Findings findings;

    FutureReader(Node root, int version, YearReader reader, Findings findings) {
        this.root = root;
        this.version = version;
        this.reader = reader;
        this.findings = findings;
        section = root.get("futures");
        risk = root.get("risk");
    }

    static boolean isStated(Node root) {
        return root.get("futures").given() || root.get("risk").given();
    }

    /** @throws InputException with every error that was found */
    Definition read() {
        check();
        List<Node> futures = List.copyOf(section.entries().values());
        List<Double> probabilities = probabilities(futures);
        List<List<Change>> changes = futures.stream().map(this::changes).toList();
        findings.throwIfAnyError();
        root.remove("futures");
        root.remove("risk");
        changes.forEach(own -> own.forEach(change -> reader.expectProfile(change.value.text())));

        List<Definition> each = IntStream.range(0, futures.size())
                .mapToObj(i -> read(futures.get(i), changes.get(i)))
                .toList();
        List<Definition> alike =
                alike(each, changes.stream().flatMap(List::stream).toList());
        Optional<String> unshared = alike.stream()
                .flatMap(future -> SharedDesign.difference(alike.get(0), future).stream())
                .findFirst();
        if (unshared.isPresent()) {
            List<Problem> blamed = blame(changes);
            throw new InputException(
                    blamed.isEmpty() ? List.of(section.problem("a future " + refusal(unshared.get()))) : blamed);
        }
        List<String> names = List.copyOf(section.entries().keySet());
        return Definition.of(new Futures(
                IntStream.range(0, names.size())
                        .mapToObj(i -> new Future(names.get(i), probabilities.get(i), alike.get(i)))
                        .toList(),
                risk.get("weight").number(0),
                risk.get("worst_share").number(WORST_SHARE)));
    }

    private void check() {
        if (!section.given()) {
            findings.error(risk, "a weight on the worst needs futures. List them under futures, or remove this.");
        } else if (root.get("rollout").given()) {
            findings.error(
                    section,
                    "futures do not work with a roll-out, whose later investments could wait until the future is known. Plan one year with futures, or the roll-out in each future with --set.");
        } else if (section.entries().isEmpty() || section.entries().size() > MOST_FUTURES) {
            findings.error(
                    section,
                    "expected 1 to " + MOST_FUTURES
                            + " futures by name, such as high: {probability: 0.2, set: {demand_scale: 2}}.");
        }
        section.entries().forEach((name, future) -> {
            if (!NAME.matcher(name).matches()) {
                findings.error(
                        future,
                        "a future's name has up to 40 letters, digits, spaces, - and _, and starts with a letter or digit. Rename it.");
            }
            for (String key : future.entries().keySet()) {
                if (key.contains(".") || ScenarioFormat.SCENARIO.keys().containsKey(key)) {
                    findings.error(future.get(key), "a future's changes go under set. Write set: {" + key + ": ...}.");
                }
            }
        });
        findings.throwIfAnyError();
        section.entries().values().forEach(future -> {
            // The changes are checked where they take effect.
            Node own = future.is(Kind.MAP) ? future.shallowCopy() : future;
            Stream.of("set", "resolved")
                    .filter(key -> future.get(key).is(Kind.MAP))
                    .forEach(own::remove);
            FutureFormat.FUTURE.check(own, DecimalMark.POINT, findings);
        });
        if (risk.get("weight").isWord("1")) {
            findings.error(
                    risk.get("weight"),
                    "at a weight of 1, nothing would decide how the cheaper futures are run. Write 0.99.");
        } else if (risk.given()) {
            FutureFormat.RISK.check(risk, DecimalMark.POINT, findings);
            findings.require(risk.get("weight"));
        }
        findings.throwIfAnyError();
    }

    private List<Double> probabilities(List<Node> futures) {
        List<Node> given =
                futures.stream().map(future -> future.get("probability")).toList();
        if (given.stream().noneMatch(Node::given)) {
            return Collections.nCopies(given.size(), 1.0 / given.size());
        }
        given.stream()
                .filter(one -> !one.given())
                .forEach(
                        missing -> findings.error(
                                missing,
                                "this value is missing. Give every future a probability, or none to make them equally likely."));
        double sum = given.stream().mapToDouble(Node::number).sum();
        if (Math.abs(sum - 1) > SUM_TOLERANCE) {
            findings.error(
                    section,
                    "the probabilities " + given.stream().map(Node::text).collect(Collectors.joining(" + "))
                            + " sum to " + Findings.show(sum)
                            + ", not 1. Change them, or leave all out to make the futures equally likely.");
        }
        // A snapshot's probabilities are read back to the last bit.
        return given.stream()
                .map(one -> one.number() / (Math.abs(sum - 1) < 1e-12 ? 1 : sum))
                .toList();
    }

    private List<Change> changes(Node future) {
        List<Change> changes = new ArrayList<>();
        flatten(future.get("set"), List.of(), changes);
        changes.stream()
                .filter(change -> FIXED.contains(change.keys.get(0)))
                .forEach(change -> findings.errors(List.of(refusal(change, change.keys.get(0)))));
        return changes;
    }

    /** Nested keys change only the values that they name, as dotted ones do. */
    private static void flatten(Node map, List<String> above, List<Change> into) {
        map.entries().forEach((key, value) -> {
            List<String> keys = Stream.concat(above.stream(), Stream.of(key.split("\\.", -1)))
                    .toList();
            if (value.is(Kind.MAP)) {
                flatten(value, keys, into);
            } else {
                into.add(new Change(keys, value, value.problem("")));
            }
        });
    }

    private Definition read(Node future, List<Change> changes) {
        Node document = root.shallowCopy();
        if (future.get("resolved").given()) {
            future.get("resolved").entries().forEach(document::put);
            Catalogue.fill(document);
        }
        changes.forEach(change ->
                Overrides.applyToCopy(document, ScenarioFormat.SCENARIO, change.keys, change.value, findings));
        findings.throwIfAnyError();
        YearReader.Year year = reader.read(document, null);
        return new Definition(version, year.scenario(), List.of(year.parameters()));
    }

    /** The default size of a proposed plant follows the demand, so all futures get the largest. */
    private static List<Definition> alike(List<Definition> each, List<Change> changes) {
        if (changes.stream()
                .anyMatch(change -> change.keys.get(0).startsWith("plant")
                        && change.path().matches(".*\\.(max_solar_mw|max_t_per_day|file|rows)|plants"))) {
            return each;
        }
        Map<String, Double> largest = new HashMap<>();
        each.forEach(future ->
                future.scenario().plants().forEach(plant -> largest.merge(plant.id(), limit(plant), Math::max)));
        return each.stream()
                .map(future -> future.withSites(
                        future.scenario().plants().stream()
                                .map(plant -> plant.source() instanceof Plant.Reformer
                                                && !future.parameters()
                                                        .get(0)
                                                        .of("plants", plant.id())
                                                        .has("capacity")
                                        ? plant
                                        : limited(plant, requireNonNull(largest.get(plant.id()))))
                                .toList(),
                        future.scenario().stations()))
                .toList();
    }

    private static double limit(Plant plant) {
        return plant.source() instanceof Plant.SolarElectrolysis solar
                ? solar.maxSolarMw()
                : plant.source() instanceof Plant.Reformer supply ? supply.maxTPerDay() : 0;
    }

    private static Plant limited(Plant plant, double limit) {
        Plant.Source source = plant.source();
        if (source instanceof Plant.SolarElectrolysis solar) {
            source = new Plant.SolarElectrolysis(
                    solar.minSolarMw(),
                    limit,
                    solar.existingSolarMw(),
                    solar.existingElectrolyserMw(),
                    solar.capacityFactors());
        } else if (source instanceof Plant.Reformer supply) {
            source = new Plant.Reformer(limit, supply.costPerKg(), supply.co2KgPerKg());
        }
        return new Plant(plant.id(), plant.name(), plant.location(), source, plant.outlets());
    }

    /** Finds the changes that reach the design, by leaving out one at a time. */
    private List<Problem> blame(List<List<Change>> changes) {
        List<Node> futures = List.copyOf(section.entries().values());
        List<Problem> blamed = new ArrayList<>();
        try {
            for (int i = 0; i < futures.size(); i++) {
                Definition whole = read(futures.get(i), changes.get(i));
                for (Change change : changes.get(i)) {
                    List<Change> others = changes.get(i).stream()
                            .filter(other -> !other.equals(change))
                            .toList();
                    List<Definition> both = alike(List.of(whole, read(futures.get(i), others)), List.of(change));
                    SharedDesign.difference(both.get(0), both.get(1))
                            .ifPresent(part -> blamed.add(refusal(change, part)));
                }
            }
        } catch (InputException changesNeedEachOther) {
            return blamed;
        }
        return blamed;
    }

    private static Problem refusal(Change change, String part) {
        return new Problem(change.at.file(), change.at.place(), "this " + refusal(part));
    }

    private static String refusal(String part) {
        return "changes " + part
                + ", which all futures share, as one design serves them. Give one value outside futures, and compare others with hyplan sweep.";
    }
}
