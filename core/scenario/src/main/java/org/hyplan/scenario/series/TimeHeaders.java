package org.hyplan.scenario.series;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.hyplan.input.TextTable;

/** What a header's words say about time. */
final class TimeHeaders {
    static final Set<String> COUNTERS = Set.of("hour", "day", "week", "month", "step");
    private static final Pattern TIME = Pattern.compile(
            "((local|utc|start|end|data|delivery|interval)_?)?"
                    + "(time|date|datetime|timestamp|hour|day|week|month|step|year|minute|period|mtu|datum|zeit|zeitstempel)"
                    + "(utc|_(utc|gmt|local|von|bis|start|end|ending|beginning|number|stamp|of_year|of_day|at_.*))*(_?[(\\[].*)?");
    private static final Pattern END =
            Pattern.compile("(.*[_(\\[])?(end|ending|hourending|he|bis|ende|to)([_)\\]].*)?");

    private TimeHeaders() {}

    static boolean isTime(String header) {
        return header.length() < 100 && TIME.matcher(TextTable.normal(header)).matches();
    }

    static boolean isEnd(String header) {
        return END.matcher(TextTable.normal(header)).matches();
    }

    /** The first column with such a name, or -1. */
    static int indexOf(List<String> header, String regex) {
        return IntStream.range(0, header.size())
                .filter(i -> TextTable.normal(header.get(i)).matches(regex))
                .findFirst()
                .orElse(-1);
    }
}
