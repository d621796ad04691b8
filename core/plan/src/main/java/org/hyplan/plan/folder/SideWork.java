package org.hyplan.plan.folder;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;

/** Writing that goes on in a thread of its own. Closing waits for it, and throws what it threw. */
final class SideWork implements AutoCloseable {
    interface Writing {
        void run() throws IOException;
    }

    private final CompletableFuture<Void> done;

    SideWork(Writing writing) {
        done = CompletableFuture.runAsync(
                () -> {
                    try {
                        writing.run();
                    } catch (IOException e) {
                        throw new UncheckedIOException(e);
                    }
                },
                work -> new Thread(work, "hyplan-writing").start());
    }

    @Override
    public void close() throws IOException {
        try {
            done.join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof UncheckedIOException failure) {
                throw failure.getCause();
            }
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e;
        }
    }
}
