package org.hyplan.geo;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Map.entry;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The text encoding of a .dbf: as its .cpg says, else as its header says, else UTF-8 where valid, else Western. */
final class CodePage {
    private static final Charset WESTERN = Charset.forName("windows-1252");

    /** By dBASE language driver id. 0x57, "the writer's own code page", says nothing and is left out. */
    private static final Map<Integer, String> LANGUAGE_DRIVERS = Map.ofEntries(
            entry(0x01, "437"),
            entry(0x02, "850"),
            entry(0x03, "1252"),
            entry(0x13, "932"),
            entry(0x1B, "437"),
            entry(0x26, "866"),
            entry(0x4D, "936"),
            entry(0x4E, "949"),
            entry(0x4F, "950"),
            entry(0x50, "874"),
            entry(0x58, "1252"),
            entry(0x59, "1252"),
            entry(0x64, "852"),
            entry(0x65, "866"),
            entry(0x66, "865"),
            entry(0x78, "950"),
            entry(0x79, "949"),
            entry(0x7A, "936"),
            entry(0x7B, "932"),
            entry(0x7C, "874"),
            entry(0x7D, "1255"),
            entry(0x7E, "1256"),
            entry(0xC8, "1250"),
            entry(0xC9, "1251"),
            entry(0xCA, "1254"),
            entry(0xCB, "1253"),
            entry(0xCC, "1257"));

    private final @Nullable Charset charset;

    CodePage(String cpgText, int languageDriver) {
        Charset declared = named(cpgText);
        charset = declared != null ? declared : named(LANGUAGE_DRIVERS.getOrDefault(languageDriver, ""));
    }

    String decode(byte[] bytes, int offset, int length) {
        if (charset != null) {
            return new String(bytes, offset, length, charset);
        }
        try {
            return UTF_8.newDecoder()
                    .decode(ByteBuffer.wrap(bytes, offset, length))
                    .toString();
        } catch (CharacterCodingException notUtf8) {
            return new String(bytes, offset, length, WESTERN);
        }
    }

    private static @Nullable Charset named(String text) {
        String name = text.toUpperCase(Locale.ROOT)
                .replaceAll("[^A-Z0-9_-]", "")
                .replaceFirst("^(ANSI|OEM|CP)", "")
                .replaceFirst("^(ISO)?[-_]?8859[-_]?", "ISO-8859-")
                .replace("65001", "UTF-8")
                .replace("BIG-5", "BIG5");
        if (name.isEmpty() || !Character.isLetterOrDigit(name.charAt(0))) {
            return null;
        }
        return List.of("windows-" + name, "cp" + name, name).stream()
                .filter(Charset::isSupported)
                .findFirst()
                .map(Charset::forName)
                .orElse(null);
    }
}
