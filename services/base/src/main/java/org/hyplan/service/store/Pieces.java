package org.hyplan.service.store;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Enumeration;
import org.hyplan.events.Content;
import org.hyplan.events.Piece;

/** Files in a schema's table {@code piece}, each owned by a run or a network. */
public final class Pieces {
    private final Database database;
    private final String table;

    public Pieces(Database database, String schema) {
        this.database = database;
        table = schema + ".piece";
    }

    /** A piece that is there already is left alone. */
    public void add(String owner, Piece piece) {
        database.update(
                "insert into " + table + " (owner, sha256, index, bytes) values (?, ?, ?, ?) on conflict do nothing",
                owner,
                piece.sha256(),
                piece.index(),
                piece.base64());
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
                return new ByteArrayInputStream(database.first(
                                "select bytes from " + table + " where owner = ? and sha256 = ? and index = ?",
                                row -> row.getBytes(1),
                                owner,
                                content.sha256(),
                                next++)
                        .orElseThrow(() -> new UncheckedIOException(new IOException(owner + " has been deleted."))));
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
        database.update("delete from " + table + " where owner = ?", owner);
    }

    public void delete(String owner, Content content) {
        database.update("delete from " + table + " where owner = ? and sha256 = ?", owner, content.sha256());
    }
}
