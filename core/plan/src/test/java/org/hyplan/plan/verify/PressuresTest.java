package org.hyplan.plan.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.hyplan.component.FlowLaw;
import org.hyplan.component.Hydraulics;
import org.hyplan.scenario.Series;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PressuresTest {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final double ATMOSPHERE_BAR = 1.01325;

    /** The outlet pressures are from an independent calculation; 0 where the flow does not arrive. */
    @ParameterizedTest
    @CsvSource({
        "1.2, 20, 52.5, 99.77",
        "50, 100, 52.5, 0",
        "50, 100, 102.3, 40.39",
        "50, 100, 154.1, 94.33",
        "100, 400, 154.1, 0",
        "100, 400, 202.7, 76.44",
        "100, 400, 387.4, 99.12",
        "500, 300, 304.9, 37.12",
        "500, 300, 387.4, 85.82"
    })
    void hydrogenFromAHundredBar(double tPerDay, double km, double mm, double outletBar) {
        assertThat(last(line(0, 1, km, mm, 0, tPerDay)).outletBar()).isCloseTo(outletBar, within(0.011));
    }

    @Test
    void lossesAddUpAlongAPathWhicheverWayItsEdgesPoint() {
        assertThat(last(line(0, 1, 150, 202.7, 0, 100), line(2, 1, 250, 202.7, 0, -100))
                        .outletBar())
                .isCloseTo(76.44, within(0.02));
    }

    @Test
    void aBoosterRestoresThePressureHalfway() {
        assertThat(last(line(0, 1, 800, 202.7, 1, 100)).outletBar()).isCloseTo(76.44, within(0.011));
    }

    @Test
    void twinPipesEachCarryHalf() {
        double area = areaM2(202.7);
        assertThat(last(new Pressures.Line(0, "", 0, 1, 400, List.of(area, area), 0, Series.of(200)))
                        .outletBar())
                .isCloseTo(76.44, within(0.011));
    }

    @Test
    void aCircleOfFlowsIsFound() {
        assertThat(new Pressures(Hydraulics.builtIn(), List.of(line(0, 1, 1, 100, 0, 1), line(1, 0, 1, 100, 0, 1)), 1)
                        .circulates())
                .isTrue();
    }

    /**
     * STANET's pressures for natural gas, pipe by pipe, at the speeds that it gives. The law has no fittings, so their
     * loss is added here. The three other cases lose too little for their four decimals, and one of them has hills.
     */
    @ParameterizedTest
    @CsvSource({"pipe_1, 1", "pipe_2, 1", "two_pipes, 2", "t_cross1, 3", "parallel, 7", "H_net, 5"})
    void agreesWithACommercialSimulator(String name, int pipes) throws IOException {
        JsonNode net = inner(JSON.readTree(shared(name + "_PC.json").toFile()));
        List<Map<String, Double>> junctions = rows(net, "junction");
        Map<Double, Double> arrivingKgPerS = new HashMap<>();

        assertThat(rows(net, "pipe")).hasSize(pipes).allSatisfy(pipe -> {
            FlowLaw law = law(net, pipe.get("k_mm"));
            double speed = pipe.get("v_stanet");
            double[] ends = Stream.of("from_junction", "to_junction")
                    .mapToDouble(end -> ATMOSPHERE_BAR
                            + junctions.get(pipe.get(end).intValue()).get("p_stanet"))
                    .sorted()
                    .toArray();
            double area = areaM2(1000 * pipe.get("diameter_m"));
            double meanBar = 2.0 / 3 * (ends[0] + ends[1] - ends[0] * ends[1] / (ends[0] + ends[1]));
            double flux = law.kgPerM3(meanBar) * Math.abs(speed);
            double fittings = pipe.get("loss_coefficient") * flux * flux * law.gasJPerKg() / 1e10;
            double friction = pipe.get("length_km")
                    * law.friction(List.of(area), 86.4 * flux * area).barSquaredPerKm();
            double loss = ends[1] - ends[0];
            arrivingKgPerS.merge(pipe.get("to_junction"), Math.copySign(flux * area, speed), Double::sum);
            assertThat(ends[1] - Pressures.outletBar(law, ends[1], friction + fittings))
                    .isCloseTo(loss, within(1e-4 * loss + 1.5e-4));
        });
        // The speeds add up to the stated demands only if the density is right.
        assertThat(rows(net, "sink"))
                .isNotEmpty()
                .allSatisfy(sink -> assertThat(arrivingKgPerS.get(sink.get("junction")))
                        .isCloseTo(sink.get("mdot_kg_per_s"), withinPercentage(0.5)));
    }

    /** NIST's tables, between their rows on either side of 15 °C. */
    @Test
    void hydrogenHasItsPublishedProperties() throws IOException {
        FlowLaw law = FlowLaw.hydrogen(0);

        assertThat(law.kgPerM3(1)).isCloseTo(atFifteenDegrees("hydrogen_density.txt"), withinPercentage(0.05));
        assertThat(law.viscosityPaS()).isCloseTo(atFifteenDegrees("hydrogen_viscosity.txt"), withinPercentage(0.5));
        assertThat(law.zPerBar())
                .isCloseTo(atFifteenDegrees("hydrogen_der_compressibility.txt"), withinPercentage(0.5));
    }

    private static double atFifteenDegrees(String table) throws IOException {
        TreeMap<Double, Double> byKelvin = new TreeMap<>();
        Files.readAllLines(shared(table)).stream()
                .map(row -> row.replace("#", "").strip().split(" ", -1))
                .filter(cells -> cells[0].matches("\\d+\\.15"))
                .forEach(cells -> byKelvin.put(Double.valueOf(cells[0]), Double.valueOf(cells[1])));
        Map.Entry<Double, Double> below = byKelvin.floorEntry(288.15);
        Map.Entry<Double, Double> above = byKelvin.higherEntry(288.15);
        return below.getValue()
                + (above.getValue() - below.getValue()) * (288.15 - below.getKey()) / (above.getKey() - below.getKey());
    }

    private static FlowLaw law(JsonNode net, double roughnessMm) throws IOException {
        JsonNode fluid = inner(net.get("fluid")).get("all_properties");
        return new FlowLaw(
                roughnessMm / 1000,
                inner(fluid.get("viscosity")).get("value").asDouble(),
                inner(fluid.get("compressibility")).path("slope").asDouble(0),
                1e5
                        * ATMOSPHERE_BAR
                        / inner(fluid.get("density")).get("value").asDouble()
                        * rows(net, "junction").get(0).get("tfluid_k")
                        / 273.15);
    }

    private static Path shared(String name) {
        Path file = Path.of(System.getProperty("hyplan.root"), "../shared/data/gas-flow", name);
        assumeTrue(Files.exists(file), "The simulator's cases are not there");
        return file;
    }

    private static JsonNode inner(JsonNode wrapped) throws IOException {
        JsonNode object = wrapped.get("_object");
        return object.isTextual() ? JSON.readTree(object.asText()) : object;
    }

    private static List<Map<String, Double>> rows(JsonNode net, String name) throws IOException {
        JsonNode table = inner(net.get(name));
        List<Map<String, Double>> rows = new ArrayList<>();
        for (JsonNode cells : table.get("data")) {
            Map<String, Double> row = new HashMap<>();
            for (int i = 0; i < cells.size(); i++) {
                row.put(table.get("columns").get(i).asText(), cells.get(i).asDouble());
            }
            rows.add(row);
        }
        return rows;
    }

    private static Pressures.Duty last(Pressures.Line... lines) {
        return new Pressures(Hydraulics.builtIn(), List.of(lines), 1).of(lines[lines.length - 1]);
    }

    private static Pressures.Line line(int from, int to, double km, double mm, int boosters, double tPerDay) {
        return new Pressures.Line(from, "", from, to, km, List.of(areaM2(mm)), boosters, Series.of(tPerDay));
    }

    private static double areaM2(double mm) {
        return Math.PI * mm * mm / 4e6;
    }
}
