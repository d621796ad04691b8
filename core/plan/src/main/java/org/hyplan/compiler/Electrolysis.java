package org.hyplan.compiler;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.hyplan.component.Asset;
import org.hyplan.component.Bus;
import org.hyplan.component.Charge;
import org.hyplan.component.Component;
import org.hyplan.component.Converter;
import org.hyplan.component.Exchange;
import org.hyplan.component.HourlyLimit;
import org.hyplan.component.HourlyLimit.Term;
import org.hyplan.component.LedgerKey;
import org.hyplan.component.Name;
import org.hyplan.component.Store;
import org.hyplan.component.Use;
import org.hyplan.plan.cost.CostItem;
import org.hyplan.plan.cost.Stage;
import org.hyplan.scenario.Lifetime;
import org.hyplan.scenario.Plant;
import org.hyplan.scenario.Scenario;
import org.hyplan.scenario.Series;
import org.hyplan.scenario.Sizing;
import org.hyplan.scenario.Technology;
import org.hyplan.scenario.definition.Parameters;
import org.hyplan.scenario.definition.Samples;
import org.jspecify.annotations.Nullable;

/**
 * An electrolyser, with its own farms and its grid connection. Every flow is in t/day of hydrogen, or of what its power
 * would make. Without a limit on exports, all that the farms offer counts as sold, and own use costs the sale that it
 * forgoes.
 */
final class Electrolysis {
    /** The limit whose first ceiling is what the farms offer. */
    static final String OWN_POWER = "own_power";

    private static final double KW_PER_MW = 1000;
    private static final double HOURS_PER_DAY = 24;

    /** On the grid alone, it may run in the cheapest eighth of a step's hours, the cheapest two eighths, and so on. */
    private static final int PRICE_BANDS = 8;

    private final Scenario year;
    private final String id;
    private final Plant.SolarElectrolysis site;
    private final Parameters.Values more;
    private final List<Component> into;
    private final String type;
    private final double mwhPerT;
    private final double salePerMwh;
    private final LedgerKey sales;
    private final OptionalDouble mwPerSolarMw;
    private final List<Term> farms = new ArrayList<>();
    private final List<Use> own = new ArrayList<>();
    private final List<Use> bought = new ArrayList<>();
    private final List<Use> swings = new ArrayList<>();

    Electrolysis(Scenario year, String id, Plant.SolarElectrolysis site, Parameters.Values more, List<Component> into) {
        this.year = year;
        this.id = id;
        this.site = site;
        this.more = more;
        this.into = into;
        type = more.text("type", "solar");
        // A kWh per kg is a MWh per tonne.
        mwhPerT = year.technology().electrolyser().kwhPerKg();
        salePerMwh = more.number("sell_per_mwh", year.technology().grid().sellPerMwh());
        sales = LedgerKey.atSite(CostItem.POWER_SOLD, id, null);
        mwPerSolarMw = type.equals("solar") && !more.has("electrolyser")
                ? year.technology().electrolyser().mwPerSolarMw()
                : OptionalDouble.empty();
    }

    void add() {
        if (type.contains("solar")) {
            Samples sun = new Samples(site.capacityFactors());
            addFarm(solar(mwhPerMw(sun)), sun, 0);
        }
        more.samples("wind_profile").ifPresent(wind -> addFarm(wind(), wind, more.number("wind.cost_per_mwh", 0)));
        List<Term> electrolyser = List.of(term(electrolyser(), null));
        addPurchases();
        addLimits(electrolyser, connection("max_import_mw", "import"), connection("max_export_mw", "export"));
        more.sizing("buffer").ifPresent(this::addBuffer);
    }

    private Asset solar(double mwhPerMw) {
        Technology.Solar figures = year.technology().solar();
        double perMwAndYear = mwhPerMw * figures.lcoePerMwh();
        List<Sizing.Tier> levelised = List.of(new Sizing.Tier(
                Double.POSITIVE_INFINITY, 0, perMwAndYear, List.of(), new Lifetime(figures.lifeYears(), 0)));
        Asset farm = Asset.of(
                LedgerKey.atSite(CostItem.SOLAR, id, null),
                new Asset.Label(id, "the solar farm", "MW"),
                Asset.sizing(
                        site.existingSolarMw(),
                        site.minSolarMw(),
                        site.maxSolarMw(),
                        more.sizing("solar").map(Sizing::tiers).orElse(levelised)));
        return more.has("solar")
                ? farm.inUnitsOf(more.number("solar.unit_size", 0))
                : farm.withCapitalShare(figures.capitalShare()).withUpkeep(perMwAndYear * (1 - figures.capitalShare()));
    }

    private Asset wind() {
        return Asset.of(
                        LedgerKey.named(id, "wind", Stage.PRODUCTION, null),
                        new Asset.Label(id, "the wind farm", "MW"),
                        Asset.sizing(
                                more.number("existing_wind_mw", 0),
                                more.number("min_wind_mw", 0),
                                more.number("max_wind_mw", Double.POSITIVE_INFINITY),
                                more.sizing("wind").map(Sizing::tiers).orElse(List.of())))
                .inUnitsOf(more.number("wind.unit_size", 0));
    }

    private Asset electrolyser() {
        Technology.Electrolyser figures = year.technology().electrolyser();
        Asset asset = Asset.of(
                        LedgerKey.atSite(CostItem.ELECTROLYSER, id, null),
                        new Asset.Label(id, "the electrolyser", "MW"),
                        Asset.sizing(
                                site.existingElectrolyserMw(),
                                0,
                                more.number("max_electrolyser_mw", Double.POSITIVE_INFINITY),
                                more.sizing("electrolyser")
                                        .map(Sizing::tiers)
                                        .orElse(Asset.linear(KW_PER_MW * figures.capexPerKw(), figures.lifetime()))))
                .inUnitsOf(more.number("electrolyser.unit_size", 0));
        return added(
                mwPerSolarMw.isPresent() ? asset.following(farms.get(0).asset(), mwPerSolarMw.getAsDouble()) : asset);
    }

    private void addFarm(Asset farm, Samples weather, double costPerMwh) {
        double netted = more.has("max_export_mw") ? 0 : salePerMwh;
        added(farm.charged(List.of(
                Charge.running(farm.key(), "operation", Series.of(costPerMwh * mwhPerMw(weather))),
                Charge.of(sales, -mwhPerMw(weather) * netted))));
        Name name = Name.atSite(own.isEmpty() ? Name.OWN : Name.OWN + "_wind", id, "");
        into.add(Converter.atSite(
                name, toRaw(), null, List.of(Charge.of(sales, mwhPerT * netted).clean(1))));
        farms.add(term(farm, weather));
        own.add(Use.of(name));
        double clip = mwPerSolarMw.orElse(1);
        if (more.has("buffer")) {
            swings.add(new Use(name, Swings.days(weather, factor -> Math.min(factor, clip), year.time())));
        }
    }

    private void addPurchases() {
        Technology.Grid grid = year.technology().grid();
        Optional<Samples> prices = more.samples("price_profile");
        addPurchase(
                Name.BOUGHT,
                prices.map(Samples::means).orElse(Series.of(more.number("buy_per_mwh", grid.buyPerMwh()))),
                Series.of(1));
        // Beside a farm, the weather decides when power is bought. Without a buffer, the electrolyser must run level.
        prices.filter(hourly ->
                        farms.isEmpty() && more.has("buffer") && hourly.in(0).size() > 1)
                .ifPresent(hourly -> {
                    for (int band = 1; band < PRICE_BANDS; band++) {
                        Samples on = Swings.cheapest(hourly, (double) band / PRICE_BANDS);
                        Series share = on.means();
                        Name name = addPurchase(
                                Name.BOUGHT + "_" + band,
                                Series.of(share.size(), step -> Swings.meanWhere(hourly.in(step), on.in(step))),
                                Series.of(share.size(), step -> 1 / share.get(step)));
                        swings.add(new Use(name, Swings.days(on, running -> running, year.time())));
                    }
                });
    }

    /** @param peakPerMean its rate while it runs, as a multiple of its mean */
    private Name addPurchase(String kind, Series perMwh, Series peakPerMean) {
        Name name = Name.atSite(kind, id, "");
        Charge power = new Charge(
                LedgerKey.atSite(CostItem.POWER_BOUGHT, id, null),
                "",
                perMwh,
                more.number("co2_t_per_mwh", year.technology().grid().co2TPerMwh()),
                Charge.Emitter.BOUGHT_POWER,
                0);
        into.add(Converter.atSite(name, toRaw(), null, List.of(power.times(mwhPerT))));
        bought.add(new Use(name, peakPerMean));
        return name;
    }

    /** Empty where there is no limit. */
    private List<Term> connection(String key, String direction) {
        return more.has(key)
                ? List.of(term(
                        added(Asset.of(
                                LedgerKey.named(id, "grid_" + direction, Stage.PRODUCTION, null),
                                new Asset.Label(id, "the grid's " + direction, "MW"),
                                Asset.sizing(more.number(key), 0, more.number(key), List.of()))),
                        null))
                : List.of();
    }

    /**
     * In each hour, power flows from the grid or the farms to the electrolyser, and from the farms to the grid. These are
     * the cuts of that little network, so any totals that keep them can be run hour by hour.
     */
    private void addLimits(List<Term> electrolyser, List<Term> imports, List<Term> exports) {
        for (int farm = 0; farms.size() > 1 && farm < farms.size(); farm++) {
            limit("farm" + farm, List.of(own.get(farm)), List.of(List.of(farms.get(farm))));
        }
        if (!farms.isEmpty()) {
            limit(OWN_POWER, own, List.of(farms, electrolyser));
        }
        limit(
                "electrolyser",
                both(own, bought),
                imports.isEmpty() ? List.of(electrolyser) : List.of(both(farms, imports), electrolyser));
        if (!imports.isEmpty() && !farms.isEmpty()) {
            limit("import", bought, List.of(imports));
        }
        if (!exports.isEmpty()) {
            List<Use> sold = List.of(Use.of(Name.atSite(Name.SOLD, id, "")));
            into.add(Converter.atSite(
                    sold.get(0).converter(), List.of(), null, List.of(Charge.of(sales, -mwhPerT * salePerMwh))));
            limit("export", sold, List.of(farms, exports));
            limit("farms", both(own, sold), List.of(farms, both(electrolyser, exports)));
            if (!imports.isEmpty()) {
                limit(
                        "all_power",
                        both(both(own, bought), sold),
                        List.of(both(farms, imports), both(electrolyser, exports), both(farms, electrolyser)));
            }
        }
    }

    /** It evens out the hours, so that the conditioners run level through each step. */
    private void addBuffer(Sizing costs) {
        Asset capacity = added(Asset.of(
                LedgerKey.named(id, "buffer", Stage.PRODUCTION, null).withItem(CostItem.STORE_ROOM),
                new Asset.Label(id, "the buffer", "t"),
                Asset.sizing(0, 0, more.number("max_buffer_t", Double.POSITIVE_INFINITY), costs.tiers())));
        into.add(Store.atSite(Name.atSite(Name.LEVEL, id, ""), Bus.raw(id), capacity.key(), 0, swings));
    }

    private void limit(String kind, List<Use> uses, List<List<Term>> ceilings) {
        into.add(new HourlyLimit(Name.atSite(kind, id, ""), uses, ceilings));
    }

    private Asset added(Asset asset) {
        into.add(asset);
        return asset;
    }

    private Term term(Asset asset, @Nullable Samples weather) {
        return new Term(asset.key(), HOURS_PER_DAY / mwhPerT, weather);
    }

    private List<Exchange> toRaw() {
        return List.of(new Exchange(Bus.raw(id), 1));
    }

    private double mwhPerMw(Samples weather) {
        return HOURS_PER_DAY * year.time().yearly(weather.means());
    }

    private static <T> List<T> both(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
