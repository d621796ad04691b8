package org.hyplan.planner.search;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.zip.CRC32;
import org.hyplan.plan.SearchState;
import org.hyplan.planner.geography.Geography;
import org.hyplan.planner.lp.Basis;

/**
 * What a fast search leaves for the next, and its form as a {@link SearchState}.
 *
 * @param savedBases by the name of their branch
 * @param routing that of the best plan
 */
record SavedSearch(Map<String, SavedBasis> savedBases, Optional<Routing> routing) {
    static final SavedSearch NONE = new SavedSearch(Map.of(), Optional.empty());

    private static final int VERSION = 1;

    /** The zones of a fine model, and where its solve ended. */
    record Routing(PriceZoning zoning, Basis basis) {}

    /** {@link #NONE} when the state is empty, damaged, of another version, or for other steps or years. */
    static SavedSearch of(SearchState state, Geography geography) {
        byte[] bytes = state.bytes();
        int length = bytes.length - Long.BYTES;
        if (length < 0 || ByteBuffer.wrap(bytes).getLong(length) != checksum(bytes, length)) {
            return NONE;
        }
        try (DataInputStream in = new DataInputStream(new ByteArrayInputStream(bytes))) {
            if (in.readInt() != VERSION
                    || in.readInt() != geography.scenario().time().steps()
                    || in.readInt() != geography.openYears().size()) {
                return NONE;
            }
            Map<String, SavedBasis> savedBases = new HashMap<>();
            for (int left = in.readInt(); left > 0; left--) {
                savedBases.put(
                        in.readUTF(),
                        SavedBasis.read(in, geography.scenario().time().steps()));
            }
            return new SavedSearch(
                    savedBases,
                    in.readBoolean()
                            ? Optional.of(new Routing(PriceZoning.read(in, geography), Basis.read(in)))
                            : Optional.empty());
        } catch (IOException cutShort) {
            return NONE;
        }
    }

    SearchState toState(Geography geography) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (DataOutputStream out = new DataOutputStream(bytes)) {
            out.writeInt(VERSION);
            out.writeInt(geography.scenario().time().steps());
            out.writeInt(geography.openYears().size());
            out.writeInt(savedBases.size());
            for (Map.Entry<String, SavedBasis> entry : new TreeMap<>(savedBases).entrySet()) {
                out.writeUTF(entry.getKey());
                entry.getValue().write(out);
            }
            out.writeBoolean(routing.isPresent());
            if (routing.isPresent()) {
                routing.get().zoning().write(out);
                routing.get().basis().write(out);
            }
            out.writeLong(checksum(bytes.toByteArray(), bytes.size()));
        } catch (IOException nameTooLong) {
            return SearchState.NONE;
        }
        return new SearchState(bytes.toByteArray());
    }

    private static long checksum(byte[] bytes, int length) {
        CRC32 crc = new CRC32();
        crc.update(bytes, 0, length);
        return crc.getValue();
    }
}
