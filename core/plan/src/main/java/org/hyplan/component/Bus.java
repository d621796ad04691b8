package org.hyplan.component;

import org.hyplan.scenario.Carrier;
import org.hyplan.scenario.Mode;

/** Where a carrier balances in every step. At a site, the carrier has the name of its mode. */
public record Bus(Side side, String place, Carrier carrier) {
    public enum Side {
        /** A node of the energy system. */
        NODE,
        /** A plant's output, before conditioning. */
        RAW,
        /** At a site's store. */
        STORE,
        /** What leaves a site by truck, or is in the pipes there. */
        SENT,
        /** What arrives by truck. */
        RECEIVED
    }

    public static Bus node(String id, Carrier carrier) {
        return new Bus(Side.NODE, id, carrier);
    }

    public static Bus raw(String plant) {
        return new Bus(Side.RAW, plant, Carrier.HYDROGEN);
    }

    public static Bus store(String site, Mode mode) {
        return new Bus(Side.STORE, site, new Carrier(mode.name()));
    }

    public static Bus sent(String site, Mode mode) {
        return new Bus(Side.SENT, site, new Carrier(mode.name()));
    }

    /** A pipe brings hydrogen to the same place that it takes it from. */
    public static Bus received(String site, Mode mode) {
        return new Bus(
                mode.transport() instanceof Mode.Truck ? Side.RECEIVED : Side.SENT, site, new Carrier(mode.name()));
    }

    /** The carrier in whose units it balances. */
    public Carrier measure() {
        return side == Side.NODE ? carrier : Carrier.HYDROGEN;
    }
}
