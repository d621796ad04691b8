package org.hyplan.scenario.series;

import java.util.Optional;
import org.hyplan.scenario.series.HeaderUnit.Kind;

/**
 * From a column's unit to the one that its use needs.
 *
 * @param isEnergy whether a value is the total of its period, and so is still to be divided by its hours
 * @param ceiling higher values are lowered to it, after the factor
 * @param remark what the user should know, or nothing
 */
record Conversion(double factor, boolean isEnergy, double ceiling, String remark) {
    private static final double NO_CEILING = Double.POSITIVE_INFINITY;

    /**
     * @param capacityKw of the plant whose output the file has
     * @return empty if the unit cannot be right
     */
    static Optional<Conversion> of(HeaderUnit unit, Use use, Optional<Double> capacityKw) {
        Kind kind = unit.kind();
        boolean isEnergy = kind == Kind.ENERGY;
        boolean isOutput = isEnergy || kind == Kind.POWER;
        if (kind == Kind.NONE || use == Use.SHAPE) {
            return Optional.of(new Conversion(1, isEnergy, NO_CEILING, ""));
        }
        if (use == Use.CAPACITY_FACTOR && kind == Kind.IRRADIANCE) {
            return Optional.of(new Conversion(
                    unit.factor(),
                    false,
                    1,
                    "is irradiance, of which 1,000 W/m² are taken as full output. That leaves out the panels' tilt and"
                            + " losses: prefer a download of PV output, or give a scale such as 0.00085."));
        }
        if (use == Use.CAPACITY_FACTOR && isOutput) {

            return Optional.of(capacityKw
                    .map(kw -> new Conversion(
                            1000 * unit.factor() / kw,
                            isEnergy,
                            NO_CEILING,
                            kw == 1000 * unit.factor()
                                    ? ""
                                    : "is in " + unit.text() + ", and is divided by the " + SeriesFile.show(kw)
                                            + " kW that the file gives as the plant's size."))
                    .orElse(new Conversion(
                            1,
                            isEnergy,
                            NO_CEILING,
                            "is in " + unit.text() + ", and is taken as the output of a plant of 1 "
                                    + unit.text().replaceFirst("(?i)h$", "")
                                    + ". For another size, give scale: 1 / that size.")));
        }
        boolean fits = switch (use) {
            case POWER -> isOutput;
            case POWER_PRICE -> kind == Kind.POWER_PRICE;
            case HYDROGEN_PRICE -> kind == Kind.HYDROGEN_PRICE;
            default -> kind == Kind.SHARE;
        };
        return Optional.of(new Conversion(
                        unit.factor(),
                        isEnergy,
                        NO_CEILING,
                        unit.factor() == 1
                                ? ""
                                : "is in " + unit.text() + ", and is converted to " + use.words() + "."))
                .filter(conversion -> fits);
    }

    /** The user's own factor takes the place of the header's. */
    static Conversion scaled(double scale, HeaderUnit unit, Optional<Conversion> byHeader, boolean subHourly) {
        double own = byHeader.map(Conversion::factor).orElse(1.0);
        boolean sums = subHourly && unit.kind() == Kind.ENERGY;
        String remark = "";
        if (scale != 1 && Math.abs(Math.log(scale)) < Math.abs(Math.log(scale / own))) {
            remark =
                    "is in " + unit.text() + ", but scale takes the place of its conversion. To have both, give scale: "
                            + SeriesFile.show(scale * own) + ".";
        } else if (sums) {
            remark = "is in " + unit.text() + ", so each hour's values are added up before scale applies.";
        }
        return new Conversion(scale, sums, NO_CEILING, remark);
    }
}
