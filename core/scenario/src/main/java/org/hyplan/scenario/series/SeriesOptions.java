package org.hyplan.scenario.series;

import java.nio.charset.Charset;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import org.hyplan.input.DecimalMark;
import org.jspecify.annotations.Nullable;

/**
 * What the user says about a file of time series. What is null is told from the file.
 *
 * @param filter keeps the rows that have one of these values under each header
 * @param noData further cells that mean a missing value
 * @param stampsEnd whether a stamp is the end of its period
 * @param keepsOrder whether the rows count as they stand, whatever their stamps
 * @param isYear whether the rows are taken for a whole year
 */
public record SeriesOptions(
        @Nullable Charset encoding,
        @Nullable String sheet,
        @Nullable DecimalMark decimalMark,
        Map<String, List<String>> filter,
        List<String> noData,
        @Nullable Integer year,
        @Nullable ZoneId zone,
        @Nullable Boolean stampsEnd,
        boolean keepsOrder,
        boolean isYear,
        GapFilling fill) {
    /** A year, with everything told from the file. */
    public static final SeriesOptions DEFAULT =
            new SeriesOptions(null, null, null, Map.of(), List.of(), null, null, null, false, true, GapFilling.NONE);
}
