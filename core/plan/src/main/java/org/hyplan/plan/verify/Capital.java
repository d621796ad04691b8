package org.hyplan.plan.verify;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleFunction;
import org.hyplan.plan.Plan;
import org.hyplan.plan.cost.Purchase;
import org.hyplan.scenario.Build;
import org.hyplan.scenario.Lifetime;

/**
 * What stands in one year outside the energy system, and what it costs. A single year builds what its sizes exceed the
 * existing ones by. A roll-out builds what it lists, and its sizes have to fit.
 */
final class Capital {
    /** A sum to invest, with what turns it into yearly payments. */
    record Part(double investment, Lifetime lifetime) {}

    private final Year year;
    private final Vintages vintages;
    private final Ledger ledger;
    private final Rules rules;
    private final Map<Vintages.Key, List<Double>> listed = new LinkedHashMap<>();
    private final Set<Vintages.Key> known = new HashSet<>();

    Capital(Plan plan, Year year, Vintages vintages, Ledger ledger, Rules rules) {
        this.year = year;
        this.vintages = vintages;
        this.ledger = ledger;
        this.rules = rules;
        plan.investments()
                .forEach(made -> listed.computeIfAbsent(
                                new Vintages.Key(made.item(), made.place(), made.mode()), key -> new ArrayList<>())
                        .add(made.size()));
    }

    /** The sizes built in this year. {@code built} and {@code added} are what a single year's plan says. */
    List<Double> builds(Vintages.Key key, boolean built, double added) {
        known.add(key);
        if (year.inRollout()) {
            return listed.getOrDefault(key, List.of());
        }
        return built ? List.of(added) : List.of();
    }

    /** Builds, and charges all that stands. Something made of several parts stands as long as the shortest lived. */
    void charge(Vintages.Key key, List<Double> builds, DoubleFunction<List<Part>> price, double existingUpkeep) {
        double invested = 0;
        double once = 0;
        for (double size : builds) {
            double investment = 0;
            double payment = 0;
            double life = Double.POSITIVE_INFINITY;
            for (Part part : price.apply(size)) {
                investment += part.investment();
                payment += ledger.paymentPerYear(part.investment(), part.lifetime());
                once += ledger.singlePaymentPerYear(part.investment(), part.lifetime());
                life = Math.min(life, part.lifetime().lifeYears());
            }
            invested += investment;
            vintages.add(key, new Vintages.Vintage(year.calendar(), life, size, payment));
            ledger.bought(new Purchase(key.item(), key.place(), key.mode(), size, investment, payment));
        }
        ledger.add(key.item(), key.place(), key.mode(), invested, vintages.payment(key, year) + once + existingUpkeep);
    }

    /** For an asset with one price per unit of size. Returns the size that exists and stands. */
    double linear(
            String subject,
            Vintages.Key key,
            double size,
            double existing,
            double capexPerUnit,
            Lifetime lifetime,
            String unit) {
        charge(
                key,
                builds(key, size != existing, size - existing),
                added -> List.of(new Part(added * capexPerUnit, lifetime)),
                existing * capexPerUnit * lifetime.omShare());
        return fits(subject, key, size, existing, unit);
    }

    /** Returns the size that exists and stands. */
    double fits(String subject, Vintages.Key key, double size, double existing, String unit) {
        double standing = existing + vintages.size(key, year);
        if (year.inRollout()) {
            rules.atMost(subject, "the size", size, "what exists and stands", standing, unit);
        } else {
            rules.atLeast(subject, "the size", size, "the existing size", existing, unit);
        }
        return standing;
    }

    /** For a conditioner or a pipe, after it has been charged. */
    void obeys(String subject, Vintages.Key key, Build rule, boolean claimed, List<Double> builds) {
        boolean stands = !vintages.standing(key, year).isEmpty();
        rules.obeys(subject, rule, rule == Build.REQUIRED ? stands : !builds.isEmpty());
        if (claimed && !stands) {
            rules.fail(subject, "a new one is said to stand, but no investment does");
        }
    }

    /** A size may lie below what exists by the tolerance, but no price may turn that into money. */
    void refuseRefunds() {
        ledger.purchases().stream()
                .filter(bought -> Math.min(bought.investment(), bought.paymentPerYear()) < -1)
                .forEach(bought ->
                        rules.fail("Investment in " + bought.item() + " " + bought.place(), "it is negative"));
    }

    /** After all other checks: an investment that none of them asked for would cost nothing. */
    void refuseUnknown() {
        listed.keySet().stream()
                .filter(key -> !known.contains(key))
                .forEach(key -> rules.fail(
                        "Investment in " + key.item() + " " + key.place()
                                + (key.mode() == null ? "" : " for " + key.mode()),
                        "the scenario has no such asset"));
    }
}
