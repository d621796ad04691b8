package org.hyplan.planner.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hyplan.geo.RoundTrips.Drive;
import org.hyplan.planner.lp.Solution;
import org.hyplan.scenario.Mode;
import org.hyplan.scenario.Site;

/** What a linear solution would pay for one more tonne at a site, or one more truck hour, in each step. */
public final class Prices {
    private record Key(String place, String mode) {}

    /** Collects the rows whose duals are prices. */
    static final class Rows {
        private record Entry(Key key, Slot slot, int row) {}

        private final List<Entry> hydrogen = new ArrayList<>();
        private final List<Entry> fleets = new ArrayList<>();

        void hydrogen(String place, Mode mode, Slot slot, int row) {
            hydrogen.add(new Entry(new Key(place, mode.name()), slot, row));
        }

        void fleet(Mode mode, Slot slot, int row) {
            fleets.add(new Entry(new Key("", mode.name()), slot, row));
        }

        Prices read(Geography geography, Solution solution) {
            return new Prices(geography, perStep(hydrogen, solution, 1), perStep(fleets, solution, -1));
        }

        private static Map<Key, double[]> perStep(List<Entry> entries, Solution solution, int sign) {
            Map<Key, double[]> prices = new HashMap<>();
            for (Entry entry : entries) {
                double[] series = prices.computeIfAbsent(
                        entry.key(), key -> new double[entry.slot().time().steps()]);
                double price = sign * solution.dual(entry.row()) / entry.slot().days();
                entry.slot().steps().forEach(step -> series[step] = price);
            }
            return prices;
        }
    }

    private final Geography geography;
    private final Map<Key, double[]> perT;
    private final Map<Key, double[]> perTruckHour;

    private Prices(Geography geography, Map<Key, double[]> perT, Map<Key, double[]> perTruckHour) {
        this.geography = geography;
        this.perT = perT;
        this.perTruckHour = perTruckHour;
    }

    /** Of hydrogen ready to leave a site; 0 where the model had none. */
    public double perT(String siteId, String mode, int step) {
        double[] series = perT.get(new Key(siteId, mode));
        return series == null ? 0 : series[step];
    }

    public double perTruckHour(String mode, int step) {
        double[] series = perTruckHour.get(new Key("", mode));
        return series == null ? 0 : series[step];
    }

    /** Of hydrogen bought at an origin and trucked to a destination; infinite without a road. */
    public double deliveredPerT(Site origin, Site destination, Mode mode, int step) {
        Drive drive = geography.drive(origin.id(), destination.id());
        if (!drive.isPossible()) {
            return Double.POSITIVE_INFINITY;
        }
        Trip trip = Trip.of(geography.scenario(), mode);
        return perT(origin.id(), mode.name(), step)
                + (trip.cost(drive) + trip.hours(drive) * perTruckHour(mode.name(), step))
                        / trip.truck().payloadT();
    }
}
