package org.hyplan.component;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.hyplan.plan.cost.Place;
import org.hyplan.scenario.Build;
import org.hyplan.scenario.Lifetime;
import org.hyplan.scenario.Sizing;
import org.hyplan.scenario.Sizing.Tier;
import org.jspecify.annotations.Nullable;

/**
 * Something that has a size: what exists, less what is retired, plus the vintages in service. Every investment of the
 * model is in one of these.
 *
 * @param rule whether something new may, must or must not be in service
 * @param unitSize each investment is a whole multiple of it; 0 for any size
 * @param companions by tier, what is bought with each unit and has a life of its own, as a trailer's tractor.
 *     A vintage serves as long as its shortest-lived part, and each part pays its own annuity meanwhile.
 * @param upkeepOfExisting a year, for each unit of the existing size that is kept
 * @param capitalShare the part of a tier's yearly payment that is reported as an investment
 * @param chargesPerSize a year, on the whole size
 */
public record Asset(
        LedgerKey key,
        Label label,
        Sizing sizing,
        Build rule,
        double unitSize,
        Map<Integer, Part> companions,
        double upkeepOfExisting,
        OptionalDouble capitalShare,
        List<Charge> chargesPerSize,
        @Nullable Follows follows)
        implements Component {

    /** For messages, such as "works", "the solar farm" and "MW". */
    public record Label(String owner, String what, String unit) {}

    public record Part(double capexPerUnit, Lifetime lifetime) {}

    /** The new size is a fixed multiple of another asset's new size. */
    public record Follows(LedgerKey leader, double ratio) {}

    /** What exists is maintained at the first tier's share of its price. */
    public static Asset of(LedgerKey key, Label label, Sizing sizing) {
        double upkeep = sizing.tiers().stream()
                .limit(1)
                .mapToDouble(tier -> tier.capexPerUnit() * tier.lifetime().omShare())
                .sum();
        return new Asset(
                key, label, sizing, Build.OPTIONAL, 0, Map.of(), upkeep, OptionalDouble.empty(), List.of(), null);
    }

    /** Without tiers, the size is fixed. */
    public static Sizing sizing(double existing, double min, double max, List<Tier> tiers) {
        return new Sizing(existing, min, max, Double.POSITIVE_INFINITY, 0, OptionalDouble.empty(), tiers);
    }

    public static List<Tier> linear(double capexPerUnit, Lifetime lifetime) {
        return List.of(new Tier(Double.POSITIVE_INFINITY, capexPerUnit, 0, List.of(), lifetime));
    }

    /** A cost curve for a fixed charge on any size in a range. */
    public static List<Sizing.Point> fixedCharge(double capex, double least, double largest) {
        return List.of(new Sizing.Point(least, capex), new Sizing.Point(largest, capex));
    }

    /** Whether it is a unit, store or link of the energy system. Those are their own owners. */
    public boolean inSystem() {
        return key.place() instanceof Place.OfAsset place && place.id().equals(label.owner());
    }

    /** Of a tier's vintages. */
    public double lifeYears(int tier) {
        return parts(tier).stream()
                .mapToDouble(part -> part.lifetime().lifeYears())
                .min()
                .orElseThrow();
    }

    /** The tier's own part comes first, and its cost curve belongs to that one. */
    public List<Part> parts(int tier) {
        Tier own = sizing.tiers().get(tier);
        return Stream.concat(
                        Stream.of(new Part(own.capexPerUnit(), own.lifetime())),
                        Stream.ofNullable(companions.get(tier)))
                .toList();
    }

    public Asset withRule(Build other) {
        return new Asset(
                key,
                label,
                sizing,
                other,
                unitSize,
                companions,
                upkeepOfExisting,
                capitalShare,
                chargesPerSize,
                follows);
    }

    public Asset inUnitsOf(double size) {
        return new Asset(
                key, label, sizing, rule, size, companions, upkeepOfExisting, capitalShare, chargesPerSize, follows);
    }

    public Asset with(Map<Integer, Part> byTier) {
        return new Asset(
                key,
                label,
                sizing,
                rule,
                unitSize,
                Map.copyOf(byTier),
                upkeepOfExisting,
                capitalShare,
                chargesPerSize,
                follows);
    }

    /** For the first tier. What exists has it too. */
    public Asset with(Part companion) {
        return with(Map.of(0, companion))
                .withUpkeep(upkeepOfExisting
                        + companion.capexPerUnit() * companion.lifetime().omShare());
    }

    public Asset withUpkeep(double perExistingUnit) {
        return new Asset(
                key, label, sizing, rule, unitSize, companions, perExistingUnit, capitalShare, chargesPerSize, follows);
    }

    public Asset withCapitalShare(double share) {
        return new Asset(
                key,
                label,
                sizing,
                rule,
                unitSize,
                companions,
                upkeepOfExisting,
                OptionalDouble.of(share),
                chargesPerSize,
                follows);
    }

    public Asset charged(List<Charge> perSize) {
        return new Asset(
                key, label, sizing, rule, unitSize, companions, upkeepOfExisting, capitalShare, perSize, follows);
    }

    public Asset following(LedgerKey leader, double ratio) {
        return new Asset(
                key,
                label,
                sizing,
                rule,
                unitSize,
                companions,
                upkeepOfExisting,
                capitalShare,
                chargesPerSize,
                new Follows(leader, ratio));
    }
}
