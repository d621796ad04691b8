package org.hyplan.scenario;

/**
 * Limits on a whole region in one year. A maximum may be infinite.
 *
 * @param maxCo2TPerYear on all that pays the carbon price: reformers, bought power and the system's units
 * @param minCleanShare what clean units make, and solar plants from their own power, as a share of the demand for hydrogen
 * @param minStorageT on the system's hydrogen stores and line-pack, and the stores of plants and hubs, together
 * @param maxNewSolarMwPerYear on all solar plants together
 * @param maxNewPipelineKmPerYear on the corridors
 */
public record Policy(
        double maxCo2TPerYear,
        double minCleanShare,
        double minStorageT,
        double maxNewSolarMwPerYear,
        double maxNewPipelineKmPerYear) {
    public static final Policy NONE =
            new Policy(Double.POSITIVE_INFINITY, 0, 0, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
}
