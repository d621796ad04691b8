package org.hyplan.service.http;

import java.util.AbstractList;
import java.util.List;

/** A long list that is fetched a chunk at a time while it is sent, so that its length costs no memory. */
public final class Chunks<T> extends AbstractList<T> {

    /** @param total the length of the whole list */
    public record Chunk<T>(List<T> items, long total) {}

    public interface Source<T> {
        Chunk<T> fetch(int offset, int limit);
    }

    private final Source<T> source;
    private final int offset;
    private final int chunkItems;
    private final long total;
    private final int size;
    private List<T> held;
    private int heldFrom;

    /** Fetches the first chunk at once, so that a failure comes before any of the answer is sent. */
    public Chunks(Source<T> source, int offset, int limit, int chunkItems) {
        this.source = source;
        this.offset = offset;
        this.chunkItems = chunkItems;
        Chunk<T> first = source.fetch(offset, Math.min(limit, chunkItems));
        held = first.items();
        total = first.total();
        size = (int) Math.max(0, Math.min(limit, total - offset));
    }

    public long total() {
        return total;
    }

    @Override
    public int size() {
        return size;
    }

    /** Throws, and so cuts the answer off, if the list has been deleted meanwhile. */
    @Override
    public T get(int index) {
        if (index < heldFrom || index >= heldFrom + held.size()) {
            held = source.fetch(offset + index, Math.min(chunkItems, size - index))
                    .items();
            heldFrom = index;
        }
        return held.get(index - heldFrom);
    }
}
