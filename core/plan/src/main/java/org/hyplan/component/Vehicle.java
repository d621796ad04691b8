package org.hyplan.component;

import org.hyplan.geo.RoundTrips.Drive;
import org.hyplan.scenario.Mode;
import org.hyplan.scenario.Scenario;
import org.hyplan.scenario.Series;
import org.hyplan.scenario.Technology;

/** A tractor with its trailer, and what its trips take. */
public record Vehicle(double payloadT, double handlingHours, Technology.Driving driving) {
    public static Vehicle of(Mode mode, Scenario year) {
        Mode.Truck truck = (Mode.Truck) mode.transport();
        return new Vehicle(
                truck.payloadT(), truck.handlingHours(), year.technology().driving());
    }

    public double hours(Drive outAndBack) {
        return outAndBack.hours() + handlingHours;
    }

    public double cost(Drive outAndBack) {
        return hours(outAndBack) * driving.driverPerHour() + outAndBack.km() * driving.costPerKm();
    }

    /** Out and back over a road at the mean speed. */
    public Drive plainDrive(double oneWayKm) {
        return new Drive(2 * oneWayKm, 2 * oneWayKm / driving.kmPerHour());
    }

    /** For one trip. */
    public Charge charge(LedgerKey key, String detail, Drive outAndBack) {
        return new Charge(
                key,
                detail,
                Series.of(cost(outAndBack)),
                outAndBack.km() * driving.co2KgPerKm() / 1000,
                Charge.Emitter.DRIVING,
                0);
    }
}
