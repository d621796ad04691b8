package org.hyplan.planner.lp;

import com.google.ortools.Loader;
import java.util.concurrent.atomic.AtomicBoolean;

/** Unpacks and loads the solvers' native code ahead of its use. */
public final class Preloading {
    private static final AtomicBoolean STARTED = new AtomicBoolean();

    private Preloading() {}

    public static void start() {
        if (STARTED.compareAndSet(false, true)) {
            Thread loading = new Thread(Preloading::load, "hyplan-preload");
            loading.setDaemon(true);
            loading.start();
            // An exit in the middle of the unpacking would leave its files behind.
            Runtime.getRuntime().addShutdownHook(new Thread(() -> await(loading), "hyplan-preload-end"));
        }
    }

    private static void load() {
        try {
            Loader.loadNativeLibraries();
        } catch (RuntimeException | LinkageError e) {
            // The first solve tries again, and reports it.
        }
    }

    private static void await(Thread loading) {
        try {
            loading.join();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
