package org.hyplan.scenario.document;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.hyplan.input.InputException;
import org.hyplan.input.Problem;

/** Collects errors and warnings, so that a user sees them all at once. */
public final class Findings {
    /** One fault in a column repeats in each of its rows, and must not bury the other files' faults. */
    private static final int MOST_PER_FILE = 50;

    private final Set<Problem> errors = new LinkedHashSet<>();
    private final Set<Problem> warnings = new LinkedHashSet<>();

    private final Map<String, String> readings = new LinkedHashMap<>();
    private boolean incomplete;
    private boolean lostDestination;

    public void error(Node at, String message) {
        errors.add(at.problem(message));
    }

    /** Reports the value and keeps it from causing further errors. */
    public void reject(Node at, String message) {
        error(at, message);
        at.invalidate();
    }

    public void errors(Collection<Problem> problems) {
        errors.addAll(problems);
    }

    public void warn(Node at, String message) {
        warnings.add(at.problem(message));
    }

    public void warn(Problem problem) {
        warnings.add(problem);
    }

    /** Notes how something was read, for those who ask. */
    public void describe(String what, String how) {
        readings.putIfAbsent(what, how);
    }

    public Map<String, String> readings() {
        return readings;
    }

    public void warnings(Collection<Problem> problems) {
        warnings.addAll(problems);
    }

    public Node require(Node node) {
        if (!node.given()) {
            error(node, "this value is missing.");
        }
        return node;
    }

    /** Notes that an error has cost a site, link or mode, so that checks of the whole would only echo it. */
    public void markIncomplete() {
        incomplete = true;
    }

    /** Reads stations or hubs. Losing one of them takes no way from the others, so it leaves the whole checkable. */
    public <T> T readingDestinations(Supplier<T> reader) {
        boolean before = incomplete;
        incomplete = false;
        T read = reader.get();
        lostDestination |= incomplete;
        incomplete = before;
        return read;
    }

    public boolean lostDestination() {
        return lostDestination;
    }

    public boolean isIncomplete() {
        return incomplete;
    }

    public int errorCount() {
        return errors.size();
    }

    public void throwIfAnyError() {
        if (!errors.isEmpty()) {
            throw new InputException(shortened(errors, "errors"));
        }
    }

    public List<Problem> warnings() {
        return shortened(warnings, "warnings");
    }

    /** A number as people write it, to six digits. */
    public static String show(double value) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value)
                        .round(new MathContext(6))
                        .stripTrailingZeros()
                        .toPlainString()
                : String.valueOf(value);
    }

    private static List<Problem> shortened(Set<Problem> problems, String what) {
        Map<String, List<Problem>> byFile = new LinkedHashMap<>();
        problems.forEach(
                p -> byFile.computeIfAbsent(p.file(), file -> new ArrayList<>()).add(p));
        List<Problem> shown = new ArrayList<>();
        byFile.forEach((file, all) -> {
            shown.addAll(all.subList(0, Math.min(all.size(), MOST_PER_FILE)));
            if (all.size() > MOST_PER_FILE) {
                shown.add(new Problem(file, "", "and " + (all.size() - MOST_PER_FILE) + " more " + what + "."));
            }
        });
        return shown;
    }
}
