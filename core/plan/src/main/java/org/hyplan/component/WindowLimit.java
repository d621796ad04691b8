package org.hyplan.component;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hyplan.scenario.Carrier;
import org.hyplan.scenario.Series;
import org.hyplan.scenario.clean.Window;

/**
 * In each window of steps, what is taken adds up to at most what is allowed. Flows of plants and of the energy system
 * may meet in one.
 *
 * @param measure the carrier in whose amounts both sides are stated; tonnes may also be of CO2
 */
public record WindowLimit(Name name, Window window, Carrier measure, Side taken, Side allowed) implements Component {
    /**
     * Amounts per day.
     *
     * @param what for messages, such as "the matched power"
     * @param perSize what each unit of an asset's size adds, in each step
     */
    public record Side(String what, List<Use> flows, Map<LedgerKey, Series> perSize) {
        public Side(String what, List<Use> flows) {
            this(what, flows, Map.of());
        }
    }

    public Stream<Name> flows() {
        return Stream.concat(taken.flows.stream(), allowed.flows.stream()).map(Use::converter);
    }
}
