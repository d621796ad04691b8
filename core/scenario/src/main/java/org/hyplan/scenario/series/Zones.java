package org.hyplan.scenario.series;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Comparator;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Finds the time zone that a stamp, a header or a key names. */
public final class Zones {
    private static final Map<String, String> REGIONS = ZoneId.getAvailableZoneIds().stream()
            .filter(id -> id.contains("/"))
            .collect(Collectors.toMap(id -> id.toLowerCase(Locale.ROOT), id -> id));
    private static final Pattern REGION = Pattern.compile("[a-z]{2,10}(/[a-z_-]{2,30}+(?:[+]?\\d\\d?)?){1,2}");
    private static final Pattern OFFSET =
            Pattern.compile("(?:^|utc|gmt) ?([-+−]) ?(\\d\\d?)(?::?([0-5]\\d))?(?![\\d.])");
    private static final Pattern UTC = Pattern.compile("^z$|(?:\\b|hour|time|date)(?:utc|gmt)\\b");

    /** Names of clocks that follow daylight saving. */
    private static final Map<String, String> SEASONAL = new TreeMap<>(Map.of(
            "cet cest|mez mesz", "Europe/Berlin",
            "eet eest", "Europe/Helsinki",
            "wet west", "Europe/Lisbon",
            "gmt bst", "Europe/London",
            "eastern (prevailing )?time|ept|est edt", "America/New_York",
            "central (prevailing )?time|cpt|cst cdt", "America/Chicago",
            "mountain (prevailing )?time|mpt|mst mdt", "America/Denver",
            "pacific (prevailing )?time|ppt|pst pdt", "America/Los_Angeles"));

    /** CST is taken as America's only beside CDT, and IST never, as each has several meanings. */
    private static final Map<Integer, String> ABBREVIATIONS_BY_HOURS = Map.ofEntries(
            Map.entry(-8, "pst"),
            Map.entry(-7, "pdt|mst"),
            Map.entry(-6, "mdt"),
            Map.entry(-5, "cdt|est"),
            Map.entry(-4, "edt"),
            Map.entry(0, "wet"),
            Map.entry(1, "cet|mez|bst"),
            Map.entry(2, "cest|mesz|eet|sast"),
            Map.entry(3, "eest|msk"),
            Map.entry(8, "awst"),
            Map.entry(9, "jst|kst"),
            Map.entry(10, "aest"),
            Map.entry(11, "aedt"),
            Map.entry(12, "nzst"),
            Map.entry(13, "nzdt"));

    private Zones() {}

    /** The zone that a key gives, such as {@code Europe/Rome}, {@code UTC} or {@code +02:00}. */
    public static Optional<ZoneId> named(String text) {
        return text.matches("(?i)[a-z]+(/[\\w+-]+){0,2}|(utc|gmt)? ?[-+]\\d\\d?(:?\\d\\d)?")
                ? in(text)
                : Optional.empty();
    }

    static Optional<ZoneId> in(String text) {
        String lower = text.toLowerCase(Locale.ROOT).strip();
        for (Matcher region = REGION.matcher(lower); region.find(); ) {
            String id = REGIONS.get(region.group());
            if (id != null) {
                return Optional.of(ZoneId.of(id));
            }
        }
        Matcher offset = OFFSET.matcher(lower);
        if (offset.find()) {
            int minutes = 60 * Integer.parseInt(offset.group(2))
                    + (offset.group(3) == null ? 0 : Integer.parseInt(offset.group(3)));
            return ofHours((offset.group(1).equals("+") ? minutes : -minutes) / 60.0);
        }
        String words = lower.replaceAll("[^a-z]+", " ").strip();
        for (Map.Entry<String, String> seasonal : SEASONAL.entrySet()) {
            if (hasWord(words, seasonal.getKey())) {
                return Optional.of(ZoneId.of(seasonal.getValue()));
            }
        }
        if (UTC.matcher(words).find()) {
            return Optional.of(ZoneOffset.UTC);
        }
        return ABBREVIATIONS_BY_HOURS.entrySet().stream()
                .filter(zone -> hasWord(words, zone.getValue()))
                .map(Map.Entry::getKey)
                .min(Comparator.naturalOrder())
                .flatMap(Zones::ofHours);
    }

    static Optional<ZoneId> ofHours(double hours) {
        return Math.abs(hours) <= 14
                ? Optional.of(ZoneOffset.ofTotalSeconds(60 * (int) Math.round(60 * hours)))
                : Optional.empty();
    }

    static String describe(ZoneId zone) {
        return zone instanceof ZoneOffset ? "UTC" + zone.getId().replace("Z", "") : zone.getId();
    }

    private static boolean hasWord(String words, String alternatives) {
        return Pattern.compile("\\b(" + alternatives + ")\\b").matcher(words).find();
    }
}
