package org.hyplan.input;

import java.util.Locale;

/** Counts what a file holds while it is read, and refuses it before it passes a limit or fills the memory. */
public final class ReadLimit {
    private final String file;
    private final String things;
    private final long limit;
    private final long fitting;
    private long spent;

    /**
     * @param things what is counted, in the plural
     * @param heapBytesEach the most memory that one takes, in all later steps too
     */
    public ReadLimit(String file, String things, long limit, int heapBytesEach) {
        this.file = file;
        this.things = things;
        this.limit = limit;
        fitting = Runtime.getRuntime().maxMemory() / Math.max(1, heapBytesEach);
    }

    /** @throws InputException if the total is now too large */
    public void spend(long count) {
        spent += count;
        if (spent > Math.min(limit, fitting)) {
            throw new InputException(
                    file,
                    "",
                    String.format(Locale.ROOT, "it has more than %,d %s, ", Math.min(limit, fitting), things)
                            + (limit <= fitting
                                    ? "which is the limit. Cut it to what the plan needs."
                                    : "the most that fit Java's memory. Cut it to what the plan needs, or allow more"
                                            + " memory, as in HYPLAN_JAVA_OPTS=-Xmx8g."));
        }
    }
}
