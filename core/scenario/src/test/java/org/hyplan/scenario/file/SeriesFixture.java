package org.hyplan.scenario.file;

import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAccessor;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;

/** One node, hour by hour, whose load, solar farm and price come from profiles. All files are made up. */
abstract class SeriesFixture extends ReaderFixture {
    static final LocalDateTime NEW_YEAR = LocalDateTime.of(2023, 1, 1, 0, 0);
    static final String TWO_DAYS = "time={hours_per_step: 1, steps: 48, repeats: 182.5}";
    static final String SUN = "units=[{id: pv, node: A, makes: power, existing_mw: 1, availability_profile: sun}]";
    static final String PRICE = "units=[{id: buy, node: A, makes: power, price_profile: spot}]";

    @BeforeEach
    void writeNode() {
        write("scenario.yaml", """
                version: 1
                time: {hours_per_step: 1}
                profiles: {load: load.csv}
                nodes: [{id: A, power_profile: load}]
                units: [{id: buy, node: A, makes: power, price_per_mwh: 100}]
                """);
    }

    void file(String name, String head, int rows, IntFunction<String> row) {
        file(name, head, rows, row, "");
    }

    void file(String name, String head, int rows, IntFunction<String> row, String foot) {
        write(
                name,
                IntStream.range(0, rows)
                        .mapToObj(row)
                        .filter(line -> !line.isEmpty())
                        .collect(Collectors.joining("\n", head + "\n", "\n" + foot)));
    }

    static String at(TemporalAccessor time, String form) {
        return DateTimeFormatter.ofPattern(form, Locale.US).format(time);
    }

    /** Some hours after a zone's new year, on its clock. */
    static ZonedDateTime in(String zone, int hours) {
        return NEW_YEAR.atZone(ZoneId.of(zone)).plusHours(hours);
    }

    double[] loadMw(String... overrides) {
        return load(overrides).scenario().system().demands().get(0).rate().toArray();
    }

    double[] sun(String... overrides) {
        return load(overrides)
                .scenario()
                .system()
                .units()
                .get(0)
                .running()
                .availability()
                .toArray();
    }

    static double[] values(int count, IntToDoubleFunction value) {
        return IntStream.range(0, count).mapToDouble(value).toArray();
    }
}
