package org.hyplan.planner;

/** How far, how long and by which method to search. Immutable. */
public final class SolveSettings {
    /** The fast method, to a gap of 1%, without a time limit. */
    public static final SolveSettings DEFAULT =
            new SolveSettings(0.01, Double.POSITIVE_INFINITY, Method.FAST, 0, 0, Double.POSITIVE_INFINITY);

    private final double gap;
    private final double timeLimitSeconds;
    private final Method method;
    private final int representativeDays;
    /** 0 for as many as there are cores. */
    private final int threads;

    private final double deliveryGap;

    private SolveSettings(
            double gap,
            double timeLimitSeconds,
            Method method,
            int representativeDays,
            int threads,
            double deliveryGap) {
        if (!(gap >= 0 && gap < 1)) {
            throw new IllegalArgumentException("The gap is " + gap + ". Give a fraction below 1, such as 0.01 for 1%.");
        }
        if (!(timeLimitSeconds > 0)) {
            throw new IllegalArgumentException("The time limit is " + timeLimitSeconds + ". Give seconds, above 0.");
        }
        this.gap = gap;
        this.timeLimitSeconds = timeLimitSeconds;
        this.method = method;
        this.representativeDays = representativeDays;
        this.threads = threads;
        this.deliveryGap = deliveryGap;
    }

    public SolveSettings withGap(double fraction) {
        return new SolveSettings(fraction, timeLimitSeconds, method, representativeDays, threads, deliveryGap);
    }

    /** Also searches until the same absolute gap is at most this share of the plan's cost after production. */
    public SolveSettings withDeliveryGap(double fraction) {
        if (!(fraction >= 0 && fraction < 1)) {
            throw new IllegalArgumentException(
                    "The delivery gap is " + fraction + ". Give a fraction below 1, such as 0.02 for 2%.");
        }
        return new SolveSettings(gap, timeLimitSeconds, method, representativeDays, threads, fraction);
    }

    public SolveSettings withTimeLimitSeconds(double seconds) {
        return new SolveSettings(gap, seconds, method, representativeDays, threads, deliveryGap);
    }

    public SolveSettings withMethod(Method newMethod) {
        return new SolveSettings(gap, timeLimitSeconds, newMethod, representativeDays, threads, deliveryGap);
    }

    /** Sizes an energy system on this many days, and then runs it through the whole year. With 0, all days size it. */
    public SolveSettings withRepresentativeDays(int count) {
        if (count < 0) {
            throw new IllegalArgumentException(
                    "There are " + count + " representative days. Give a count, such as 12.");
        }
        return new SolveSettings(gap, timeLimitSeconds, method, count, threads, deliveryGap);
    }

    /** Solves on at most this many threads. With 0, on one for each core that Java may use, and on at least two. */
    public SolveSettings withThreads(int count) {
        if (count < 0) {
            throw new IllegalArgumentException("There are " + count + " threads. Give a count, such as 4.");
        }
        return new SolveSettings(gap, timeLimitSeconds, method, representativeDays, count, deliveryGap);
    }

    /** At least 1. */
    public int threads() {
        // On one thread, a region's long proof would hold up the search for a plan that makes it needless.
        return threads > 0 ? threads : Math.max(2, Runtime.getRuntime().availableProcessors());
    }

    public int representativeDays() {
        return representativeDays;
    }

    public double gap() {
        return gap;
    }

    /** Infinite where none is asked for. */
    public double deliveryGap() {
        return deliveryGap;
    }

    public double timeLimitSeconds() {
        return timeLimitSeconds;
    }

    public Method method() {
        return method;
    }
}
