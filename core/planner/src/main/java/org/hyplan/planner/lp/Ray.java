package org.hyplan.planner.lp;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A direction in which a programme's solutions can move for ever while their cost falls. */
public final class Ray {
    /** Users write this for "no limit", and no solver is precise at a plan that grows so far. */
    public static final double NO_LIMIT = 1e9;

    /** What is left of it, less what exists. */
    private static final double NEARLY_NO_LIMIT = 0.999 * NO_LIMIT;

    private static final double NEGLIGIBLE = 1e-9;

    private final Solution direction;
    private final double[] costs;

    private Ray(Solution direction, double[] costs) {
        this.direction = direction;
        this.costs = costs;
    }

    /** Empty when there is none, or time ran out. With one, the programme is either unbounded or infeasible. */
    public static Optional<Ray> of(LinearProgram program, Deadline deadline) {
        double[] costs = program.costs();
        LinearProgram cone = new LinearProgram();
        boolean mayEarn = false;
        for (int i = 0; i < costs.length; i++) {
            LinearProgram.Column column = program.columns().get(i);
            double lower = Double.isFinite(column.lower()) ? 0 : -1;
            double upper = column.upper() < NEARLY_NO_LIMIT ? 0 : 1;
            cone.objective().add(cone.variable("", lower, upper), lower == upper ? 0 : costs[i]);
            mayEarn |= costs[i] * upper < 0 || costs[i] * lower < 0;
        }
        if (!mayEarn) {
            return Optional.empty();
        }
        for (LinearProgram.Row row : program.rows()) {
            if (row.upper < NEARLY_NO_LIMIT && !BigM.opensTo(program, row, NO_LIMIT)) {
                cone.addLike(row, row.terms(), 0);
            } else if (row.lower == row.upper) {
                cone.atMost("", new Sum(), row.terms());
            }
        }
        Solution best = LpSolver.solve(cone, deadline);
        return best.found()
                        && best.objective()
                                < -NEGLIGIBLE
                                        * IntStream.range(0, costs.length)
                                                .mapToDouble(i -> Math.abs(costs[i] * best.value(i)))
                                                .sum()
                ? Optional.of(new Ray(best, costs))
                : Optional.empty();
    }

    public boolean moves(List<Variable> variables) {
        return variables.stream().anyMatch(variable -> variable.valueIn(direction) > NEGLIGIBLE);
    }

    public boolean earnsBy(List<Variable> variables) {
        return variables.stream()
                        .mapToDouble(variable -> costs[variable.index()] * variable.valueIn(direction))
                        .sum()
                < 0;
    }
}
