package org.hyplan.plan.futures;

import java.util.stream.Stream;
import org.hyplan.plan.Shortage;
import org.hyplan.scenario.Scenario;
import org.hyplan.scenario.definition.Definition;

/** Names the future whose demand a shortage describes. */
public final class ShortFuture {
    private ShortFuture() {}

    /** The model names it in the shortage's first line. Without futures, the scenario itself. */
    public static Scenario in(Definition definition, Shortage shortage) {
        return Stream.ofNullable(definition.futures())
                .flatMap(futures -> futures.all().stream())
                .filter(future ->
                        shortage.bindingLimits().contains("Demand falls short in the future " + future.name()))
                .map(future -> future.alone().scenario())
                .findFirst()
                .orElse(definition.scenario());
    }
}
