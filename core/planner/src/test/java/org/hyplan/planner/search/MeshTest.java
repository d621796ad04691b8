package org.hyplan.planner.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.hyplan.api.Study;
import org.hyplan.compiler.Compiler;
import org.hyplan.planner.context.Blueprint;
import org.hyplan.planner.context.Choices;
import org.hyplan.planner.context.Resolution;
import org.hyplan.planner.context.Zoning;
import org.hyplan.planner.geography.CorridorSketch;
import org.hyplan.planner.geography.Geography;
import org.hyplan.planner.lp.Deadline;
import org.hyplan.planner.lp.HighsMilpSolver;
import org.hyplan.planner.lp.LpSolver;
import org.hyplan.planner.lp.MilpSolver;
import org.hyplan.planner.model.Model;
import org.hyplan.planner.pipe.CorridorForest;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What only large regions get, on grids of corridors that are small enough for the plain formulation. */
class MeshTest {
    private static final int SIDE = 4;

    @TempDir
    Path folder;

    static LongStream seeds() {
        return LongStream.range(0, Long.getLong("hyplan.seeds", 12) / 3);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aSketchAndAProofTreeBoundThePlainOptimum(long seed) throws IOException {
        Geography real = grid(seed);
        double optimum = optimum(real, Blueprint.Form.PLAIN);
        Model model = model(real, Blueprint.Form.TIGHT);
        List<Double> bounds = new ArrayList<>();
        try (LpSolver solver = new LpSolver(model.program(), Deadline.never())) {
            ProofTree tree = new ProofTree(solver, model, solver.solveAsItStands());
            assertThat(tree.grow(Double.POSITIVE_INFINITY, 100_000, Deadline.never(), bounds::add))
                    .isTrue();
            assertThat(tree.lowest().objective()).isCloseTo(optimum, withinPercentage(1e-4));
        }
        assertThat(bounds).isSorted().allMatch(bound -> bound <= optimum * (1 + 1e-6));

        Set<Integer> offTree = CorridorForest.cuts(real.year(0).corridors().segments());
        Geography sketch = real.sketched(offTree, 0.01 * optimum, new CorridorSketch.Detail(0, Integer.MAX_VALUE));
        assertThat(sketch.year(0).corridors().sketch().orElseThrow().segments())
                .hasSizeLessThan(real.year(0).corridors().segments().size());
        double sketched = optimum(sketch, Blueprint.Form.TIGHT);
        assertThat(sketched).isBetween(0.97 * optimum, (1 + 1e-6) * optimum);

        Geography withoutFlows = real.sketched(offTree, 0.01 * optimum, new CorridorSketch.Detail(0, 0));
        assertThat(model(withoutFlows, Blueprint.Form.TIGHT).program().columnCount())
                .isLessThanOrEqualTo(
                        model(sketch, Blueprint.Form.TIGHT).program().columnCount());
        assertThat(optimum(withoutFlows, Blueprint.Form.TIGHT)).isBetween(0.5 * optimum, (1 + 1e-6) * sketched);
    }

    private static double optimum(Geography geography, Blueprint.Form form) {
        return new HighsMilpSolver()
                .solve(model(geography, form).program(), MilpSolver.Target.gap(0), Deadline.never(), bound -> {})
                .objective();
    }

    private static Model model(Geography geography, Blueprint.Form form) {
        return Model.build(new Blueprint(geography, form, Resolution.exact(1), Choices.OPEN, Zoning.NONE));
    }

    /** The cheap plant is too small for all, and a third of the links are short. Odd seeds have standard sizes. */
    private Geography grid(long seed) throws IOException {
        Random random = new Random(new Random(seed).nextLong());
        List<String> links = new ArrayList<>();
        for (int node = 0; node < SIDE * SIDE; node++) {
            for (int next : new int[] {(node + 1) % SIDE == 0 ? SIDE * SIDE : node + 1, node + SIDE}) {
                if (next < SIDE * SIDE) {
                    links.add("{from: n" + node + ", to: n" + next + ", length_km: "
                            + (random.nextInt(3) == 0 ? 1 : 10 + random.nextInt(40)) + "}");
                }
            }
        }
        List<Integer> sites =
                new ArrayList<>(IntStream.range(0, SIDE * SIDE).boxed().toList());
        Collections.shuffle(sites, random);
        Path file = Files.writeString(
                folder.resolve("scenario.yaml"),
                String.join(
                        "\n",
                        "version: " + (1 + seed % 2),
                        "time: {steps: 1, days_per_step: 365}",
                        "hubs: none",
                        "modes: {gas_truck: {truck: {payload_t: 0.3}}}",
                        "plants: [{id: n" + sites.get(0) + ", type: import, max_t_per_day: 9, cost_per_kg: 1}, {id: n"
                                + sites.get(1) + ", type: import, max_t_per_day: 99, cost_per_kg: 2}]",
                        "stations: "
                                + sites.subList(2, 7).stream()
                                        .map(site -> "{id: n" + site + ", demand_t_per_day: " + (1 + random.nextInt(12))
                                                + "}")
                                        .toList(),
                        "roads: {links: " + links + "}",
                        "corridors: {reduction: full, links: " + links + "}"));
        return new Geography(Compiler.compile(Study.read(file).reading().definition()));
    }
}
