package org.hyplan.scenario.series;

import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.hyplan.input.TextTable;

/**
 * The unit that a header names.
 *
 * @param factor to MW, MWh, money per MWh, money per kg, a fraction or kW/m²
 * @param currency an ISO code, or empty
 */
record HeaderUnit(String text, Kind kind, double factor, String currency) {
    enum Kind {
        NONE,
        POWER,
        ENERGY,
        POWER_PRICE,
        HYDROGEN_PRICE,
        SHARE,
        IRRADIANCE,
        OTHER
    }

    static final HeaderUnit NONE = new HeaderUnit("", Kind.NONE, 1, "");

    private static final Pattern BRACKETS = Pattern.compile("[(\\[]([^()\\[\\]]{1,30})[)\\]]");
    private static final Pattern WATTS = Pattern.compile("([kmgt]?)w(h?)(?:_?(?:el|e|ac|dc))?(/h|/\\d\\dmin)?");
    private static final Pattern YIELD = Pattern.compile("([km]?)wh?/([km]?)wp?");
    private static final Pattern IRRADIANCE = Pattern.compile("(k?)wh?(?:/m2|m-2)");
    private static final Pattern PRICE =
            Pattern.compile("([^/]{1,10})/(?:([kmg]?)wh(?:el|e)?|(kg|t|tonne)(?:h2)?|(gj|mmbtu))");
    private static final Pattern CENTS = Pattern.compile("(?:€|euro?)?(?:ct?|cents?|¢)€?|p|pence|[øöo]re|rp");
    private static final Pattern OTHER = Pattern.compile(
            "°[cf]?|deg(c|rees?)?|m/s|km/h|h?pa|mbar|mm|[km]var?|m?j/m2|k?g(co2(eq?)?)?/[km]wh|(kg|t)/(h|d|day)");
    private static final Map<String, String> SYMBOLS =
            Map.of("€", "EUR", "euro", "EUR", "£", "GBP", "$", "USD", "us$", "USD");
    private static final Set<String> CURRENCIES = Currency.getAvailableCurrencies().stream()
            .map(Currency::getCurrencyCode)
            .collect(Collectors.toSet());

    /** Whether the header is this name, with or without a unit behind it. */
    static boolean isNamed(String header, String name) {
        String wanted = TextTable.normal(name);
        String normal = TextTable.normal(header);
        return normal.equals(wanted)
                || (normal.startsWith(wanted)
                        && normal.substring(wanted.length()).matches("_?[(\\[][^()\\[\\]]*[)\\]]"));
    }

    /** In brackets, as in {@code Load [kW]}, or among its words, as in {@code price_eur_per_mwh}. */
    static HeaderUnit in(String header) {
        for (Matcher brackets = BRACKETS.matcher(header); brackets.find(); ) {
            HeaderUnit unit = of(brackets.group(1));
            if (unit.kind != Kind.NONE) {
                return unit;
            }
        }
        List<String> words = List.of(header.replaceAll("(?<=[a-z]{2})(?=[kMG]Wh?$)", "_")
                .replaceFirst("(?i)(?<=\\p{L}{4})\\h?/\\h?(?=[kmg]?wh?$)", "_")
                .split("(?i)[\\h_,|()\\[\\]]+(?:per[\\h_]+)?", -1));
        for (int length = 2; length > 0; length--) {
            for (int from = words.size() - length; from >= 0; from--) {
                HeaderUnit unit = of(String.join("/", words.subList(from, from + length)), length == 1);
                // A lone W may be the west.
                if (unit.kind != Kind.NONE
                        && (!unit.text.equalsIgnoreCase("w")
                                || header.matches("(?i).*(power|load|output|demand| in ).*"))) {
                    return unit;
                }
            }
        }
        return NONE;
    }

    static HeaderUnit of(String text) {
        return of(text, true);
    }

    /** @param asWritten whether any slash is the user's, so that what stands before it must be money */
    private static HeaderUnit of(String text, boolean asWritten) {
        String unit = text.toLowerCase(Locale.ROOT)
                .replaceFirst("^in ", "")
                .replace(" per ", "/")
                .replace("²", "2")
                .replaceAll("[\\h^*]", "")
                .replace("kilo", "k")
                .replace("mega", "m")
                .replace("giga", "g")
                .replaceAll("watt-?hours?", "wh")
                .replaceAll("watts?", "w");
        Matcher found = WATTS.matcher(unit);
        if (found.matches()) {
            boolean isPower = found.group(2).isEmpty() || "/h".equals(found.group(3));
            return new HeaderUnit(text, isPower ? Kind.POWER : Kind.ENERGY, times(found.group(1), "m"), "");
        }
        if (found.usePattern(YIELD).matches()) {
            return new HeaderUnit(text, Kind.SHARE, times(found.group(1), found.group(2)), "");
        }
        if (found.usePattern(IRRADIANCE).matches()) {
            return new HeaderUnit(text, Kind.IRRADIANCE, times(found.group(1), "k"), "");
        }
        if (unit.matches("%|percent|pct")) {
            return new HeaderUnit(text, Kind.SHARE, 0.01, "");
        }
        if (OTHER.matcher(unit).matches()) {
            return new HeaderUnit(text, Kind.OTHER, 1, "");
        }
        return found.usePattern(PRICE).matches() ? price(text, found, asWritten) : NONE;
    }

    private static HeaderUnit price(String text, Matcher found, boolean asWritten) {
        boolean cents = CENTS.matcher(found.group(1)).matches();
        String currency =
                cents ? "" : SYMBOLS.getOrDefault(found.group(1), found.group(1).toUpperCase(Locale.ROOT));
        if (!cents && !CURRENCIES.contains(currency)) {
            // As in price_per_kwh.
            if (!asWritten && !found.group(1).matches("price|cost|tariff|preis|kr")) {
                return NONE;
            }
            currency = "";
        }
        double divisor = cents ? 100 : 1;
        if (found.group(3) != null) {
            return new HeaderUnit(
                    text, Kind.HYDROGEN_PRICE, (found.group(3).equals("kg") ? 1 : 0.001) / divisor, currency);
        }
        double perMwh = found.group(2) != null
                ? times("m", found.group(2))
                : found.group(4).equals("gj") ? 3.6 : 3.412142;
        return new HeaderUnit(text, Kind.POWER_PRICE, perMwh / divisor, currency);
    }

    /** How many of the second prefix make the first. */
    private static double times(String prefix, String other) {
        List<String> prefixes = List.of("", "k", "m", "g", "t");
        return Double.parseDouble("1e" + 3 * (prefixes.indexOf(prefix) - prefixes.indexOf(other)));
    }
}
