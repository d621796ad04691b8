package org.hyplan.events;

import java.util.List;
import org.hyplan.input.Problem;
import org.jspecify.annotations.Nullable;

/**
 * The one end of a run.
 *
 * @param state {@code finished}, {@code cancelled} or {@code failed}
 * @param result the zipped plan folder, if one was written
 */
public record RunEnded(
        String state, @Nullable Content result, @Nullable String reason, List<Problem> problems) {
    public static RunEnded finished(Content result) {
        return new RunEnded("finished", result, null, List.of());
    }

    public static RunEnded cancelled(@Nullable Content result) {
        return new RunEnded("cancelled", result, null, List.of());
    }

    public static RunEnded failed(String reason, List<Problem> problems) {
        return new RunEnded("failed", null, reason, problems);
    }
}
