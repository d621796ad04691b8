package org.hyplan.scenario.format;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.hyplan.scenario.Carrier;

/** A unit in which keys state sizes, with the smaller one in which they state costs. */
public enum SizeUnit {
    MW("mw", "kw", 1000),
    T_PER_DAY("t_per_day", "kg_per_day", 1000),
    KG_PER_H("kg_per_h", "kg_per_h", 1),
    MWH("mwh", "kwh", 1000),
    T("t", "kg", 1000);

    static final List<SizeUnit> RATES = List.of(MW, T_PER_DAY, KG_PER_H);
    static final List<SizeUnit> AMOUNTS = List.of(MWH, T);

    private final String size;
    private final String priced;
    private final double pricedPerSize;

    SizeUnit(String size, String priced, double pricedPerSize) {
        this.size = size;
        this.priced = priced;
        this.pricedPerSize = pricedPerSize;
    }

    /** The units that a carrier's rate may be stated in, each with its worth in the carrier's own. */
    public static Map<SizeUnit, Double> ofRate(Carrier carrier) {
        return new EnumMap<>(carrier.isPower() ? Map.of(MW, 1.0) : Map.of(T_PER_DAY, 1.0, KG_PER_H, 0.024));
    }

    public static Map<SizeUnit, Double> ofAmount(Carrier carrier) {
        return Map.of(carrier.isPower() ? MWH : T, 1.0);
    }

    /** The key that a pattern such as {@code max_SIZE} or {@code capex_per_UNIT} stands for. */
    public String key(String pattern) {
        return pattern.replace("SIZE", size).replace("UNIT", priced);
    }

    /** What turns a value under that key into the asset's own unit, of which one of this unit is {@code worth}. */
    public double factor(String pattern, double worth) {
        return pattern.contains("UNIT") ? pricedPerSize / worth : worth;
    }
}
