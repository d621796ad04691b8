package org.hyplan.scenario.series;

import static org.hyplan.scenario.series.DateColumn.minutes;

import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The instants at which a file's rows start.
 *
 * @param starts in minutes since 1970 on the file's standard time; {@link #SKIPPED} for a time that never was
 * @param offset of that standard time; null where the zone is unknown
 * @param name the zone, in words
 */
@SuppressWarnings("ArrayRecordComponent") // Up to a million rows, and never compared.
record Clock(long[] starts, @Nullable ZoneOffset offset, String name) {
    static final long SKIPPED = Long.MIN_VALUE;

    /** Between them, these change their clocks when nearly all others do. */
    private static final List<ZoneId> DAYLIGHT_SAVERS = Stream.of(
                    "Europe/Berlin",
                    "Europe/London",
                    "Europe/Helsinki",
                    "America/New_York",
                    "Australia/Sydney",
                    "Pacific/Auckland",
                    "America/Santiago",
                    "America/Mexico_City",
                    "Asia/Jerusalem",
                    "Africa/Cairo")
            .map(ZoneId::of)
            .toList();

    /** @param early by how many minutes the times are moved before they are looked up */
    private record Reading(ZoneId zone, int early) {}

    /**
     * @param times oldest first, as are {@code labels}, which follow them in their cells
     * @param stated the zone of times without a label
     * @param endsAfter the minutes from a row's start to its stamp
     */
    static Clock of(List<LocalDateTime> times, List<String> labels, @Nullable ZoneId stated, int endsAfter) {
        Map<String, ZoneId> byLabel = zonesOf(labels);
        boolean labelled = byLabel.keySet().containsAll(labels);
        ZoneId zone =
                stated != null ? stated : byLabel.values().stream().findFirst().orElse(null);
        boolean seasonal = zone != null && !zone.getRules().isFixedOffset();
        // A header that says CET often means CEST in summer. The rows tell, by their jumps.
        List<ZoneId> candidates =
                seasonal ? List.of(zone) : labelled || ZoneOffset.UTC.equals(zone) ? List.of() : DAYLIGHT_SAVERS;
        Reading best = seasonal ? new Reading(Objects.requireNonNull(zone), endsAfter) : null;
        int most = 0;
        for (ZoneId candidate : candidates) {
            // Some name the hour that ends at a jump by the old clock, and some by the new.
            for (int early : IntStream.of(endsAfter, 0).distinct().toArray()) {
                int jumps = jumps(times, candidate.getRules(), early);
                if (jumps > most) {
                    most = jumps;
                    best = new Reading(candidate, early);
                }
            }
        }

        long[] utc = new long[times.size()];
        int standard = Integer.MAX_VALUE;
        Set<LocalDateTime> repeated = new HashSet<>();
        for (int i = 0; i < utc.length; i++) {
            ZoneId own = byLabel.get(labels.get(i));
            LocalDateTime time = times.get(i);
            int ahead = zone instanceof ZoneOffset fixed ? fixed.getTotalSeconds() / 60 : 0;
            if (own instanceof ZoneOffset fixed) {
                ahead = fixed.getTotalSeconds() / 60;
            } else if (own != null || best != null) {
                ZoneRules rules =
                        (own != null ? own : Objects.requireNonNull(best).zone()).getRules();
                LocalDateTime wall = time.minusMinutes(best == null ? endsAfter : best.early());
                List<ZoneOffset> valid = rules.getValidOffsets(wall);
                if (valid.isEmpty()) {
                    utc[i] = SKIPPED;
                    continue;
                }
                ZoneOffset offset = valid.get(valid.size() > 1 && !repeated.add(wall) ? 1 : 0);
                ahead = own != null || seasonal
                        ? offset.getTotalSeconds() / 60
                        : ahead
                                + (int) rules.getDaylightSavings(wall.toInstant(offset))
                                        .toMinutes();
            }
            standard = Math.min(standard, ahead);
            utc[i] = minutes(time) - ahead - endsAfter;
        }
        int behind = standard == Integer.MAX_VALUE ? 0 : standard;
        Arrays.setAll(utc, i -> utc[i] == SKIPPED ? SKIPPED : utc[i] + behind);
        ZoneOffset offset = zone == null ? null : ZoneOffset.ofTotalSeconds(60 * behind);
        boolean saves =
                !seasonal && (best != null || Set.copyOf(byLabel.values()).size() > 1);
        return new Clock(
                utc,
                offset,
                (offset == null ? "no zone stated" : Zones.describe(seasonal ? Objects.requireNonNull(zone) : offset))
                        + (saves ? ", with daylight saving" : ""));
    }

    static Map<String, ZoneId> zonesOf(List<String> labels) {
        Set<String> distinct = new TreeSet<>(labels);
        Map<String, ZoneId> zones = new TreeMap<>();
        // More are no offsets, but the ends of periods, as in 13:00-14:00.
        if (distinct.size() <= 6) {
            boolean american = distinct.stream().anyMatch(label -> label.contains("cdt"));
            for (String label : distinct) {
                (american && label.contains("cst") ? Zones.ofHours(-6) : Zones.in(label.replaceFirst("\\[.*", "")))
                        .ifPresent(zone -> zones.put(label, zone));
            }
        }
        return zones;
    }

    /** How often the times skip or repeat an hour just where these rules do. */
    private static int jumps(List<LocalDateTime> times, ZoneRules rules, int early) {
        int jumps = 0;
        for (int i = 1; i < times.size(); i++) {
            long stride = minutes(times.get(i)) - minutes(times.get(i - 1));
            if (stride <= 0 || (stride > 60 && stride <= 120)) {
                LocalDateTime wall = times.get(i).minusMinutes(early);
                ZoneOffsetTransition at = rules.getTransition(stride <= 0 ? wall : wall.minusMinutes(1));
                jumps += at != null && (stride <= 0 ? at.isOverlap() : at.isGap() && wall.equals(at.getDateTimeAfter()))
                        ? 1
                        : 0;
            }
        }
        return jumps;
    }
}
