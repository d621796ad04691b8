package org.hyplan.browser;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Invented data, in the shapes in which users get theirs. */
final class Downloads {
    private static final DateTimeFormatter STAMP = DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm");

    private Downloads() {}

    /**
     * A shapefile that GDAL wrote, in UTM zone 32: Novara, Pavia and Cremona with 100, 400 and 500 people, and a town
     * whose population is -999.
     */
    static Path[] towns(Path folder) throws IOException {
        String[] parts = {"towns.shp", "towns.shx", "towns.dbf", "towns.prj"};
        Path[] files = new Path[parts.length];
        for (int i = 0; i < parts.length; i++) {
            files[i] = folder.resolve(parts[i]);
            try (var in = Objects.requireNonNull(Downloads.class.getResourceAsStream(parts[i]))) {
                Files.copy(in, files[i]);
            }
        }
        return files;
    }

    /** Laid out as renewables.ninja does, with notes above the header and two clocks. */
    static Path solarYear(Path folder) throws IOException {
        String hours = IntStream.range(0, 8760)
                .mapToObj(hour -> {
                    LocalDateTime utc = LocalDateTime.of(2019, 1, 1, 0, 0).plusHours(hour);
                    int ofDay = utc.getHour();
                    double output = ofDay >= 8 && ofDay <= 13 ? 0.5 : ofDay == 7 || ofDay == 14 ? 0.3 : 0;
                    return STAMP.format(utc) + "," + STAMP.format(utc.plusHours(1)) + "," + output + "\n";
                })
                .collect(Collectors.joining());
        return Files.writeString(folder.resolve("ninja-pv.csv"), """
                # Renewables.ninja Solar PV (Point API) - 45.200, 9.200
                # Units: time in UTC, local_time in Europe/Rome, electricity in kW
                # {"params": {"lat": "45.2", "lon": "9.2", "capacity": "1"}}
                time,local_time,electricity
                """ + hours, US_ASCII);
    }
}
