package org.hyplan.geo;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import org.hyplan.input.InputException;

/** Reads pieces of a file, checking each against the file's size first, as a damaged file may claim any length. */
final class BinaryFile implements Closeable {
    private final FileChannel channel;
    private final long sizeBytes;
    private final String name;

    BinaryFile(Path path, String name) throws IOException {
        this.channel = FileChannel.open(path);
        this.sizeBytes = channel.size();
        this.name = name;
    }

    long sizeBytes() {
        return sizeBytes;
    }

    /** The bytes, in little-endian order. */
    ByteBuffer read(long offset, long length, String place) throws IOException {
        if (offset < 0 || length < 0 || length > Integer.MAX_VALUE - 8 || offset + length > sizeBytes) {
            throw damaged(place, "needs " + length + " bytes from byte " + offset + ", but the file has " + sizeBytes);
        }
        ByteBuffer bytes = ByteBuffer.allocate((int) length).order(ByteOrder.LITTLE_ENDIAN);
        while (bytes.hasRemaining()) {
            if (channel.read(bytes, offset + bytes.position()) < 0) {
                throw damaged(place, "ends early");
            }
        }
        return bytes.flip();
    }

    InputException damaged(String place, String finding) {
        return new InputException(
                name, place, finding + ". The file is cut short or damaged: copy or export the layer again.");
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }
}
