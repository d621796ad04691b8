package org.hyplan.service.child;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import org.hyplan.events.Json;
import org.hyplan.input.InputException;
import org.hyplan.service.Setting;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Reads users' files in other processes, which can be ended at any moment and whose memory is their own. One is kept
 * between readings, as a new Java process is slow for its first seconds.
 */
public final class Readers implements AutoCloseable {

    static final long WATCH_MILLIS = 100;
    private static final Logger LOG = Logger.getLogger(Readers.class);

    /** Nobody waits for the reading any longer. */
    public static final class Unwanted extends IOException {
        private static final long serialVersionUID = 1L;
    }

    private final int maxSeconds = Setting.READ_MAX_SECONDS.count();
    private final Semaphore turns;
    private final AtomicReference<@Nullable ReaderProcess> kept = new AtomicReference<>();

    public Readers(int atATime) {
        turns = new Semaphore(atATime, true);
    }

    /**
     * @param what names the files in a refusal
     * @throws InputException also when the reading needs too much time or memory
     */
    public <T> T read(Reading<T> reading, Class<T> shape, Path folder, String what, BooleanSupplier unwanted)
            throws IOException, InterruptedException {
        ReaderMain.Answer answer;
        try {
            while (!turns.tryAcquire(WATCH_MILLIS, TimeUnit.MILLISECONDS)) {
                if (unwanted.getAsBoolean()) {
                    throw new Unwanted();
                }
            }
            answer = inTurn(reading, folder, what, unwanted);
        } catch (Unwanted e) {
            LOG.info("A reading was stopped, as nobody waits for it.");
            throw e;
        }
        if (!answer.problems().isEmpty()) {
            throw new InputException(answer.problems());
        } else if (!answer.failure().isEmpty()) {
            throw new IOException(answer.failure());
        }
        return Json.MAPPER.treeToValue(answer.value(), shape);
    }

    @Override
    public void close() {
        Optional.ofNullable(kept.getAndSet(null)).ifPresent(ReaderProcess::close);
    }

    private ReaderMain.Answer inTurn(Reading<?> reading, Path folder, String what, BooleanSupplier unwanted)
            throws IOException, InterruptedException {
        ReaderProcess process = kept.getAndSet(null);
        boolean keep = false;
        try {
            if (process == null || !process.isUsable()) {
                Optional.ofNullable(process).ifPresent(ReaderProcess::close);
                process = new ReaderProcess();
            }
            ReaderMain.Answer answer = process.ask(reading, folder, what, maxSeconds, unwanted);
            keep = kept.compareAndSet(null, process);
            return answer;
        } finally {
            if (!keep && process != null) {
                process.close();
            }
            turns.release();
        }
    }
}
