package org.hyplan.cli;

import java.io.PrintWriter;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/**
 * Turns Ctrl-C and SIGTERM into a stop of the search, and holds the JVM until this is closed. The JVM then ends in its
 * usual way, with 130 or 143, and removes the solvers' unpacked libraries.
 */
final class StopOnSignal implements AutoCloseable {
    // The JVM ignores further signals while it shuts down, so native code that hangs must not hold it for ever.
    private static final long PATIENCE_SECONDS = 120;

    private final CountDownLatch closed = new CountDownLatch(1);
    private final Thread hook;

    StopOnSignal(Runnable stop, PrintWriter err) {
        hook = new Thread(
                () -> {
                    err.println("Stopping, and writing the best plan so far.");
                    stop.run();
                    try {
                        if (!closed.await(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
                            err.println("error: the solver did not stop, so no plan was written.");
                        }
                    } catch (InterruptedException e) {
                        Thread.currentThread().interrupt();
                    }
                },
                "hyplan-stop");
        Runtime.getRuntime().addShutdownHook(hook);
    }

    @Override
    public void close() {
        closed.countDown();
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException e) {
            // The signal has come, and the hook is on its way out.
        }
    }
}
