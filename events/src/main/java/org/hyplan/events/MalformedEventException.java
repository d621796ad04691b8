package org.hyplan.events;

import java.util.List;
import org.hyplan.input.Problem;

/** An event that no retry can make usable. */
public final class MalformedEventException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient List<Problem> problems;

    public MalformedEventException(String reason) {
        this(reason, List.of(new Problem("event", "", reason)));
    }

    MalformedEventException(String reason, List<Problem> problems) {
        super(reason);
        this.problems = problems;
    }

    public List<Problem> problems() {
        return problems;
    }
}
