package org.hyplan.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Scanner;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import org.hyplan.plan.Outcome;
import org.hyplan.plan.Status;
import org.hyplan.scenario.Scenario;
import org.hyplan.scenario.file.ScenarioReader;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The published optima of Beasley's OR-Library, for capacitated facility location. They lie beside the repository, and the
 * tests are skipped without them. A unit of demand is a tonne a year, and a unit of cost is 1,000 a year.
 */
class FacilityLocationTest {
    private static final Path DATA = SystemCase.ROOT.resolve("../shared/data/facility-location");

    /** The published costs break the triangle inequality a little, and trucks would take such short cuts on shorter roads. */
    private static final double ADDED_KM = 2;

    private record Facility(double tPerYear, double fixedCost) {}

    /** @param costs of serving all its demand, by facility */
    private record Customer(double tPerYear, List<Double> costs) {}

    private final List<Facility> facilities = new ArrayList<>();
    private final List<Customer> customers = new ArrayList<>();

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {"cap41", "cap44", "cap71", "cap74", "cap81", "cap111", "cap114", "cap124", "cap131", "cap134"})
    void asAnEnergySystem(String name) throws IOException {
        double optimum = load(name);
        ObjectNode root = base();
        for (int i = 0; i < facilities.size(); i++) {
            root.withArray("nodes").addObject().put("id", "f" + i);
            root.withArray("units")
                    .addObject()
                    .put("id", "u" + i)
                    .put("node", "f" + i)
                    .put("makes", "hydrogen")
                    .put("max_t_per_day", facilities.get(i).tPerYear() / 365)
                    .put("capex_if_built", 1000 * facilities.get(i).fixedCost())
                    .put("life_years", 1);
        }
        for (int j = 0; j < customers.size(); j++) {
            Customer customer = customers.get(j);
            root.withArray("nodes").addObject().put("id", "c" + j).put("demand_t_per_year", customer.tPerYear());
            for (int i = 0; i < facilities.size(); i++) {
                root.withArray("links")
                        .addObject()
                        .put("id", i + "-" + j)
                        .put("from", "f" + i)
                        .put("to", "c" + j)
                        .put("carries", "hydrogen")
                        .put("one_way", true)
                        .put("existing_t_per_day", customer.tPerYear())
                        .put("cost_per_kg", customer.costs().get(i) / customer.tPerYear());
            }
        }
        assertProves(ScenarioReader.read(write(root)).scenario(), 1000 * optimum);
    }

    @ParameterizedTest
    @ValueSource(strings = {"cap41", "cap44", "cap71", "cap74", "cap81", "cap131"})
    void asPlantsAndTrucks(String name) throws IOException {
        double optimum = load(name);
        ObjectNode root = base();
        for (int i = 0; i < facilities.size(); i++) {
            double tPerDay = facilities.get(i).tPerYear() / 365;
            root.withArray("plants")
                    .addObject()
                    .put("id", "f" + i)
                    .put("type", "reformer")
                    .put("max_t_per_day", tPerDay)
                    .put("existing_conditioning_t_per_day", facilities.get(i).fixedCost() == 0 ? tPerDay : 0);
        }
        for (int j = 0; j < customers.size(); j++) {
            Customer customer = customers.get(j);
            root.withArray("stations").addObject().put("id", "c" + j).put("demand_t_per_year", customer.tPerYear());
            for (int i = 0; i < facilities.size(); i++) {
                root.withArray("links")
                        .addObject()
                        .put("from", "f" + i)
                        .put("to", "c" + j)
                        .put("length_km", ADDED_KM + customer.costs().get(i) / customer.tPerYear());
            }
        }
        Scenario scenario = Tiny.by("gas_truck")
                .set(
                        "time=" + root.get("time"),
                        "plants=" + root.get("plants"),
                        "stations=" + root.get("stations"),
                        "roads={links: " + root.get("links") + "}",
                        "technology.driving.cost_per_km=500",
                        "modes.gas_truck.conditioning.max_t_per_day="
                                + facilities.stream()
                                                .mapToDouble(Facility::tPerYear)
                                                .max()
                                                .orElseThrow()
                                        / 365,
                        "modes.gas_truck.conditioning.capex_if_built="
                                + 1000
                                        * facilities.stream()
                                                .mapToDouble(Facility::fixedCost)
                                                .max()
                                                .orElseThrow())
                .scenario();
        assertProves(scenario, 1000 * (optimum + ADDED_KM * scenario.demandTPerYear()));
    }

    /** Returns the published optimum. */
    private double load(String name) throws IOException {
        assumeTrue(Files.exists(DATA), () -> "No data at " + DATA);
        try (Scanner words = new Scanner(Files.readString(DATA.resolve(name + ".txt")))) {
            DoubleSupplier number = () -> Double.parseDouble(words.next());
            int facilityCount = (int) number.getAsDouble();
            int customerCount = (int) number.getAsDouble();
            while (facilities.size() < facilityCount) {
                facilities.add(new Facility(number.getAsDouble(), number.getAsDouble()));
            }
            while (customers.size() < customerCount) {
                customers.add(new Customer(
                        number.getAsDouble(),
                        DoubleStream.generate(number)
                                .limit(facilityCount)
                                .boxed()
                                .toList()));
            }
        }
        return Files.readAllLines(DATA.resolve("optima.txt")).stream()
                .map(line -> line.split("\\s+", -1))
                .filter(row -> row[0].equals(name))
                .mapToDouble(row -> Double.parseDouble(row[1]))
                .findFirst()
                .orElseThrow();
    }

    private static ObjectNode base() {
        ObjectNode root =
                new ObjectMapper().createObjectNode().put("version", 1).put("discount_rate", 0);
        root.putObject("time").put("days_per_step", 365);
        return root;
    }

    private Path write(ObjectNode root) throws IOException {
        return Files.writeString(folder.resolve("scenario.json"), root.toString());
    }

    private static void assertProves(Scenario scenario, double perYear) {
        Outcome outcome = Enclosure.solve(scenario, Method.FAST, 0);
        assertThat(outcome.status()).isEqualTo(Status.SOLVED);
        assertThat(outcome.last().costPerYear()).isCloseTo(perYear, withinPercentage(1e-4));
        assertThat(outcome.last().lowerBoundPerYear()).isCloseTo(perYear, withinPercentage(1e-4));
    }
}
