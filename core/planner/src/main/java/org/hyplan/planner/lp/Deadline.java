package org.hyplan.planner.lp;

import java.util.function.BooleanSupplier;

/** When work must end: at a set time, or as soon as someone asks. Thread-safe. */
public final class Deadline {
    private final long startNanos = System.nanoTime();
    private final double limitSeconds;
    private final BooleanSupplier stopRequested;

    public Deadline(double limitSeconds, BooleanSupplier stopRequested) {
        this.limitSeconds = limitSeconds;
        this.stopRequested = stopRequested;
    }

    public static Deadline never() {
        return new Deadline(Double.POSITIVE_INFINITY, () -> false);
    }

    /** This deadline, or sooner. */
    public Deadline orWhen(BooleanSupplier over) {
        return new Deadline(secondsLeft(), () -> passed() || over.getAsBoolean());
    }

    public double elapsedSeconds() {
        return (System.nanoTime() - startNanos) / 1e9;
    }

    public double secondsLeft() {
        return stopRequested.getAsBoolean() ? 0 : Math.max(0, limitSeconds - elapsedSeconds());
    }

    public boolean passed() {
        return secondsLeft() == 0;
    }
}
