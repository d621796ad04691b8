package org.hyplan.input;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Decodes users' text files. Unicode is recognised; a legacy code page must be named, and is never guessed. */
public final class TextFile {
    private static final long MAX_BYTES = 256L << 20;

    private TextFile() {}

    /**
     * The file's text without a byte-order mark, every line ending in {@code \n}.
     *
     * @param name what messages call the file
     * @param encoding used unless the file marks its own; null for UTF-8
     * @throws InputException if the file cannot be read, or is not text in that encoding
     */
    public static String read(Path file, String name, @Nullable Charset encoding) {
        byte[] bytes = bytes(file, name);
        if (startsWith(bytes, 'P', 'K', 3, 4) || startsWith(bytes, 0xD0, 0xCF, 0x11, 0xE0)) {
            throw new InputException(
                    name, "", "this is a workbook or an archive, not text. Save it as .xlsx or as CSV UTF-8.");
        }
        Charset charset = marked(bytes);
        if (charset == null) {
            charset = encoding == null ? StandardCharsets.UTF_8 : encoding;
        }
        CharsetDecoder decoder = charset.newDecoder();
        CharBuffer chars = CharBuffer.allocate((int) (bytes.length * (double) decoder.maxCharsPerByte()) + 1);
        boolean failed = decoder.decode(ByteBuffer.wrap(bytes), chars, true).isError();
        String text = chars.flip().toString().replace("\r\n", "\n").replace('\r', '\n');
        if (failed) {
            String before = text.substring(Math.max(text.lastIndexOf('\n') + 1, text.length() - 30));
            throw new InputException(
                    name,
                    "line " + (text.chars().filter(c -> c == '\n').count() + 1),
                    "the character after \"" + before + "\" is not " + charset + ". Save the file as UTF-8 or, for a"
                            + " table, name its code page, such as encoding: windows-1252.");
        }
        if (text.indexOf('\0') >= 0) {
            throw new InputException(name, "", "this is not a text file. Save it as UTF-8 text.");
        }
        int start = 0;
        while (start < text.length() && text.charAt(start) == '\uFEFF') {
            start++;
        }
        // Old DOS tools end a file with Ctrl-Z.
        return text.substring(start, text.endsWith("\u001A") ? text.length() - 1 : text.length());
    }

    private static byte[] bytes(Path file, String name) {
        try {
            new ReadLimit(name, "bytes", MAX_BYTES, 10).spend(FileSizes.requireFile(file, name, MAX_BYTES));
            return Files.readAllBytes(file);
        } catch (IOException e) {
            throw new InputException(name, "", "the file cannot be read: " + e.getMessage());
        }
    }

    private static @Nullable Charset marked(byte[] bytes) {
        if (startsWith(bytes, 0xEF, 0xBB, 0xBF)) {
            return StandardCharsets.UTF_8;
        }
        if (startsWith(bytes, 0xFF, 0xFE, 0, 0)) {
            return Charset.forName("UTF-32LE");
        }
        if (startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
            return Charset.forName("UTF-32BE");
        }
        // Without a mark, UTF-16 shows in the zero half of its first ASCII characters.
        if (startsWith(bytes, 0xFF, 0xFE) || halfZero(bytes, 1)) {
            return StandardCharsets.UTF_16LE;
        }
        return startsWith(bytes, 0xFE, 0xFF) || halfZero(bytes, 0) ? StandardCharsets.UTF_16BE : null;
    }

    private static boolean halfZero(byte[] bytes, int half) {
        return bytes.length >= 4
                && bytes[half] == 0
                && bytes[half + 2] == 0
                && bytes[1 - half] != 0
                && bytes[3 - half] != 0;
    }

    private static boolean startsWith(byte[] bytes, int... prefix) {
        for (int i = 0; i < prefix.length; i++) {
            if (i >= bytes.length || (bytes[i] & 0xFF) != prefix[i]) {
                return false;
            }
        }
        return true;
    }
}
