package org.hyplan.component;

import java.util.List;
import org.hyplan.scenario.Carrier;
import org.hyplan.scenario.EnergySystem.Running;
import org.jspecify.annotations.Nullable;

/**
 * Gives and takes carriers in fixed proportions: a source, a sink, a conditioner, a stage of a pathway.
 *
 * @param measure the carrier in whose units its rate, size and charges are stated
 * @param size the asset that limits its rate; null for none
 * @param isValve whether it only lets hydrogen pass one way, so that a plan need not list its rate
 */
public record Converter(
        Name name,
        Carrier measure,
        List<Exchange> exchanges,
        @Nullable LedgerKey size,
        Running running,
        List<Charge> charges,
        boolean isValve)
        implements Component {
    public static Converter atSite(
            Name name, List<Exchange> exchanges, @Nullable LedgerKey size, List<Charge> charges) {
        return new Converter(name, Carrier.HYDROGEN, exchanges, size, Running.FREE, charges, false);
    }

    public static Converter valve(Name name, Bus from, Bus to) {
        return new Converter(
                name,
                Carrier.HYDROGEN,
                List.of(new Exchange(from, -1), new Exchange(to, 1)),
                null,
                Running.FREE,
                List.of(),
                true);
    }

    public Converter charged(List<Charge> others) {
        return new Converter(name, measure, exchanges, size, running, others, isValve);
    }

    public boolean hasPricesByStep() {
        return charges.stream().anyMatch(charge -> charge.money().size() > 1);
    }
}
