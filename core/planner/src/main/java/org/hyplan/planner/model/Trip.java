package org.hyplan.planner.model;

import org.hyplan.scenario.Mode;
import org.hyplan.scenario.Scenario;
import org.hyplan.scenario.Technology;

/** The time and money of a truck's return trip. */
record Trip(Technology.Driving driving, Mode.Truck truck) {
    static Trip of(Scenario scenario, Mode mode) {
        return new Trip(scenario.technology().driving(), (Mode.Truck) mode.transport());
    }

    double drivingHours(double oneWayKm) {
        return 2 * oneWayKm / driving.kmPerHour();
    }

    double hours(double oneWayKm) {
        return drivingHours(oneWayKm) + truck.handlingHours();
    }

    double cost(double oneWayKm) {
        return hours(oneWayKm) * driving.driverPerHour() + 2 * oneWayKm * driving.costPerKm();
    }
}
