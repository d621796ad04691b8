package org.hyplan.geo;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import org.apache.sis.referencing.CommonCRS;
import org.opengis.referencing.operation.TransformException;

/** Makes the data files of examples/po-valley. Only the towns are real; all else is invented. */
final class PoValleyExample {
    /** Name, longitude, latitude, and the demand of the town's station in tonnes a year. */
    private static final String TOWNS = """
            Novara 8.62 45.45 290
            Vigevano 8.86 45.32 150
            Magenta 8.88 45.46 180
            Milano 9.19 45.46 4400
            Monza 9.27 45.58 620
            Melegnano 9.32 45.36 2900
            Pavia 9.16 45.19 330
            Voghera 9.01 44.99 140
            Tortona 8.86 44.90 420
            Stradella 9.30 45.08 90
            Lodi 9.50 45.31 2200
            Codogno 9.70 45.16 160
            Piacenza 9.69 45.05 3300
            Treviglio 9.59 45.52 260
            Bergamo 9.67 45.69 680
            Crema 9.69 45.36 170
            Rovato 10.00 45.57 190
            Brescia 10.22 45.54 1500
            Manerbio 10.14 45.35 110
            Cremona 10.02 45.13 310
            Fiorenzuola 9.91 44.93 120
            Fidenza 10.06 44.87 180
            Parma 10.33 44.80 730
            Casalmaggiore 10.42 44.99 80
            Piadena 10.37 45.13 70
            Montichiari 10.39 45.41 210
            Desenzano 10.54 45.47 200
            Verona 10.99 45.44 3650
            Villafranca 10.84 45.35 1800
            Mantova 10.79 45.16 400
            Nogara 11.06 45.18 100
            Legnago 11.31 45.19 130
            Suzzara 10.74 44.99 110
            Reggio_Emilia 10.63 44.70 560
            Carpi 10.88 44.78 240
            Modena 10.93 44.65 840
            Mirandola 11.07 44.89 120
            Ostiglia 11.13 45.07 80
            Ferrara 11.62 44.84 350
            Bologna 11.34 44.49 1900
            """;

    private static final String ROADS = """
            motorway Novara Magenta Milano Monza Bergamo Rovato Brescia Desenzano Verona
            motorway Milano Melegnano Lodi Codogno Piacenza Fiorenzuola Fidenza Parma Reggio_Emilia Modena Bologna Ferrara
            motorway Tortona Voghera Stradella Piacenza Cremona Manerbio Brescia
            motorway Verona Villafranca Mantova Suzzara Carpi Modena
            trunk Milano Pavia Voghera
            trunk Milano Treviglio Rovato
            trunk Verona Legnago Ferrara
            primary Novara Vigevano Pavia Codogno Cremona Piadena Mantova Nogara Legnago
            primary Bergamo Treviglio Crema Cremona
            primary Brescia Montichiari Mantova
            primary Verona Nogara Ostiglia Mirandola Modena
            primary Parma Casalmaggiore Mantova
            secondary Pavia Lodi Crema Manerbio Montichiari Desenzano
            secondary Magenta Vigevano Tortona
            secondary Piadena Casalmaggiore
            secondary Reggio_Emilia Carpi Mirandola Ferrara
            """;

    private static final String RAILWAYS = """
            rail Novara Magenta Milano Treviglio Rovato Brescia Desenzano Verona
            rail Milano Melegnano Lodi Codogno Piacenza Fiorenzuola Fidenza Parma Reggio_Emilia Modena Bologna Ferrara
            rail Vigevano Milano Monza Bergamo Treviglio Crema Cremona
            rail Milano Pavia Voghera Tortona
            rail Voghera Stradella Piacenza
            rail Codogno Cremona Piadena Mantova Nogara Legnago
            rail Cremona Manerbio Brescia Montichiari Piadena Casalmaggiore Parma
            rail Verona Villafranca Mantova Suzzara Carpi Modena
            rail Verona Nogara Ostiglia Mirandola Bologna
            """;

    private static final String PLANTS = """
            id,name,type,lon,lat,max_solar_mw,max_t_per_day
            reformer-pavia,Pavia reformer,reformer_ccs,9.11,45.14,,14
            reformer-mantova,Mantova reformer,reformer_ccs,10.81,45.2,,16
            solar-lodi,Lodi solar plant,solar,9.56,45.26,900,
            solar-brescia,Brescia solar plant,solar,10.17,45.44,300,
            solar-parma,Parma solar plant,solar,10.2,44.85,300,
            solar-verona,Verona solar plant,solar,10.9,45.38,400,
            solar-bologna,Bologna solar plant,solar,11.19,44.57,300,
            """;

    private static final double LATITUDE = Math.toRadians(45.1);
    private static final double LONGITUDE_DEGREES = 10.2;
    private static final double PANEL_TILT = Math.toRadians(30);

    private record Town(String name, Location centre, int demandTPerYear) {}

    private final Map<String, Town> towns = new LinkedHashMap<>();

    private PoValleyExample() {
        TOWNS.lines().map(line -> line.split(" ", -1)).forEach(cells -> {
            var centre = new Location(Double.parseDouble(cells[1]), Double.parseDouble(cells[2]));
            towns.put(cells[0], new Town(cells[0].replace('_', ' '), centre, Integer.parseInt(cells[3])));
        });
    }

    static void write(Path folder) throws IOException, TransformException {
        PoValleyExample example = new PoValleyExample();
        example.network(ROADS, 0, 0.07, new Random(1)).write(folder, "roads", ShapefileWriter.UTM_32N);
        example.railways().write(folder, "railways", ShapefileWriter.UTM_32N);
        Files.writeString(folder.resolve("stations.csv"), example.stations(new Random(3)));
        Files.writeString(folder.resolve("plants.csv"), PLANTS);
        Files.writeString(folder.resolve("solar_hourly.csv"), solar(new Random(4)));
        Files.writeString(folder.resolve("demand_profile.csv"), demand());
    }

    /** A siding makes each town a junction, so that the spanning tree reaches every town. */
    private ShapefileWriter railways() throws TransformException {
        double northOfCentreDegrees = 0.006;
        ShapefileWriter layer = network(RAILWAYS, northOfCentreDegrees, 0.03, new Random(2));
        for (String town : towns.keySet()) {
            if (RAILWAYS.contains(town)) {
                double[] at = utm(town, northOfCentreDegrees);
                layer.add("rail", new double[] {at[0], at[1], at[0] + 150, at[1] - 250});
            }
        }
        return layer;
    }

    /** One line between each two towns of a route. */
    private ShapefileWriter network(String routes, double northDegrees, double bend, Random random)
            throws TransformException {
        ShapefileWriter layer = new ShapefileWriter();
        for (String route : routes.lines().toList()) {
            String[] cells = route.split(" ", -1);
            for (int i = 2; i < cells.length; i++) {
                layer.add(
                        cells[0], winding(utm(cells[i - 1], northDegrees), utm(cells[i], northDegrees), bend, random));
            }
        }
        return layer;
    }

    private double[] utm(String town, double northDegrees) throws TransformException {
        Location centre = towns.get(town).centre();
        double[] point = {centre.lat() + northDegrees, centre.lon()};
        CommonCRS.WGS84
                .universal(45, 9)
                .getConversionFromBase()
                .getMathTransform()
                .transform(point, 0, point, 0, 1);
        return new double[] {Math.rint(point[0]), Math.rint(point[1])};
    }

    /** A few sine waves across the straight line, with a vertex about every kilometre, in whole metres. */
    private static double[] winding(double[] from, double[] to, double bend, Random random) {
        double east = to[0] - from[0];
        double north = to[1] - from[1];
        int segments = (int) (Math.hypot(east, north) / 1000);
        double[] waves = random.doubles(7, -bend, bend).toArray();
        double[] line = new double[2 * (segments + 1)];
        for (int i = 0; i <= segments; i++) {
            double along = (double) i / segments;
            double across = 0;
            for (int wave = 1; wave <= waves.length; wave++) {
                across += waves[wave - 1] / wave * StrictMath.sin(wave * Math.PI * along);
            }
            line[2 * i] = Math.rint(from[0] + along * east - across * north);
            line[2 * i + 1] = Math.rint(from[1] + along * north + across * east);
        }
        return line;
    }

    /** Depots stand beside the railway; ordinary stations lie up to three kilometres out of town. */
    private String stations(Random random) {
        List<String> rows = new ArrayList<>(List.of("id,name,lon,lat,demand_t_per_year"));
        for (Town town : towns.values()) {
            boolean depot = town.demandTPerYear() >= 1000;
            double spreadDegrees = depot ? 0.004 : 0.022;
            rows.add(String.format(
                    Locale.ROOT,
                    "%s,%s,%.4f,%.4f,%d",
                    town.name().toLowerCase(Locale.ROOT).replace(' ', '-'),
                    town.name() + (depot ? " depot" : ""),
                    town.centre().lon() + spreadDegrees * (2 * random.nextDouble() - 1),
                    town.centre().lat() + spreadDegrees * (2 * random.nextDouble() - 1),
                    town.demandTPerYear()));
        }
        return String.join("\n", rows) + "\n";
    }

    /** Clear-sky yield by hour in UTC, dimmed by spells of cloud that are thicker in winter. */
    private static String solar(Random random) {
        StringBuilder csv = new StringBuilder("hour,pv\n");
        double weather = 0;
        for (int day = 0; day < 365; day++) {
            double summer = -StrictMath.cos(2 * Math.PI * (day + 10) / 365);
            weather = 0.55 * weather + 0.45 * (2 * random.nextDouble() - 1);
            double clearness = Math.max(0.1, Math.min(1, 0.66 + 0.17 * summer + 0.75 * weather));
            for (int hour = 0; hour < 24; hour++) {
                double output = clearness * clearSky(Math.toRadians(23.44 * summer), hour + 0.5);
                csv.append(String.format(Locale.ROOT, "%d,%.3f\n", 24 * day + hour, output));
            }
        }
        return csv.toString();
    }

    /** The output of a panel that faces south, as a share of its peak power. */
    private static double clearSky(double declination, double utcHour) {
        double hourAngle = Math.toRadians(15 * (utcHour - 12) + LONGITUDE_DEGREES);
        double overhead = sunOnPlane(LATITUDE, declination, hourAngle);
        if (overhead <= 0.02) {
            return 0;
        }
        double beamKwPerM2 = 1.353 * StrictMath.pow(0.7, StrictMath.pow(1 / overhead, 0.678));
        double onPanel = Math.max(0, sunOnPlane(LATITUDE - PANEL_TILT, declination, hourAngle));
        double diffuseShare = 0.1;
        double afterLosses = 0.86;
        return afterLosses * beamKwPerM2 * (onPanel + diffuseShare);
    }

    private static double sunOnPlane(double latitude, double declination, double hourAngle) {
        return StrictMath.sin(latitude) * StrictMath.sin(declination)
                + StrictMath.cos(latitude) * StrictMath.cos(declination) * StrictMath.cos(hourAngle);
    }

    /** Freight peaks in spring and autumn, and dips in midsummer and midwinter. The mean is 1. */
    private static String demand() {
        StringBuilder csv = new StringBuilder("week,demand_index\n");
        for (int week = 1; week <= 52; week++) {
            double index = 1 - 0.08 * StrictMath.cos(4 * Math.PI * (week - 3) / 52);
            csv.append(String.format(Locale.ROOT, "%d,%.4f\n", week, index));
        }
        return csv.toString();
    }
}
