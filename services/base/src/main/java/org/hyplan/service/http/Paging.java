package org.hyplan.service.http;

import jakarta.ws.rs.QueryParam;
import org.jspecify.annotations.Nullable;

/** The query parameters that choose a {@link Page}. They are text, so that a bad one gets our own message. */
public final class Paging {
    public static final int MOST_ITEMS = 10_000;
    private static final int USUAL_ITEMS = 100;

    @QueryParam("offset")
    public @Nullable String offsetText;

    @QueryParam("limit")
    public @Nullable String limitText;

    public int offset() {
        return offsetText == null ? 0 : whole("offset", offsetText, 0, 999_999_999);
    }

    public int limit() {
        return limitOr(USUAL_ITEMS);
    }

    public int limitOr(int byDefault) {
        return limitText == null ? byDefault : whole("limit", limitText, 1, MOST_ITEMS);
    }

    /** @param chunkItems how many items are in memory at a time */
    public <T> Page<T> of(int limit, int chunkItems, Chunks.Source<T> source) {
        Chunks<T> items = new Chunks<>(source, offset(), limit, chunkItems);
        return new Page<>(items, items.total(), offset(), limit);
    }

    public static int whole(String name, String text, int least, int most) {
        if (!text.matches("\\d{1,9}") || Integer.parseInt(text) < least || Integer.parseInt(text) > most) {
            throw new ApiException(
                    400, name + " is '" + text + "'. Give a whole number from " + least + " to " + most + ".");
        }
        return Integer.parseInt(text);
    }
}
