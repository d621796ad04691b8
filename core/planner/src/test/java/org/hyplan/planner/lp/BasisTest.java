package org.hyplan.planner.lp;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class BasisTest {
    private static final int AT_LOWER = 0;
    private static final int BASIC = 1;
    private static final int AT_UPPER = 2;

    /** 3 t come from the cheap source, which is full, and 2 t from the middling one. The dear one is idle. */
    private final Basis basis = solved();

    @Test
    void findsItsColumnsByNameInAnotherProgramme() {
        assertThat(basis.columnStatus(columns("dear.t0", "new.t0", "middling.t0", "cheap.t0")))
                .containsExactly(AT_LOWER, AT_LOWER, BASIC, AT_UPPER);
    }

    @Test
    void lendsOneSlotToOthers() {
        LinearProgram finer = columns("cheap.t1", "middling.t12");

        assertThat(basis.columnStatus(finer)).containsExactly(AT_LOWER, AT_LOWER);
        assertThat(basis.withSlots(slot -> 0).columnStatus(finer)).containsExactly(AT_UPPER, BASIC);
    }

    private static LinearProgram columns(String... names) {
        LinearProgram program = new LinearProgram();
        Stream.of(names).forEach(name -> program.variable(name, 0, 3));
        return program;
    }

    private static Basis solved() {
        LinearProgram program = new LinearProgram();
        Sum supply = new Sum();
        int price = 1;
        for (String source : List.of("cheap.t0", "middling.t0", "dear.t0")) {
            Variable tonnes = program.variable(source, 0, 3);
            supply.add(tonnes);
            program.objective().add(tonnes, price++);
        }
        program.equal("demand.t0", supply, Linear.constant(5));
        try (LpSolver solver = new LpSolver(program, Deadline.never())) {
            assertThat(solver.solve().objective()).isEqualTo(7);
            return solver.basis();
        }
    }
}
