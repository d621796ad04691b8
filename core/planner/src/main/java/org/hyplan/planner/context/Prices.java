package org.hyplan.planner.context;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hyplan.component.Vehicle;
import org.hyplan.geo.RoundTrips.Drive;
import org.hyplan.plan.Margins;
import org.hyplan.planner.geography.Geography;
import org.hyplan.planner.geography.Ways;
import org.hyplan.planner.lp.Solution;
import org.hyplan.scenario.Mode;
import org.hyplan.scenario.Plant;
import org.hyplan.scenario.Scenario;

/** What a linear solution would pay for one more tonne at a site, or one more truck hour, in each step. */
public final class Prices {
    private record Key(String place, String mode) {}

    /** Collects the rows whose duals are prices. */
    public static final class Rows {
        private record Entry(Key key, Slot slot, int row) {}

        private final List<Entry> hydrogen = new ArrayList<>();
        private final List<Entry> fleets = new ArrayList<>();
        private final Map<Key, Key> suppliers = new LinkedHashMap<>();

        public void hydrogen(String place, Mode mode, Slot slot, int row) {
            hydrogen.add(new Entry(new Key(place, mode.name()), slot, row));
        }

        public void fleet(Mode mode, Slot slot, int row) {
            fleets.add(new Entry(new Key("", mode.name()), slot, row));
        }

        /** The place has no row of its own, and pays what its supplier does. A supplier must come after those it supplies. */
        public void suppliedBy(String place, String supplier, Mode mode) {
            suppliers.put(new Key(place, mode.name()), new Key(supplier, mode.name()));
        }

        /** @param share the year's part in the objective */
        Prices read(Ways geography, Solution solution, double share) {
            Map<Key, double[]> perT = perStep(hydrogen, solution, 1 / share);
            List<Key> supplied = new ArrayList<>(suppliers.keySet());
            Collections.reverse(supplied);
            supplied.forEach(place -> perT.computeIfAbsent(place, unused -> perT.get(suppliers.get(place))));
            return new Prices(geography, perT, perStep(fleets, solution, -1 / share));
        }

        private static Map<Key, double[]> perStep(List<Entry> entries, Solution solution, double factor) {
            Map<Key, double[]> prices = new HashMap<>();
            for (Entry entry : entries) {
                double[] series = prices.computeIfAbsent(
                        entry.key(), key -> new double[entry.slot().time().steps()]);
                double price =
                        factor * solution.dual(entry.row()) / entry.slot().days();
                entry.slot().steps().forEach(step -> series[step] = price);
            }
            return prices;
        }
    }

    private final Ways geography;
    private final Map<Key, double[]> perT;
    private final Map<Key, double[]> perTruckHour;

    private Prices(Ways geography, Map<Key, double[]> perT, Map<Key, double[]> perTruckHour) {
        this.geography = geography;
        this.perT = perT;
        this.perTruckHour = perTruckHour;
    }

    /** From a plan's margins. An origin that they lack gets the mean of the plants. */
    public static Prices guess(Ways geography, Margins margins) {
        Scenario scenario = geography.scenario();
        int steps = scenario.time().steps();
        Set<String> plants = scenario.plants().stream().map(Plant::id).collect(Collectors.toSet());
        Map<Key, double[]> perT = new HashMap<>();
        for (Mode mode : scenario.modes()) {
            List<Margins.Price> known = margins.prices().stream()
                    .filter(price -> plants.contains(price.place())
                            && price.carrier().name().equals(mode.name()))
                    .toList();
            double[] mean = IntStream.range(0, steps)
                    .mapToDouble(step -> known.stream()
                            .mapToDouble(price -> price.perAmount().at(step))
                            .average()
                            .orElse(0))
                    .toArray();
            geography.drivesByOrigin().keySet().forEach(origin -> perT.put(new Key(origin, mode.name()), mean));
            known.forEach(price -> perT.put(
                    new Key(price.place(), mode.name()),
                    IntStream.range(0, steps).mapToDouble(price.perAmount()::at).toArray()));
        }
        return new Prices(geography, perT, Map.of());
    }

    /** Reads what {@link #write} wrote for each open year. */
    public static List<Prices> read(DataInput in, Geography geography) throws IOException {
        List<Prices> years = new ArrayList<>();
        int steps = geography.scenario().time().steps();
        for (int year = geography.horizon().committed().size();
                year < geography.horizon().size();
                year++) {
            years.add(new Prices(geography.year(year), readSeries(in, steps), readSeries(in, steps)));
        }
        return years;
    }

    /** Only what trucks pay: the prices at their origins, and of their hours. */
    public void write(DataOutput out) throws IOException {
        writeSeries(out, perT, geography.drivesByOrigin()::containsKey);
        writeSeries(out, perTruckHour, place -> true);
    }

    private static Map<Key, double[]> readSeries(DataInput in, int steps) throws IOException {
        Map<Key, double[]> series = new HashMap<>();
        for (int left = in.readInt(); left > 0; left--) {
            double[] values = new double[steps];
            series.put(new Key(in.readUTF(), in.readUTF()), values);
            for (int step = 0; step < steps; step++) {
                values[step] = in.readDouble();
            }
        }
        return series;
    }

    private static void writeSeries(DataOutput out, Map<Key, double[]> series, Predicate<String> isWanted)
            throws IOException {
        List<Map.Entry<Key, double[]>> wanted = series.entrySet().stream()
                .filter(entry -> isWanted.test(entry.getKey().place()))
                .toList();
        out.writeInt(wanted.size());
        for (Map.Entry<Key, double[]> entry : wanted) {
            out.writeUTF(entry.getKey().place());
            out.writeUTF(entry.getKey().mode());
            for (double value : entry.getValue()) {
                out.writeDouble(value);
            }
        }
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
    public double deliveredPerT(String originId, String destinationId, Mode mode, int step) {
        Drive drive = geography.drive(originId, destinationId);
        if (!drive.isPossible()) {
            return Double.POSITIVE_INFINITY;
        }
        Vehicle trip = Vehicle.of(mode, geography.scenario());
        return perT(originId, mode.name(), step)
                + (trip.cost(drive) + trip.hours(drive) * perTruckHour(mode.name(), step)) / trip.payloadT();
    }
}
