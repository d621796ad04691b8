package org.hyplan.optimizer;

import java.util.List;
import java.util.stream.Stream;
import org.hyplan.input.Problem;

/** How a snapshot was made, for the summary of its run. */
record Origin(List<String> overrides, List<String> warnings) {
    static final Origin NONE = new Origin(List.of(), List.of());

    Origin {
        overrides = List.copyOf(overrides);
        warnings = List.copyOf(warnings);
    }

    /** With what a further reading adds. */
    Origin then(List<String> moreOverrides, List<Problem> moreWarnings) {
        return new Origin(
                Stream.concat(overrides.stream(), moreOverrides.stream()).toList(),
                Stream.concat(warnings.stream(), moreWarnings.stream().map(Problem::toString))
                        .toList());
    }
}
