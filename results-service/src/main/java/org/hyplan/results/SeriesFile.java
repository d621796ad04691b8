package org.hyplan.results;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/** Series that wait on disk, as plan.json has a line's flows and plan.geojson its course. */
final class SeriesFile implements AutoCloseable {

    private record Place(long position, int length) {}

    private final RandomAccessFile file;
    private final Map<String, Place> places = new HashMap<>();

    SeriesFile(Path path) throws IOException {
        file = new RandomAccessFile(path.toFile(), "rw");
    }

    void put(String key, double[] values) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(values.length * Double.BYTES);
        bytes.asDoubleBuffer().put(values);
        places.put(key, new Place(file.length(), values.length));
        file.seek(file.length());
        file.write(bytes.array());
    }

    /** Empty for an unknown key. */
    double[] get(String key) throws IOException {
        Place place = places.getOrDefault(key, new Place(0, 0));
        byte[] bytes = new byte[place.length() * Double.BYTES];
        file.seek(place.position());
        file.readFully(bytes);
        double[] values = new double[place.length()];
        ByteBuffer.wrap(bytes).asDoubleBuffer().get(values);
        return values;
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
