package org.hyplan.geo.osm;

import com.google.protobuf.ByteString;
import com.google.protobuf.CodedInputStream;
import com.google.protobuf.UnsafeByteOperations;
import java.io.Closeable;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import org.hyplan.input.InputException;
import org.hyplan.input.ReadLimit;

/** The blocks of a PBF file, one at a time. The numbers of fields are those of the format's fileformat.proto. */
final class PbfBlocks implements Closeable {
    // The format's own limits.
    private static final int MAX_HEADER_BYTES = 64 << 10;
    private static final int MAX_BLOCK_BYTES = 32 << 20;

    /** Real files unpack to two or three times their size. */
    private static final int MAX_RATIO = 50;

    private static final Set<String> KNOWN_FEATURES = Set.of("OsmSchema-V0.6", "DenseNodes");

    /** Where a block of data lies in the file. */
    record Place(long offset, int bytes) {}

    private final RandomAccessFile file;
    private final String name;
    private final List<Place> places = new ArrayList<>();
    private final Inflater inflater = new Inflater();

    PbfBlocks(Path path, String name) throws IOException {
        this.name = name;
        file = new RandomAccessFile(path.toFile(), "r");
        try {
            index();
        } catch (IOException | InputException e) {
            close();
            throw e instanceof InputException refusal ? refusal : damaged(0);
        }
    }

    List<Place> places() {
        return places;
    }

    ByteString read(Place place) throws IOException {
        CodedInputStream blob = CodedInputStream.newInstance(bytes(place.offset(), place.bytes()));
        int size = -1;
        byte[] packed = null;
        while (!blob.isAtEnd()) {
            int tag = blob.readTag();
            switch (tag >>> 3) {
                case 1 -> {
                    return blob.readBytes();
                }
                case 2 -> size = blob.readInt32();
                case 3 -> packed = blob.readByteArray();
                case 4, 5, 6, 7 ->
                    throw new InputException(
                            name, "", "its blocks are not packed with zlib. Write it again, as with osmium cat.");
                default -> blob.skipField(tag);
            }
        }
        if (packed == null
                || size < 0
                || size > MAX_BLOCK_BYTES
                || size > (1 << 20) + (long) MAX_RATIO * packed.length) {
            throw damaged(place.offset());
        }
        byte[] plain = new byte[size];
        try {
            inflater.reset();
            inflater.setInput(packed);
            // The second call reaches the checksum.
            if (inflater.inflate(plain) != size || inflater.inflate(new byte[1]) != 0 || !inflater.finished()) {
                throw damaged(place.offset());
            }
        } catch (DataFormatException e) {
            throw damaged(place.offset());
        }
        return UnsafeByteOperations.unsafeWrap(plain);
    }

    InputException damaged(long offset) {
        return new InputException(
                name,
                offset == 0 ? "" : "byte " + offset,
                "this is no OpenStreetMap PBF file, or it is cut short or damaged. Download it again.");
    }

    @Override
    public void close() throws IOException {
        inflater.end();
        file.close();
    }

    /** Reads only the blocks' headers, so that a download that broke off is refused at once. */
    private void index() throws IOException {
        ReadLimit blocks = new ReadLimit(name, "blocks", 1_000_000, 100);
        boolean hasHeader = false;
        for (long offset = 0; offset < file.length() || !hasHeader; ) {
            blocks.spend(1);
            file.seek(offset);
            int headerBytes = file.readInt();
            if (headerBytes <= 0 || headerBytes > MAX_HEADER_BYTES) {
                throw damaged(offset);
            }
            CodedInputStream header = CodedInputStream.newInstance(bytes(offset + 4, headerBytes));
            String type = "";
            int size = -1;
            while (!header.isAtEnd()) {
                int tag = header.readTag();
                switch (tag >>> 3) {
                    case 1 -> type = header.readString();
                    case 3 -> size = header.readInt32();
                    default -> header.skipField(tag);
                }
            }
            Place place = new Place(offset + 4 + headerBytes, size);
            if (size < 0 || size > MAX_BLOCK_BYTES || place.offset() + size > file.length()) {
                throw damaged(offset);
            }
            if (type.equals("OSMHeader")) {
                checkFeatures(read(place).newCodedInput());
                hasHeader = true;
            } else if (type.equals("OSMData") && hasHeader) {
                places.add(place);
            } else {
                throw damaged(offset);
            }
            offset = place.offset() + size;
        }
    }

    private void checkFeatures(CodedInputStream header) throws IOException {
        while (!header.isAtEnd()) {
            int tag = header.readTag();
            if (tag >>> 3 != 4) {
                header.skipField(tag);
                continue;
            }
            String feature = header.readString();
            if (!KNOWN_FEATURES.contains(feature)) {
                throw new InputException(
                        name,
                        "",
                        "it needs the feature " + feature
                                + ", which Hyplan lacks. Use an ordinary extract, without history.");
            }
        }
    }

    private byte[] bytes(long offset, int count) throws IOException {
        byte[] bytes = new byte[count];
        file.seek(offset);
        file.readFully(bytes);
        return bytes;
    }
}
