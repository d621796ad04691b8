package org.hyplan.plan.verify;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.hyplan.component.Asset;
import org.hyplan.component.Component;
import org.hyplan.component.ComponentModel;
import org.hyplan.component.Converter;
import org.hyplan.component.Demand;
import org.hyplan.component.HourlyLimit;
import org.hyplan.component.LedgerKey;
import org.hyplan.component.Link;
import org.hyplan.component.LocalLimit;
import org.hyplan.component.PipeNetwork;
import org.hyplan.component.Schedule;
import org.hyplan.component.Store;
import org.hyplan.component.TruckNetwork;
import org.hyplan.component.WindowLimit;
import org.hyplan.plan.Plan;
import org.hyplan.plan.adapter.PlanReader;
import org.hyplan.plan.cost.Place;
import org.hyplan.scenario.definition.Futures;

/**
 * A plan, with all that the verifier found. A malformed one has no years.
 *
 * @param doubts what keeps every rule of the model, and yet should not be taken as it stands
 */
public record Audited(Verification verification, List<Books> years, List<String> doubts) {
    /**
     * @param sizes of each asset: what exists and is in service
     * @param duties by corridor edge, where pipes obey the flow law
     * @param linkDuties the same, by the id of a link of the energy system
     */
    public record Books(
            Schedule schedule,
            Map<LedgerKey, Double> sizes,
            Map<Place, Double> co2TPerYear,
            Map<Integer, Pressures.Duty> duties,
            Map<String, Pressures.Duty> linkDuties,
            List<Outlay> outlays) {}

    public static Audited of(ComponentModel model, Plan plan) {
        List<String> violations = malformations(model, plan.years());
        if (!violations.isEmpty()) {
            return new Audited(new Verification(violations), List.of(), List.of());
        }
        Futures futures = model.definition().futures();
        Vintages ofRollout = new Vintages();
        List<Account> accounts = new ArrayList<>();
        List<Books> books = new ArrayList<>();
        List<String> doubts = new ArrayList<>();
        for (Schedule schedule : PlanReader.read(model, plan)) {
            Year year = Year.of(model.definition(), accounts.size());
            Vintages vintages = futures == null ? ofRollout : new Vintages();
            Audit audit = new Audit(model.years().get(accounts.size()), schedule, year, vintages);
            check(audit);
            violations.addAll(year.label(audit.rules().violations()));
            doubts.addAll(year.label(audit.doubts()));
            Ledger ledger = audit.ledger();
            accounts.add(new Account(
                    year.calendar(),
                    year.span(),
                    year.weight(),
                    ledger.lines(),
                    ledger.emissions(),
                    ledger.purchases(),
                    vintages.standingAtSites(year)));
            books.add(new Books(
                    schedule,
                    audit.inService(),
                    ledger.co2ByPlace(),
                    audit.duties(),
                    audit.linkDuties(),
                    ledger.outlays()));
        }
        if (futures != null) {
            violations.addAll(SharedDesignCheck.violations(
                    model, futures.names(), books.stream().map(Books::schedule).toList()));
        }
        return new Audited(new Verification(violations, accounts, futures), books, doubts);
    }

    private static List<String> malformations(ComponentModel model, List<Plan> plans) {
        List<String> found = new ArrayList<>();
        if (plans.size() != model.years().size()) {
            return List.of("The plan has " + plans.size() + " years or futures, and the scenario "
                    + model.years().size());
        }
        for (int i = 0; i < plans.size(); i++) {
            Year year = Year.of(model.definition(), i);
            found.addAll(year.label(new ShapeCheck(model.years().get(i)).malformations(plans.get(i), year)));
        }
        return found;
    }

    private static void check(Audit audit) {
        for (Component component : audit.components().all()) {
            if (component instanceof Asset asset) {
                SizeCheck.run(audit, asset);
            } else if (component instanceof Converter converter) {
                ConverterCheck.run(audit, converter);
            } else if (component instanceof HourlyLimit limit) {
                LimitCheck.run(audit, limit);
            } else if (component instanceof LocalLimit limit) {
                LimitCheck.run(audit, limit);
            } else if (component instanceof WindowLimit limit) {
                WindowCheck.run(audit, limit);
            } else if (component instanceof Store store) {
                audit.policy()
                        .storage(
                                store.bus().measure().isPower()
                                        ? 0
                                        : audit.inService().getOrDefault(store.capacity(), 0.0));
                StoreCheck.run(audit, store, audit.size(store.capacity()));
            } else if (component instanceof Link link) {
                LinkCheck.run(audit, link);
            } else if (component instanceof PipeNetwork pipes) {
                PipeCheck.run(audit, pipes);
            } else if (component instanceof TruckNetwork trucks) {
                TruckCheck.run(audit, trucks);
            } else {
                DemandCheck.run(audit, (Demand) component);
            }
        }
        audit.balances().check(audit.rules().scaledAtMostTo(audit.largestRate()));
        PipeLinkCheck.run(audit);
        PressureCheck.warnOfLinks(audit);
        audit.refuseUnchecked();
        DemandCheck.warnOfShortfall(audit);
        audit.policy().run(audit);
    }
}
