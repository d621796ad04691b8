package org.hyplan.component;

/** A part of the supply chain in one year. The planner has one formulation for each kind, and the verifier one check. */
public sealed interface Component
        permits Asset,
                Converter,
                HourlyLimit,
                LocalLimit,
                WindowLimit,
                Store,
                Link,
                PipeNetwork,
                TruckNetwork,
                Demand {}
