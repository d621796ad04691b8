package org.hyplan.service.store;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Enumeration;
import java.util.List;
import java.util.UUID;
import java.util.function.Supplier;
import org.hyplan.events.Content;
import org.hyplan.events.Piece;
import org.hyplan.service.Setting;
import org.jspecify.annotations.Nullable;

/** Files in a schema's table {@code piece}, each owned by a run or a network. Their bytes lie there, or in a bucket. */
public final class Pieces {
    private static final int PURGE_BATCH = 100;

    private final Database database;
    private final String schema;
    private final String table;
    private final @Nullable Bucket bucket = Setting.S3_URL.text().isEmpty() ? null : new Bucket();
    private final int keepDeletedDays = Setting.S3_KEEP_DELETED_DAYS.count();

    public Pieces(Database database, String schema) {
        this.database = database;
        this.schema = schema;
        table = schema + ".piece";
    }

    /** A piece that is there already is left alone. */
    public void add(String owner, Piece piece) {
        // A key is used once, so that purging a deleted piece cannot hit a later one.
        String key = schema + "/" + owner + "/" + UUID.randomUUID();
        database.run(() -> {
            int added = database.update(
                    "insert into " + table
                            + " (owner, sha256, index, bytes, object_key) values (?, ?, ?, ?, ?) on conflict do nothing",
                    owner,
                    piece.sha256(),
                    piece.index(),
                    bucket == null ? piece.base64() : null,
                    bucket == null ? null : key);
            if (added == 1 && bucket != null) {
                bucket.put(key, piece.base64());
            }
        });
    }

    public Content add(String owner, Path file) {
        return Content.split(file, piece -> add(owner, piece));
    }

    public boolean hasAll(String owner, Content content) {
        return database.first(
                        "select count(*) = ? from " + table + " where owner = ? and sha256 = ? and index < ?",
                        row -> row.getBoolean(1),
                        content.pieces(),
                        owner,
                        content.sha256(),
                        content.pieces())
                .orElseThrow();
    }

    /** Fetches each piece when it is reached. */
    @SuppressWarnings("JdkObsolete") // SequenceInputStream takes nothing newer.
    public InputStream open(String owner, Content content) {
        return new SequenceInputStream(new Enumeration<InputStream>() {
            private int next;

            @Override
            public boolean hasMoreElements() {
                return next < content.pieces();
            }

            @Override
            public InputStream nextElement() {
                return new ByteArrayInputStream(bytes(owner, content, next++));
            }
        }) {
            @Override
            public void close() {
                // The inherited method would fetch every remaining piece, only to close it.
            }
        };
    }

    /** @throws IOException also when the pieces do not add up to the content */
    public Path copy(String owner, Content content, Path target) throws IOException {
        try (InputStream in = open(owner, content)) {
            Files.copy(in, target);
        }
        if (!Content.of(target).equals(content)) {
            throw new IOException("The pieces of " + owner + " do not match their checksum.");
        }
        return target;
    }

    public void delete(String owner) {
        database.update(
                "with gone as (delete from " + table + " where owner = ? returning object_key) insert into " + schema
                        + ".deleted_object (object_key) select object_key from gone where object_key is not null",
                owner);
    }

    /** Removes some objects that were deleted long enough ago for no backup to need them. Answers whether more may be due. */
    public boolean purge() {
        if (bucket == null) {
            return false;
        }
        List<String> keys = database.list(
                "select object_key from " + schema
                        + ".deleted_object where deleted_at < now() - ? * interval '1 day' limit " + PURGE_BATCH,
                row -> row.getString(1),
                keepDeletedDays);
        for (String key : keys) {
            bucket.delete(key);
            database.update("delete from " + schema + ".deleted_object where object_key = ?", key);
        }
        return keys.size() == PURGE_BATCH;
    }

    private byte[] bytes(String owner, Content content, int index) {
        Supplier<byte[]> source = database.<Supplier<byte[]>>first(
                        "select bytes, object_key from " + table + " where owner = ? and sha256 = ? and index = ?",
                        row -> {
                            byte[] bytes = row.getBytes(1);
                            String key = row.getString(2);
                            return () -> key == null ? bytes : object(key);
                        },
                        owner,
                        content.sha256(),
                        index)
                .orElseThrow(() -> new UncheckedIOException(new IOException(owner + " has been deleted.")));
        return source.get();
    }

    private byte[] object(String key) {
        if (bucket == null) {
            throw new IllegalStateException(
                    "This file lies in an object store. Set " + Setting.S3_URL.variable() + " again.");
        }
        return bucket.get(key);
    }
}
