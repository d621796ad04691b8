package org.hyplan.service.child;

import java.io.IOException;
import java.nio.file.Path;

/** Work on users' files, for {@link Readers}. It travels as JSON, as does its answer, so both are records. */
public interface Reading<T> {

    /** @throws InputException when the files cannot be used */
    T read(Path folder) throws IOException;
}
