package org.hyplan.planner.barrier;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Mehrotra's predictor and corrector, with Gondzio's centrality correctors, from a start that need not be feasible.
 * Rows and columns are treated alike. Each has an unknown u and a slack w: x and the reduced cost c + Aᵀλ, or λ and
 * b − Ax. At the optimum every product u w is 0. All arrays are scaled, and in the order of elimination.
 */
final class InteriorPoint {
    /** Multiplications in one factorisation: some seconds. Beyond this, decomposition is the quicker. */
    private static final double MAX_WORK = 5e9;

    /** Keeps the matrix quasi-definite, relative to typical flows and prices. It damps a step, and does not move the optimum. */
    private static final double LEAST_REGULARISATION = 1e-11;

    /** It is raised in such steps while refinement cannot make a direction precise. */
    private static final double REGULARISATION_STEP = 30;

    private static final double MAX_REGULARISATION = 1e-8;
    private static final int MAX_REFINEMENTS = 2;
    private static final double HARMLESS_ERROR = 1e-8;

    /** The start, in multiples of a typical flow and a typical price. From far out, a feasible point comes early. */
    private static final double FIRST_FLOW = 100;

    private static final double FIRST_PRICE = 10;

    /** The share of the way to the boundary that a step may go. Long chains of levels punish a bolder one. */
    private static final double TO_BOUNDARY = 0.95;

    private static final int MAX_CORRECTORS = 3;

    /** A corrector aims at steps this much longer, with all products within the next factor of their target. */
    private static final double STEP_GAIN = 0.2;

    private static final double CENTRALITY = 4;

    /** The unknowns and slacks by their ids, unscaled, as a start for another form of the programme. NaN where unknown. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Iterate(double[] unknowns, double[] slacks, double meanProduct) {}

    /** A change of all unknowns and slacks, and how far the primal and the dual ones can follow it. */
    private static final class Direction {
        final double[] unknowns;
        final double[] slacks;
        /** The change that it aims at in each product. */
        final double[] aims;

        double primalStep;
        double dualStep;

        Direction(int size) {
            unknowns = new double[size];
            slacks = new double[size];
            aims = new double[size];
        }
    }

    private final StandardForm form;
    private final int size;
    private final int[] order;
    private final SparseMatrix matrix;
    private final BorderedLdl factors;
    private final boolean[] isRow;
    private final boolean[] free;
    private final double[] scales;
    private final double[] constants;
    private final double[] unknowns;
    private final double[] slacks;
    private final double[] residuals;
    private final double[] diagonal;
    private final int products;
    private Direction best;
    private Direction trial;
    /** What 1 in the scaled objective costs. */
    private double costUnit = 1;

    private double meanProduct;
    private double primalCost;
    private double dualCost;
    private double primalResidual;
    private double dualResidual;
    /** A typical price over a typical flow, at present. */
    private double priceOverFlow;

    private double regularisation = LEAST_REGULARISATION;

    private InteriorPoint(StandardForm form, int[] order, int border) {
        this.form = form;
        this.order = order;
        size = order.length;
        matrix = form.matrix().permuted(order);
        factors = new BorderedLdl(matrix, border);
        isRow = new boolean[size];
        free = new boolean[size];
        scales = new double[size];
        constants = new double[size];
        double[] unordered = form.scales();
        for (int i = 0; i < size; i++) {
            isRow[i] = order[i] >= form.columns();
            free[i] = form.free()[order[i]];
            scales[i] = unordered[order[i]];
            constants[i] = scales[i] * form.constants()[order[i]];
        }
        for (int i = 0; i < size; i++) {
            for (int at = matrix.start()[i]; at < matrix.start()[i + 1]; at++) {
                matrix.value()[at] *= scales[i] * scales[matrix.index()[at]];
            }
        }
        products =
                (int) Math.max(1, IntStream.range(0, size).filter(i -> !free[i]).count());
        unknowns = new double[size];
        slacks = new double[size];
        residuals = new double[size];
        diagonal = new double[size];
        best = new Direction(size);
        trial = new Direction(size);
    }

    /** Empty when a factorisation would take more multiplications than allowed. */
    static Optional<InteriorPoint> of(StandardForm form, @Nullable Iterate start) {
        SparseMatrix graph = form.matrix();
        boolean[] inBorder = new boolean[graph.size()];
        // An equation among sizes alone has no pivot of its own, so it must come after them.
        for (int i = 0; i < inBorder.length; i++) {
            inBorder[i] = graph.length(i) > Indexed.DENSE
                    || (i >= form.columns()
                            && form.free()[i]
                            && graph.length(i) > 0
                            && graph.indices(i).allMatch(column -> inBorder[column]));
        }
        int[] border =
                IntStream.range(0, inBorder.length).filter(i -> inBorder[i]).toArray();
        if (Math.pow(border.length, 3) > MAX_WORK) {
            return Optional.empty();
        }
        Optional<InteriorPoint> made = MinimumDegree.order(graph, inBorder, MAX_WORK)
                .map(inner -> new InteriorPoint(
                        form,
                        IntStream.concat(Arrays.stream(inner), Arrays.stream(border))
                                .toArray(),
                        border.length))
                .filter(method -> method.factors.multiplications() <= MAX_WORK);
        made.ifPresent(method -> {
            method.chooseUnits();
            if (start == null) {
                method.startCold();
            } else {
                method.startFrom(start);
            }
            method.measure();
        });
        return made;
    }

    /** Sets units in which a typical flow and a typical price are 1. */
    private void chooseUnits() {
        Arrays.setAll(diagonal, i -> isRow[i] ? (free[i] ? -1e-6 : -1) : 1);
        factors.factorise(diagonal);
        double[] flows = best.unknowns;
        // The least flows that meet the demands. Limits that leave room, which may be huge, have no say.
        Arrays.setAll(flows, i -> !isRow[i] ? 0 : free[i] ? constants[i] : Math.min(0, constants[i]));
        factors.solve(flows);
        double flow = 0;
        double cost = 0;
        int columns = Math.max(1, form.columns());
        for (int i = 0; i < size; i++) {
            flow += isRow[i] ? 0 : Math.abs(flows[i]) / columns;
            cost += isRow[i] ? 0 : Math.abs(constants[i]) / columns;
        }
        flow = flow > 0 ? flow : 1;
        cost = cost > 0 ? cost : 1;
        costUnit = flow * cost;
        for (int i = 0; i < size; i++) {
            scales[i] *= isRow[i] ? cost : flow;
            constants[i] /= isRow[i] ? flow : cost;
        }
    }

    private void startCold() {
        Arrays.setAll(unknowns, i -> free[i] ? 0 : isRow[i] ? FIRST_PRICE : FIRST_FLOW);
        Arrays.setAll(slacks, i -> free[i] ? 0 : Math.max(isRow[i] ? FIRST_FLOW : FIRST_PRICE, slackAt(i)));
        for (int i = 0; i < size; i++) {
            if (!free[i] && (isRow[i] || matrix.length(i) <= Indexed.DENSE)) {
                unknowns[i] = FIRST_FLOW * FIRST_PRICE / slacks[i];
            }
        }
    }

    private void startFrom(Iterate start) {
        double product = start.meanProduct() / costUnit;
        for (int i = 0; i < size; i++) {
            int id = form.ids()[order[i]];
            boolean known = id < start.unknowns().length
                    && (free[i] ? !Double.isNaN(start.unknowns()[id]) : start.slacks()[id] > 0);
            unknowns[i] = known ? start.unknowns()[id] / scales[i] : 0;
            slacks[i] = known && !free[i] ? start.slacks()[id] * scales[i] / costUnit : 0;
        }
        for (int i = 0; i < size; i++) {
            if (!free[i] && slacks[i] == 0) {
                slacks[i] = Math.max(Math.sqrt(product), slackAt(i));
                unknowns[i] = product / slacks[i];
            } else if (!free[i]) {
                // A row that has become a mere bound leaves its multiplier to the column.
                slacks[i] = Math.max(slacks[i], slackAt(i));
            }
        }
    }

    Iterate snapshot() {
        double[] byId = new double[Arrays.stream(form.ids()).max().orElse(0) + 1];
        Arrays.fill(byId, Double.NaN);
        Iterate now = new Iterate(byId, byId.clone(), costUnit * meanProduct);
        for (int i = 0; i < size; i++) {
            now.unknowns()[form.ids()[order[i]]] = unknowns[i] * scales[i];
            now.slacks()[form.ids()[order[i]]] = slacks[i] * costUnit / scales[i];
        }
        return now;
    }

    void iterate() {
        findDirection();
        while (!refine() && regularisation < MAX_REGULARISATION) {
            regularisation *= REGULARISATION_STEP;
            findDirection();
        }
        double primalStep = Math.min(1, TO_BOUNDARY * best.primalStep);
        double dualStep = Math.min(1, TO_BOUNDARY * best.dualStep);
        for (int i = 0; i < size; i++) {
            unknowns[i] += (isRow[i] ? dualStep : primalStep) * best.unknowns[i];
            slacks[i] += (isRow[i] ? primalStep : dualStep) * best.slacks[i];
        }
        regularisation = Math.max(LEAST_REGULARISATION, regularisation / 2);
        measure();
    }

    private void findDirection() {
        for (int i = 0; i < size; i++) {
            double entry = regularisation * (isRow[i] ? 1 / priceOverFlow : priceOverFlow)
                    + (free[i] ? 0 : slacks[i] / unknowns[i]);
            diagonal[i] = isRow[i] ? -entry : entry;
            best.aims[i] = -unknowns[i] * slacks[i];
        }
        factors.factorise(diagonal);
        solve(best);
        double reached = 0;
        for (int i = 0; i < size; i++) {
            reached += productAfter(best, i, Math.min(1, best.primalStep), Math.min(1, best.dualStep));
        }
        double target = meanProduct * Math.min(1, Math.pow(reached / products / meanProduct, 2));
        for (int i = 0; i < size; i++) {
            best.aims[i] += target - best.unknowns[i] * best.slacks[i];
        }
        solve(best);
        int correctors = 0;
        while (correctors < MAX_CORRECTORS && Math.min(best.primalStep, best.dualStep) < 0.9 && correct(target)) {
            correctors++;
        }
    }

    /** Corrects the direction for the rounding in the factors. Returns whether it then does the residuals no harm. */
    private boolean refine() {
        double[] errors = trial.unknowns;
        for (int round = 0; ; round++) {
            boolean precise = true;
            for (int i = 0; i < size; i++) {
                double right = rightHandSide(best, i);
                errors[i] = right - matrix.dot(i, best.unknowns) - diagonal[i] * best.unknowns[i];
                precise &= Math.abs(errors[i])
                        <= (1 + Math.abs(constants[i]))
                                * (HARMLESS_ERROR + (isRow[i] ? primalResidual : dualResidual) / 10);
            }
            if (precise || round == MAX_REFINEMENTS) {
                return precise;
            }
            factors.solve(errors);
            Arrays.setAll(best.unknowns, i -> best.unknowns[i] + errors[i]);
            complete(best);
        }
    }

    /** Pulls the products that would block a longer step towards the target. Returns whether that helped. */
    private boolean correct(double target) {
        double primalStep = Math.min(1, best.primalStep + STEP_GAIN);
        double dualStep = Math.min(1, best.dualStep + STEP_GAIN);
        double low = target / CENTRALITY;
        double high = target * CENTRALITY;
        for (int i = 0; i < size; i++) {
            double product = productAfter(best, i, primalStep, dualStep);
            trial.aims[i] = best.aims[i]
                    + (product < low ? low - product : product > high ? Math.max(-high, high - product) : 0);
        }
        solve(trial);
        if (!(trial.primalStep + trial.dualStep > 1.01 * (best.primalStep + best.dualStep))) {
            return false;
        }
        Direction former = best;
        best = trial;
        trial = former;
        return true;
    }

    private double productAfter(Direction direction, int i, double primalStep, double dualStep) {
        return (unknowns[i] + (isRow[i] ? dualStep : primalStep) * direction.unknowns[i])
                * (slacks[i] + (isRow[i] ? primalStep : dualStep) * direction.slacks[i]);
    }

    /** Newton's step towards the direction's aims, and towards no residuals. */
    private void solve(Direction direction) {
        for (int i = 0; i < size; i++) {
            direction.unknowns[i] = rightHandSide(direction, i);
        }
        factors.solve(direction.unknowns);
        complete(direction);
    }

    private double rightHandSide(Direction direction, int i) {
        double right = (free[i] ? 0 : direction.aims[i] / unknowns[i]) - residuals[i];
        return isRow[i] ? -right : right;
    }

    /** Finds the slacks' changes, and the longest steps. */
    private void complete(Direction direction) {
        double[] change = direction.unknowns;
        double primalStep = 1 / TO_BOUNDARY;
        double dualStep = 1 / TO_BOUNDARY;
        for (int i = 0; i < size; i++) {
            if (free[i]) {
                continue;
            }
            double ofSlack = (direction.aims[i] - slacks[i] * change[i]) / unknowns[i];
            direction.slacks[i] = ofSlack;
            if (isRow[i]) {
                dualStep = shortened(dualStep, unknowns[i], change[i]);
                primalStep = shortened(primalStep, slacks[i], ofSlack);
            } else {
                primalStep = shortened(primalStep, unknowns[i], change[i]);
                dualStep = shortened(dualStep, slacks[i], ofSlack);
            }
        }
        direction.primalStep = primalStep;
        direction.dualStep = dualStep;
    }

    private static double shortened(double step, double value, double change) {
        return value + step * change < 0 ? -value / change : step;
    }

    private double slackAt(int i) {
        return isRow[i] ? constants[i] - matrix.dot(i, unknowns) : constants[i] + matrix.dot(i, unknowns);
    }

    private void measure() {
        double sum = 0;
        double primal = 0;
        double dual = 0;
        double flows = Double.MIN_NORMAL;
        double prices = Double.MIN_NORMAL;
        primalResidual = 0;
        dualResidual = 0;
        for (int i = 0; i < size; i++) {
            residuals[i] = slackAt(i) - slacks[i];
            sum += unknowns[i] * slacks[i];
            double relative = Math.abs(residuals[i]) / (1 + Math.abs(constants[i]));
            if (isRow[i]) {
                prices += Math.abs(unknowns[i]);
                dual -= constants[i] * unknowns[i];
                primalResidual = relative > primalResidual ? relative : primalResidual;
            } else {
                flows += Math.abs(unknowns[i]);
                primal += constants[i] * unknowns[i];
                dualResidual = relative > dualResidual ? relative : dualResidual;
            }
        }
        priceOverFlow = Math.max(1e-12, Math.min(1e12, prices / flows));
        meanProduct = sum / products;
        primalCost = form.offset() + costUnit * primal;
        dualCost = form.offset() + costUnit * dual;
    }

    /** In the order and the units of the standard form. */
    double[] unknowns() {
        double[] unscaled = new double[size];
        for (int i = 0; i < size; i++) {
            unscaled[order[i]] = scales[i] * unknowns[i];
        }
        return unscaled;
    }

    double primalCost() {
        return primalCost;
    }

    /** A bound only where there is no dual residual. */
    double dualCost() {
        return dualCost;
    }

    /** The sum of all products, as a cost. */
    double complementarity() {
        return costUnit * meanProduct * products;
    }

    double primalResidual() {
        return primalResidual;
    }

    double dualResidual() {
        return dualResidual;
    }
}
