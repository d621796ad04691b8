package org.hyplan.planner.lp;

import java.util.function.BooleanSupplier;

/** When work must end: at a set time, or as soon as someone asks. Thread-safe. */
public final class Deadline {
    private final long startNanos;
    private final double limitSeconds;
    private final BooleanSupplier stopRequested;

    public Deadline(double limitSeconds, BooleanSupplier stopRequested) {
        this(System.nanoTime(), limitSeconds, stopRequested);
    }

    private Deadline(long startNanos, double limitSeconds, BooleanSupplier stopRequested) {
        this.startNanos = startNanos;
        this.limitSeconds = limitSeconds;
        this.stopRequested = stopRequested;
    }

    public static Deadline never() {
        return new Deadline(Double.POSITIVE_INFINITY, () -> false);
    }

    /** This deadline, or sooner. */
    public Deadline orWhen(BooleanSupplier over) {
        return new Deadline(startNanos, limitSeconds, () -> passed() || over.getAsBoolean());
    }

    /** For a short task whose result should not be lost: it has a second even if this deadline has passed. */
    public Deadline withGrace() {
        Deadline grace = new Deadline(1, () -> false);
        return new Deadline(Double.POSITIVE_INFINITY, () -> passed() && grace.passed());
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
