package org.hyplan.plan.folder;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.csv.CSVParser;
import org.hyplan.plan.Progress;
import org.hyplan.plan.cost.PerKg;
import org.hyplan.scenario.Scenario;

/** The table of plan against bound over the time of the search. */
final class Convergence {
    private Convergence() {}

    static Table table(List<Progress> history, Scenario scenario) {
        return new Table(
                FileNames.CONVERGENCE,
                "seconds,cost_per_year,lower_bound_per_year,cost_per_kg,lower_bound_per_kg,gap",
                () -> history.stream()
                        .map(state -> Table.row(
                                Math.round(state.seconds() * 1000) / 1000.0,
                                state.costPerYear(),
                                state.lowerBoundPerYear(),
                                PerKg.of(state.costPerYear(), scenario),
                                PerKg.of(state.lowerBoundPerYear(), scenario),
                                state.gap())));
    }

    /** For the chart alone, so a file that is missing or damaged gives none. */
    static List<Progress> read(Path file) {
        try (CSVParser parser = Table.parse(file)) {
            return parser.stream()
                    .skip(1)
                    .map(row -> new Progress(
                            Double.parseDouble(row.get(0)),
                            row.get(1).isEmpty() ? Double.POSITIVE_INFINITY : Double.parseDouble(row.get(1)),
                            row.get(2).isEmpty() ? Double.NEGATIVE_INFINITY : Double.parseDouble(row.get(2))))
                    .toList();
        } catch (IOException | UncheckedIOException | NumberFormatException | ArrayIndexOutOfBoundsException e) {
            return List.of();
        }
    }

    /** The history cannot be recomputed, but it has to end where the summary does. */
    static boolean endsAt(Path file, Progress end) throws IOException {
        try (CSVParser parser = Table.parse(file)) {
            return parser.stream()
                    .reduce((earlier, later) -> later)
                    .filter(last -> last.size() > 2
                            && Table.agrees(end.costPerYear(), last.get(1))
                            && Table.agrees(end.lowerBoundPerYear(), last.get(2)))
                    .isPresent();
        } catch (UncheckedIOException e) {
            return false;
        }
    }
}
