package org.hyplan.plan.cost;

/** What a line of the ledger pays for. Bought power includes the carbon price on its emissions. */
public enum CostItem {
    REFORMING(Stage.PRODUCTION),
    REFORMING_CARBON(Stage.PRODUCTION),
    SOLAR(Stage.PRODUCTION),
    ELECTROLYSER(Stage.PRODUCTION),
    POWER_BOUGHT(Stage.PRODUCTION),
    /** A revenue, so a negative cost. */
    POWER_SOLD(Stage.PRODUCTION),
    CONDITIONER(Stage.CONDITIONING),
    CONDITIONER_POWER(Stage.CONDITIONING),
    STORE(Stage.STORAGE),
    HUB_COMPRESSOR(Stage.STORAGE),
    HUB_COMPRESSOR_POWER(Stage.STORAGE),
    PIPE(Stage.TRANSPORT),
    FLEET(Stage.TRANSPORT),
    TRIPS(Stage.TRANSPORT),
    STATION_EQUIPMENT(Stage.STATION),
    STATION_POWER(Stage.STATION);

    private final Stage stage;

    CostItem(Stage stage) {
        this.stage = stage;
    }

    public Stage stage() {
        return stage;
    }
}
