package org.hyplan.system;

import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.concurrent.Callable;

/** Waits for a condition. The limit only ends a test that hangs, and says nothing of speed. */
final class Wait {
    private static final Duration LIMIT = Duration.ofSeconds(Long.getLong("hyplan.patienceSeconds", 900));

    private Wait() {}

    static void until(String what, Callable<Boolean> condition) {
        value(what, () -> Optional.of(true).filter(yes -> call(condition)));
    }

    static <T> T value(String what, Callable<Optional<T>> probe) {
        Instant deadline = Instant.now().plus(LIMIT);
        while (Instant.now().isBefore(deadline)) {
            Optional<T> found = call(probe);
            if (found.isPresent()) {
                return found.get();
            }
            pause(Duration.ofMillis(100));
        }
        throw new AssertionError("Waited in vain for " + what + ". See services/system-tests/target/logs.");
    }

    static void pause(Duration time) {
        call(() -> {
            Thread.sleep(time.toMillis());
            return true;
        });
    }

    private static <T> T call(Callable<T> action) {
        try {
            return action.call();
        } catch (Exception e) {
            throw new AssertionError(e);
        }
    }
}
