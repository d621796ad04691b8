package org.hyplan.scenario;

import org.jspecify.annotations.Nullable;

/**
 * One way from a plant to a station: conditioning, storage, transport and the station's equipment.
 *
 * @param hubCompressor what a hub passes its intake through; null when hubs of this mode need none
 */
public record Mode(
        String name,
        Conditioning conditioning,
        Storage storage,
        Transport transport,
        @Nullable HubCompressor hubCompressor,
        StationEquipment station) {

    /**
     * A compressor or liquefier at a plant, sized and charged on its feed. A new one is absent, or costs
     * {@code capexIfBuilt} and has a size between the minimum and the maximum.
     *
     * @param maxTPerDay may be infinite when there is neither a fixed charge nor a minimum
     */
    public record Conditioning(
            double capexIfBuilt,
            double capexPerKgPerDay,
            double minTPerDay,
            double maxTPerDay,
            double kwhPerKg,
            double loss,
            Lifetime lifetime) {}

    public record Storage(double capexPerKg, double lossPerDay, Lifetime lifetime) {}

    public record HubCompressor(double capexPerKgPerDay, double kwhPerKg, Lifetime lifetime) {}

    public record StationEquipment(double capexPerPeakKgPerDay, double kwhPerKg, Lifetime lifetime) {}

    /** What carries the hydrogen between sites. */
    public sealed interface Transport {}

    public record Pipeline(double capexPerKm, double capexPerKmPerM2, double tPerDayPerM2, Lifetime lifetime)
            implements Transport {}

    /** @param lifetime the trailer's */
    public record Truck(
            double payloadT, double trailerCapexPerKg, double handlingHours, Lifetime lifetime, double existingVehicles)
            implements Transport {}
}
