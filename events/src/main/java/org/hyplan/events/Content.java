package org.hyplan.events;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.function.Consumer;

/** A file that travels in pieces. */
public record Content(String sha256, long sizeBytes, int pieces) {
    /** In base64 and its envelope, this stays below the 1 MB that a broker takes by default. */
    public static final int PIECE_BYTES = 512 * 1024;

    public static Content of(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            return of(in);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static Content of(InputStream in) throws IOException {
        MessageDigest digest = sha256Digest();
        byte[] buffer = new byte[1 << 16];
        long size = 0;
        for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
            digest.update(buffer, 0, read);
            size += read;
        }
        return new Content(
                HexFormat.of().formatHex(digest.digest()), size, (int) ((size + PIECE_BYTES - 1) / PIECE_BYTES));
    }

    public static String sha256Of(String text) {
        return HexFormat.of().formatHex(sha256Digest().digest(text.getBytes(UTF_8)));
    }

    /** Hands over the file's pieces one at a time, so that it need not fit in memory. */
    public static Content split(Path file, Consumer<Piece> pieces) {
        Content content = of(file);
        try (InputStream in = Files.newInputStream(file)) {
            for (int index = 0; index < content.pieces; index++) {
                pieces.accept(new Piece(content.sha256, index, in.readNBytes(PIECE_BYTES)));
            }
            return content;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static MessageDigest sha256Digest() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
