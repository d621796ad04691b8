package org.hyplan.plan.cost;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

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
    STATION_POWER(Stage.STATION),
    /** The size of a unit or link of the energy system, or the rate of a store: investment and upkeep. */
    CAPACITY(null),
    STORE_ROOM(null),
    RETIREMENT(null),
    RUNNING(null),
    CARBON(null),
    RATIONING(Stage.RATIONING);

    // Null where the asset decides the stage.
    private final @Nullable Stage stage;

    CostItem(@Nullable Stage stage) {
        this.stage = stage;
    }

    Stage stage() {
        return Objects.requireNonNull(stage);
    }
}
