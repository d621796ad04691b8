package org.hyplan.scenario;

/**
 * What turns an investment into a yearly cost.
 *
 * @param omShare the yearly fixed operation and maintenance, as a share of the investment
 */
public record Lifetime(double lifeYears, double omShare) {}
