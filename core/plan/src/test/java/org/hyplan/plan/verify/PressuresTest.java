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
import org.hyplan.component.FlowLaw;
import org.hyplan.component.Hydraulics;
import org.hyplan.scenario.Series;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PressuresTest {
    private static final ObjectMapper JSON = new ObjectMapper();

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

    /** STANET's pressures, for natural gas. */
    @Test
    void agreesWithACommercialSimulator() throws IOException {
        Path file = Path.of(System.getProperty("hyplan.root"), "../shared/data/gas-flow/pipe_1_PC.json");
        assumeTrue(Files.exists(file), "The simulator's cases are not there");
        JsonNode net = inner(JSON.readTree(file.toFile()));
        JsonNode fluid = inner(net.get("fluid")).get("all_properties");
        Map<String, Double> pipe = rows(net, "pipe").get(0);
        List<Map<String, Double>> ends = rows(net, "junction");
        double atmosphere = 1.01325;
        FlowLaw law = new FlowLaw(
                pipe.get("k_mm") / 1000,
                inner(fluid.get("viscosity")).get("value").asDouble(),
                0,
                1e5
                        * atmosphere
                        / inner(fluid.get("density")).get("value").asDouble()
                        * ends.get(0).get("tfluid_k")
                        / 273.15);
        double inlet =
                atmosphere + Math.max(ends.get(0).get("p_stanet"), ends.get(1).get("p_stanet"));
        double outlet =
                atmosphere + Math.min(ends.get(0).get("p_stanet"), ends.get(1).get("p_stanet"));
        double perKm = law.friction(
                        List.of(areaM2(1000 * pipe.get("diameter_m"))),
                        86.4 * rows(net, "sink").get(0).get("mdot_kg_per_s"))
                .barSquaredPerKm();
        assertThat(inlet - Pressures.outletBar(law, inlet, perKm * pipe.get("length_km")))
                .isCloseTo(inlet - outlet, withinPercentage(1));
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
