package org.hyplan.scenario;

/**
 * Something that balances at a node in every step. Power is measured in MW and MWh. Every other carrier is a form of
 * hydrogen, in t/day and t. A "rate" is in the first of these units, and an "amount" in the second.
 */
public record Carrier(String name) {
    public static final Carrier POWER = new Carrier("power");
    /** Hydrogen as it is made. */
    public static final Carrier HYDROGEN = new Carrier("hydrogen");

    public boolean isPower() {
        return equals(POWER);
    }

    /** What a rate of 1 amounts to in a day. */
    public double amountPerDay() {
        return isPower() ? 24 : 1;
    }

    public String rateUnit() {
        return isPower() ? "MW" : "t/day";
    }

    public String amountUnit() {
        return isPower() ? "MWh" : "t";
    }
}
