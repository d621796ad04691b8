package org.hyplan.plan;

/**
 * Where the proofs of a search ended, so that the search of a like scenario can take them up. Only the planner reads its
 * bytes. It holds no bound and no cost, so a stale or damaged one can only waste time. Immutable.
 */
public final class SearchState {
    public static final SearchState NONE = new SearchState(new byte[0]);

    private final byte[] bytes;

    public SearchState(byte[] bytes) {
        this.bytes = bytes.clone();
    }

    public byte[] bytes() {
        return bytes.clone();
    }

    public boolean isEmpty() {
        return bytes.length == 0;
    }
}
