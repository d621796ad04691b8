package org.hyplan.scenario.series;

/** What a profile's values are read as. */
public enum Use {
    SHAPE("a shape"),
    POWER("MW"),
    CAPACITY_FACTOR("capacity factors"),
    POWER_PRICE("prices per MWh"),
    HYDROGEN_PRICE("prices per kg");

    private final String words;

    Use(String words) {
        this.words = words;
    }

    public String words() {
        return words;
    }
}
