package org.hyplan.plan.cost;

/** The parts of a supply chain, from source to nozzle. */
public enum Stage {
    PRODUCTION,
    CONDITIONING,
    STORAGE,
    TRANSPORT,
    STATION
}
