package org.hyplan.planner.barrier;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.hyplan.planner.lp.LinearProgram;
import org.hyplan.planner.lp.Sum;
import org.hyplan.planner.lp.Variable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BorderedLdlTest {
    private static final int COLUMNS = 300;

    @ParameterizedTest
    @ValueSource(ints = {0, 3, 30})
    void inTheOrderOfMinimumDegreeItFindsAKnownSolution(int border) {
        Random random = new Random(border);
        LinearProgram program = new LinearProgram();
        IntStream.range(0, COLUMNS).forEach(column -> program.variable("", 0, 1));
        for (int row = 0; row < 200; row++) {
            Sum terms = new Sum().add(new Variable(random.nextInt(border + 1)), 1);
            random.ints(3, 0, 20 + row).forEach(column -> terms.add(new Variable(column), random.nextGaussian()));
            program.atMost("", terms, new Sum());
        }
        SparseMatrix graph = SparseMatrix.of(program.rows()).augmented(COLUMNS);
        boolean[] inBorder = new boolean[graph.size()];
        Arrays.fill(inBorder, 0, border, true);
        int[] order = IntStream.concat(
                        Arrays.stream(MinimumDegree.order(graph, inBorder, 1e9).orElseThrow()),
                        IntStream.range(0, border))
                .toArray();
        SparseMatrix matrix = graph.permuted(order);
        double[] diagonal = Arrays.stream(order)
                .mapToDouble(i -> (i < COLUMNS ? 1 : -1) * random.nextDouble(0.01, 10))
                .toArray();
        double[] known = random.doubles(order.length).toArray();
        double[] vector = IntStream.range(0, order.length)
                .mapToDouble(i -> matrix.dot(i, known) + diagonal[i] * known[i])
                .toArray();

        BorderedLdl factors = new BorderedLdl(matrix, border);
        factors.factorise(diagonal);
        factors.solve(vector);

        assertThat(order).doesNotHaveDuplicates().hasSize(graph.size());
        assertThat(vector).containsExactly(known, within(1e-9));
    }
}
