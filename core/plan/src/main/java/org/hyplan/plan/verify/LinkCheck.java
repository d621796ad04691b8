package org.hyplan.plan.verify;

import java.util.List;
import org.hyplan.plan.SystemPlan;
import org.hyplan.plan.cost.CostItem;
import org.hyplan.plan.cost.Place;
import org.hyplan.scenario.Carrier;
import org.hyplan.scenario.EnergySystem;
import org.hyplan.scenario.Series;

/** Both directions of a link of the energy system fit its size, and both ends' line-pack fits its days. */
final class LinkCheck {
    private LinkCheck() {}

    static void run(Audit audit) {
        List<EnergySystem.Link> links = audit.scenario().system().links();
        for (int i = 0; i < links.size(); i++) {
            link(audit, links.get(i), audit.plan().system().links().get(i));
        }
    }

    private static void link(Audit audit, EnergySystem.Link link, SystemPlan.LinkRun run) {
        String subject = "Link " + link.id();
        Carrier carrier = link.carrier();
        String unit = carrier.rateUnit();
        Place place = Place.OfAsset.of(link);
        double size = run.size().total();
        SizeCheck.run(audit, subject, CostItem.CAPACITY, place, link.sizing(), run.size(), unit);

        Series sent = Series.of(
                audit.steps(), step -> run.forward().at(step) + run.backward().at(step));
        Rules rules = audit.rules().scaledTo(sent.max());
        rules.alwaysAtMost(subject, "the flow", sent::at, "the size", step -> size, unit);
        rules.alwaysAtMost(
                subject, "the minimum flow", step -> link.minRate(), "the forward flow", run.forward()::at, unit);
        rules.atLeast(
                subject,
                "the mean flow",
                audit.mean(sent),
                "the minimum utilisation",
                link.minUtilisation() * size,
                unit);
        if (link.oneWay()) {
            rules.alwaysAtMost(subject, "the backward flow", run.backward()::at, "a one-way link's", step -> 0, unit);
        }
        if (link.steady()) {
            rules.steady(subject, "the forward flow", run.forward(), unit);
            rules.steady(subject, "the backward flow", run.backward(), unit);
        }
        double pack = link.linePackDays() * size * carrier.amountPerDay();
        audit.rules()
                .alwaysAtMost(
                        subject,
                        "the line-pack",
                        step -> run.packAtFrom().at(step) + run.packAtTo().at(step),
                        "what the pipe holds",
                        step -> pack,
                        carrier.amountUnit());

        end(audit, link, link.from(), run.forward(), run.backward(), run.packAtFrom());
        end(audit, link, link.to(), run.backward(), run.forward(), run.packAtTo());
        audit.ledger().running(place, "transport", audit.yearly(sent) * carrier.amountPerDay() * link.costPerAmount());
        if (!carrier.isPower()) {
            audit.policy().storage(pack);
        }
    }

    private static void end(
            Audit audit, EnergySystem.Link link, String node, Series leaving, Series coming, Series pack) {
        Carrier carrier = link.carrier();
        audit.nodes().add(node, carrier, -1, leaving);
        audit.nodes().add(node, carrier, link.yield(), coming);
        if (pack.size() > 1) {
            Series packed = Series.of(
                    audit.steps(),
                    step -> (pack.at(step) - audit.before(pack, step))
                            / (audit.scenario().time().durationDays(step) * carrier.amountPerDay()));
            audit.nodes().add(node, carrier, -1, packed);
        }
    }
}
