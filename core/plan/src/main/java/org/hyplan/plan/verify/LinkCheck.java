package org.hyplan.plan.verify;

import org.hyplan.component.Bus;
import org.hyplan.component.Link;
import org.hyplan.scenario.Carrier;
import org.hyplan.scenario.EnergySystem;
import org.hyplan.scenario.Series;

/** Both directions of a link of the energy system fit its size, and both ends' line-pack fits its days. */
final class LinkCheck {
    private LinkCheck() {}

    static void run(Audit audit, Link link) {
        EnergySystem.Link terms = link.terms();
        String subject = "Link " + terms.id();
        Carrier carrier = terms.carrier();
        String unit = carrier.rateUnit();
        double size = audit.size(link.size());
        Series forward = audit.series(link.forward());
        Series backward = audit.series(link.backward());
        Series sent = Series.of(audit.steps(), step -> forward.at(step) + backward.at(step));
        Rules rules = audit.rules().scaledTo(sent.max());
        rules.alwaysAtMost(subject, "the flow", sent::at, "the size", step -> size, unit);
        rules.alwaysAtMost(subject, "the minimum flow", step -> terms.minRate(), "the forward flow", forward::at, unit);
        rules.atLeast(
                subject,
                "the mean flow",
                audit.mean(sent),
                "the minimum utilisation",
                terms.minUtilisation() * size,
                unit);
        if (terms.oneWay()) {
            rules.alwaysAtMost(subject, "the backward flow", backward::at, "a one-way link's", step -> 0, unit);
        }
        if (terms.steady()) {
            rules.steady(subject, "the forward flow", forward, unit);
            rules.steady(subject, "the backward flow", backward, unit);
        }
        if (terms.yield() < 1) {
            audit.doubtBothWays(subject, "carries both ways", forward, backward);
        }
        double room = terms.linePackDays() * size * carrier.amountPerDay();
        Series atStart = end(audit, link, 0, forward, backward);
        Series atEnd = end(audit, link, 1, backward, forward);
        audit.rules()
                .alwaysAtMost(
                        subject,
                        "the line-pack",
                        step -> atStart.at(step) + atEnd.at(step),
                        "what the pipe holds",
                        step -> room,
                        carrier.amountUnit());
        audit.charge(link.charges(), sent, carrier);
        audit.policy().storage(carrier.isPower() ? 0 : room);
    }

    /** Returns the line-pack there. */
    private static Series end(Audit audit, Link link, int end, Series leaving, Series coming) {
        Bus bus = link.bus(end);
        Series pack = audit.series(link.linePack(end));
        audit.balances().add(bus, -1, leaving);
        audit.balances().add(bus, link.terms().yield(), coming);
        audit.balances()
                .add(
                        bus,
                        -1,
                        Series.of(
                                audit.steps(),
                                step -> (pack.at(step) - audit.before(pack, step))
                                        / (audit.scenario().time().durationDays(step)
                                                * bus.measure().amountPerDay())));
        return pack;
    }
}
