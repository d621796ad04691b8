package org.hyplan.scenario.series;

import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.hyplan.scenario.Series;
import org.jspecify.annotations.Nullable;

/** The hour of the day around which a profile's sunshine is centred. */
public record SolarNoon(double hour) {
    /** Panels that face east or west, and clouds, move the centre by about an hour. */
    private static final double SLACK_HOURS = 1.5;

    /** Around 12:30, as clocks are more often ahead of the sun than behind it. */
    private static final double LOCAL_SLACK_HOURS = 2.25;

    private static final int LEAST_NIGHT_HOURS = 5;

    /**
     * Empty unless the values have a night, as the sun's do.
     *
     * @param firstHour the time of day at which the first value starts
     */
    public static Optional<SolarNoon> of(Series hours, double firstHour) {
        double[] sums = new double[24];
        for (int i = 0; i < hours.size() - hours.size() % 24; i++) {
            sums[i % 24] += Math.max(0, hours.get(i));
        }
        double peak = Arrays.stream(sums).max().orElse(0);
        if (Arrays.stream(sums).filter(sum -> sum < 0.01 * peak).count() < LEAST_NIGHT_HOURS) {
            return Optional.empty();
        }
        double x = 0;
        double y = 0;
        for (int hour = 0; hour < 24; hour++) {
            double angle = Math.toRadians(15 * (firstHour + hour + 0.5));
            x += sums[hour] * Math.cos(angle);
            y += sums[hour] * Math.sin(angle);
        }
        return Optional.of(new SolarNoon((Math.toDegrees(Math.atan2(y, x)) / 15 + 24) % 24));
    }

    Optional<String> doubt(ZoneOffset clock, @Nullable Double lon) {
        if (lon == null) {
            return Optional.empty();
        }
        double expected = 12 + clock.getTotalSeconds() / 3600.0 - lon / 15;
        return isNear(expected, SLACK_HOURS)
                ? Optional.empty()
                : Optional.of("its sun is highest at " + show(hour) + " " + Zones.describe(clock) + ", but noon at lon "
                        + SeriesFile.show(lon) + " is at " + show(expected)
                        + ". Check the file's zone, and that it is for this place.");
    }

    /** @param matters whether other hours are paired with these */
    Optional<String> doubtOnUnknownClock(@Nullable Double lon, boolean matters) {
        boolean fitsUtc = lon != null && isNear(12 - lon / 15, SLACK_HOURS);
        if (isNear(12.5, LOCAL_SLACK_HOURS) || (!matters && (lon == null || fitsUtc))) {
            return Optional.empty();
        }
        return Optional.of("its sun is highest at " + show(hour) + ", which is no local noon"
                + (lon == null
                        ? ". "
                        : fitsUtc ? ", but fits UTC. " : ", nor noon in UTC at lon " + SeriesFile.show(lon) + ". ")
                + "Give its stamps' zone and time.zone, so that all profiles are on one clock.");
    }

    private boolean isNear(double other, double slack) {
        return Math.abs(Math.IEEEremainder(hour - other, 24)) <= slack;
    }

    private static String show(double hour) {
        long minute = Math.floorMod(Math.round(60 * hour), DateColumn.DAY);
        return String.format(Locale.ROOT, "%02d:%02d", minute / 60, minute % 60);
    }
}
