package org.hyplan.scenario.system;

import static org.hyplan.scenario.document.Findings.show;

import java.util.Optional;
import org.hyplan.scenario.EnergySystem.Running;
import org.hyplan.scenario.Series;
import org.hyplan.scenario.Sizing;
import org.hyplan.scenario.TimeGrid;
import org.hyplan.scenario.document.Node;
import org.hyplan.scenario.format.Catalogue;
import org.hyplan.scenario.profile.Profiles;
import org.hyplan.scenario.profile.StepValues;
import org.hyplan.scenario.sizing.Figures;
import org.hyplan.scenario.sizing.Sizings;

/** Reads the limits on a unit's rate. */
record RunningLimits(SystemSetting setting) {
    Running read(Placement placed, Optional<Sizing> sizing, boolean steady) {
        Figures own = placed.figures();
        if (sizing.isEmpty()) {
            own.skip(
                    "on a unit without a size. Say what exists, or what building it costs.",
                    "availability",
                    "availability_profile",
                    "min_load_share",
                    "ramp_share_per_hour",
                    "min_committed_share",
                    "min_utilisation");
            return new Running(Series.of(1), 0, 0, Double.POSITIVE_INFINITY, 0, steady);
        }
        Series availability = availability(placed, sizing.get());
        Node minLoad = own.get("min_load_share");
        Node utilisation = own.get("min_utilisation");
        Node ramp = own.get("ramp_share_per_hour");
        own.skip(
                "without ramp_share_per_hour, since commitment is free. For a floor, give min_load_share.",
                "min_committed_share");
        double lowest = availability.stream().min().orElse(1);
        if (minLoad.number() > lowest) {
            setting.findings()
                    .error(
                            minLoad,
                            minLoad.text() + " is above the lowest availability of " + placed.id() + ", " + show(lowest)
                                    + ", so it could have no size. Lower it.");
        }
        TimeGrid time = setting.steps().time();
        if (time != null && utilisation.number() > time.yearly(availability) / time.totalDays() + 1e-9) {
            setting.findings()
                    .error(
                            utilisation,
                            utilisation.text() + " is above the mean availability of " + placed.id()
                                    + ", so it could have no size. Lower it.");
        }
        return new Running(
                availability,
                minLoad.number(0),
                ramp.given() ? own.get("min_committed_share").number(0) : 0,
                ramp.number(Double.POSITIVE_INFINITY),
                utilisation.number(0),
                steady);
    }

    private Series availability(Placement placed, Sizing sizing) {
        Node layer = placed.figures().oneOf("availability", "availability_profile");
        Node profile = layer.get("availability_profile");
        Profiles profiles = setting.steps().profiles();
        if (!profile.given()) {
            Node listed = layer.get("availability");
            return listed.given() ? setting.steps().listed(listed) : Series.of(1);
        }
        if (Sizings.reach(sizing) == 0 && profiles.lacksColumn(profile, placed.node())) {
            return Series.of(1);
        }
        if (Catalogue.supplied(profile) && !profiles.has(profile.text())) {
            setting.findings()
                    .error(
                            placed.figures().at(),
                            placed.technology() + " needs its capacity factors. Add a profile named " + profile.text()
                                    + ", or give availability_profile.");
            return StepValues.FAULTY;
        }
        return profiles.availability(profile, placed.node(), setting.nodes().location(placed.node()))
                .orElse(StepValues.FAULTY);
    }
}
