package org.hyplan.scenario.network;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hyplan.geo.GasPipelines;
import org.hyplan.input.InputException;
import org.hyplan.scenario.Build;
import org.hyplan.scenario.PipelineRule;
import org.hyplan.scenario.document.Findings;
import org.hyplan.scenario.document.Node;
import org.hyplan.scenario.document.Node.Kind;
import org.hyplan.scenario.table.DataFiles;

/** Reads a GIS layer of gas pipelines that may be converted. */
record GasLayer(Node section, DataFiles files, Findings findings) {
    private static final Map<String, Double> CM_PER_UNIT =
            Map.of("mm", 0.1, "cm", 1.0, "m", 100.0, "inch", 2.54, "inches", 2.54, "in", 2.54, "\"", 2.54);

    /** A nominal size, which is in mm, or a number with an optional unit. A mark before three digits might part thousands. */
    private static final Pattern DIAMETER =
            Pattern.compile("(dn)?\\h*(\\d{1,9}(?:\\.\\d+|,\\d{1,2}|(?<=^0),\\d+)?)\\h*(mm|cm|m|inches|inch|in|\")?");

    private static final double THINNEST_CM = 2;
    private static final double WIDEST_CM = 250;

    /** Empty after an error. */
    Optional<GasPipelines> read(double snapM) {
        int errorsBefore = findings.errorCount();
        boolean complete = Stream.of("file", "diameter_column", "diameter_unit", "conversion_capex_per_km")
                .map(key -> findings.require(section.get(key)))
                .filter(value -> !value.is(Kind.SCALAR))
                .toList()
                .isEmpty();
        Node name = section.get("file");
        Optional<Path> file = files.find(name);
        if (!complete
                || findings.errorCount() > errorsBefore
                || Double.isNaN(snapM + section.get("default_diameter").number(0))) {
            return Optional.empty();
        }
        try {
            Optional<GasPipelines> read = file.map(found -> GasPipelines.read(
                    found,
                    name.text(),
                    DataFiles.gisOptions(section),
                    snapM,
                    section.get("diameter_column").text(),
                    this::diameterCm));
            read.ifPresent(pipelines -> findings.warnings(pipelines.warnings()));
            return read;
        } catch (InputException e) {
            findings.errors(e.problems());
            return Optional.empty();
        }
    }

    PipelineRule rule(double diameterCm) {
        double areaM2 = Pipelines.areaM2(diameterCm);
        return new PipelineRule(
                Build.OPTIONAL,
                0,
                new PipelineRule.Conversion(
                        areaM2,
                        section.get("conversion_capex_per_km").number()
                                + areaM2
                                        * section.get("conversion_capex_per_km_per_m2")
                                                .number(0)));
    }

    private double diameterCm(String cell) {
        String unit = section.get("diameter_unit").text().toLowerCase(Locale.ROOT);
        String text = cell.strip();
        if (text.isEmpty()
                || section.get("no_data").oneOrMany().stream()
                        .anyMatch(mark -> plain(mark.text()).equalsIgnoreCase(plain(text)))) {
            Node fallback = section.get("default_diameter");
            if (!fallback.given()) {
                throw new IllegalArgumentException(
                        "this pipeline has no diameter. Fill it in, or give default_diameter.");
            }
            return plausible(fallback.number(), unit, "the default_diameter, " + fallback.text());
        }
        Matcher parts = DIAMETER.matcher(text.toLowerCase(Locale.ROOT));
        if (!parts.matches()) {
            throw new IllegalArgumentException("expected one diameter, such as 600, DN 600 or 24 in, but found \""
                    + text + "\". Correct it, or list it under no_data.");
        }
        return plausible(
                Double.parseDouble(parts.group(2).replace(',', '.')),
                Objects.requireNonNullElse(parts.group(3), parts.group(1) == null ? unit : "mm"),
                parts.group(2));
    }

    private static String plain(String number) {
        return number.replaceFirst("[.,]0+$", "");
    }

    private static double plausible(double value, String unit, String shown) {
        double cm = value * requireNonNull(CM_PER_UNIT.get(unit));
        if (cm < THINNEST_CM || cm > WIDEST_CM) {
            throw new IllegalArgumentException(shown + " " + unit + " is no pipeline's diameter: expected "
                    + Findings.show(THINNEST_CM) + " to " + Findings.show(WIDEST_CM) + " cm. "
                    + (value == 0
                            ? "If it means unknown, list it under no_data."
                            : "Check the value, and diameter_unit."));
        }
        return cm;
    }
}
