package org.hyplan.planner.model;

import org.hyplan.geo.RoundTrips.Drive;
import org.hyplan.scenario.Mode;
import org.hyplan.scenario.Scenario;
import org.hyplan.scenario.Technology;

/** The time and money of a truck's return trip. */
record Trip(Technology.Driving driving, Mode.Truck truck) {
    static Trip of(Scenario scenario, Mode mode) {
        return new Trip(scenario.technology().driving(), (Mode.Truck) mode.transport());
    }

    /** There and back over a road at the mean speed. */
    Drive plainDrive(double oneWayKm) {
        return new Drive(2 * oneWayKm, 2 * oneWayKm / driving.kmPerHour());
    }

    double hours(Drive drive) {
        return drive.hours() + truck.handlingHours();
    }

    double cost(Drive drive) {
        return hours(drive) * driving.driverPerHour() + drive.km() * driving.costPerKm();
    }
}
