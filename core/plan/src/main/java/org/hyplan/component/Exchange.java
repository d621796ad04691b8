package org.hyplan.component;

/** @param perRate the rate that enters the bus for each unit of the owner's rate; negative for a use */
public record Exchange(Bus bus, double perRate) {}
