package org.hyplan.scenario.format;

import static java.util.Objects.requireNonNull;
import static org.hyplan.scenario.format.Format.AMOUNT;
import static org.hyplan.scenario.format.Format.POSITIVE;
import static org.hyplan.scenario.format.Format.SHARE;
import static org.hyplan.scenario.format.Format.key;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hyplan.scenario.document.Shape.Field;
import org.hyplan.scenario.document.Shape.ListOf;
import org.hyplan.scenario.document.Shape.Quantity;
import org.hyplan.scenario.document.Shape.Section;

/** The keys that size and price an asset. SIZE and UNIT in a name stand for each {@link SizeUnit}. */
public final class SizeFormat {
    private static final Quantity COST = AMOUNT.usually(0, 50_000);

    static final Field LIFE = key(
            "life_years",
            POSITIVE.usually(2, 100),
            "Years over which the investment is repaid. Without it, a roll-out pays at once and never retires it.");
    static final Field OM = key(
            "om_share",
            SHARE.usually(0, 0.3),
            "Yearly fixed operation and maintenance, as a share of the investment. Default: 0.");

    public static final List<Field> WHOLE = List.of(
            key("existing_SIZE", AMOUNT, "The existing capacity. Default: 0."),
            key("min_SIZE", AMOUNT, "The least size, including what exists. Default: 0."),
            key("max_SIZE", AMOUNT, "The largest size, including what exists. Default: no limit."),
            key("unit_SIZE", POSITIVE, "It is built in whole units of this size. Default: any size."),
            key("max_new_SIZE_per_year", AMOUNT, "The most that is built in a year. Default: no limit."),
            key("yearly_cost_per_UNIT", COST, "A fixed cost on the whole size, old and new. Default: 0."),
            key(
                    "yearly_retirement_cost_per_UNIT",
                    COST,
                    "Lets what exists be retired, at this cost a year. Default: it stays."));

    public static final List<Field> TIER = List.of(
            key("max_new_SIZE", AMOUNT, "The most that may be added. Default: no limit."),
            key("min_new_SIZE", AMOUNT, "The least that is built at once, if anything is. Default: 0."),
            key("capex_per_UNIT", COST, "Investment in proportion to the size."),
            key("annuity_per_UNIT", COST, "Investment given as a yearly payment."),
            key("capex_if_built", AMOUNT, "A fixed charge. Needs a largest size."),
            key("reference_SIZE", POSITIVE, "The size that reference_capex or reference_annuity is for."),
            key("reference_capex", AMOUNT, "The investment at the reference size."),
            key("reference_annuity", AMOUNT, "The yearly payment at the reference size; in proportion at others."),
            key(
                    "scale_exponent",
                    SHARE.withoutMin().usually(0.4, 1),
                    "reference_capex grows with the size to this power. Needs a least new and a largest size. Default: 1."),
            LIFE,
            OM);

    public static final List<Field> TIER_PER_KM = List.of(
            key("capex_per_UNIT_per_km", COST, "Links: further investment for each km."),
            key("annuity_per_UNIT_per_km", COST, "Links: a further yearly payment for each km."),
            key("capex_per_km", AMOUNT, "Links: a fixed charge for each km. Needs a largest size."));

    public static final Field UPKEEP_PER_KM =
            key("yearly_cost_per_UNIT_per_km", COST, "Links: a further fixed cost for each km.");

    public static final Section RATE = of(SizeUnit.RATES, List.of(), List.of());
    static final Section ROOM = of(SizeUnit.AMOUNTS, List.of(), List.of());
    public static final Section LINK = of(SizeUnit.RATES, List.of(UPKEEP_PER_KM), TIER_PER_KM);

    public static final Section AT_PLANT_MW = atPlant(SizeUnit.MW);
    static final Section AT_PLANT_T_PER_DAY = atPlant(SizeUnit.T_PER_DAY);

    private SizeFormat() {}

    /** Only the costs: a plant's own columns say what exists, and what may. */
    private static Section atPlant(SizeUnit unit) {
        Section all = of(List.of(unit), List.of(), List.of());
        return Section.of(
                true,
                Stream.of(
                                "capex_per_UNIT",
                                "capex_if_built",
                                "min_new_SIZE",
                                "max_new_SIZE",
                                "unit_SIZE",
                                "reference_SIZE",
                                "reference_capex",
                                "scale_exponent",
                                "capex_curve",
                                "life_years",
                                "om_share")
                        .map(pattern -> requireNonNull(all.keys().get(unit.key(pattern))))
                        .toList());
    }

    public static boolean isOfTier(String key) {
        return key.equals("capex_curve")
                || key.equals("tiers")
                || Stream.concat(TIER.stream(), TIER_PER_KM.stream())
                        .anyMatch(field -> Arrays.stream(SizeUnit.values())
                                .anyMatch(unit -> unit.key(field.name()).equals(key)));
    }

    private static Section of(List<SizeUnit> units, List<Field> moreWhole, List<Field> moreTier) {
        List<Field> point = spelt(units, List.of(key("SIZE", AMOUNT, "The size."), key("capex", AMOUNT, "Its cost.")));
        List<Field> tier = spelt(units, TIER);
        tier.addAll(spelt(units, moreTier));
        tier.add(key(
                "capex_curve",
                new ListOf(Section.of(false, point)),
                "Points by rising size, joined by straight lines. What is built lies between the first and the last."));
        List<Field> all = spelt(units, WHOLE);
        all.addAll(spelt(units, moreWhole));
        all.addAll(tier);
        all.add(key(
                "tiers", new ListOf(Section.of(false, tier)), "Investment options, each with its own cost and limit."));
        return Section.of(false, all);
    }

    private static List<Field> spelt(List<SizeUnit> units, List<Field> patterns) {
        return patterns.stream()
                .flatMap(field -> units.stream()
                        .map(unit -> key(unit.key(field.name()), field.shape(), field.description()))
                        .distinct())
                .collect(Collectors.toCollection(ArrayList::new));
    }
}
