package org.hyplan.service;

import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.jboss.logging.Logger;

/** A background thread that repeats a step until it is closed, and outlives the step's failures. */
public final class Loop implements AutoCloseable {
    private static final Logger LOG = Logger.getLogger(Loop.class);
    private static final long PAUSE_AFTER_FAILURE_MILLIS = 1000;
    private static final Duration PATIENCE = Duration.ofSeconds(5);

    public interface Step {
        /** Answers whether there may be more to do at once. */
        boolean run() throws Exception;
    }

    private final Thread thread;
    private final Semaphore wakeUps = new Semaphore(0);
    private volatile boolean closed;

    public Loop(String name, Duration idlePause, Step step) {
        thread = new Thread(() -> repeat(idlePause, step), name);
        thread.setDaemon(true);
    }

    public Loop start() {
        thread.start();
        return this;
    }

    public void wake() {
        wakeUps.release();
    }

    @Override
    public void close() {
        close(PATIENCE);
    }

    /** Interrupts a step that takes longer to end. */
    public void close(Duration patience) {
        closed = true;
        wake();
        try {
            thread.join(patience.toMillis());
            thread.interrupt();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void repeat(Duration idlePause, Step step) {
        String lastFailure = "";
        while (!closed) {
            long pauseMillis;
            try {
                pauseMillis = step.run() ? 0 : idlePause.toMillis();
                lastFailure = "";
            } catch (Exception | OutOfMemoryError | StackOverflowError e) {
                // An outage would otherwise fill the log with one message.
                if (!closed && !e.toString().equals(lastFailure)) {
                    LOG.warnf(
                            "%s failed, and keeps trying: %s",
                            Thread.currentThread().getName(), e);
                    LOG.debug("The failure in full", e);
                }
                lastFailure = e.toString();
                pauseMillis = PAUSE_AFTER_FAILURE_MILLIS;
            }
            try {
                if (wakeUps.tryAcquire(pauseMillis, TimeUnit.MILLISECONDS)) {
                    wakeUps.drainPermits();
                }
            } catch (InterruptedException e) {
                return;
            }
        }
    }
}
