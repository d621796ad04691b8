package org.hyplan.geo;

/** How lines become a network. Immutable: start from {@link #DEFAULT}. */
public final class JoinOptions {
    /** More would not close gaps but redraw the map. */
    public static final double MAX_SNAP_TOLERANCE_M = 1000;

    /** Snaps within half a metre, and takes crossings without a shared vertex for bridges. */
    public static final JoinOptions DEFAULT = new JoinOptions(0.5, false);

    private final double snapToleranceM;
    private final boolean joinCrossings;

    private JoinOptions(double snapToleranceM, boolean joinCrossings) {
        this.snapToleranceM = snapToleranceM;
        this.joinCrossings = joinCrossings;
    }

    /**
     * A loose end joins every line within this distance.
     *
     * @throws IllegalArgumentException unless it lies from 0 to {@link #MAX_SNAP_TOLERANCE_M}
     */
    public JoinOptions withSnapToleranceM(double snapToleranceM) {
        if (!(snapToleranceM >= 0 && snapToleranceM <= MAX_SNAP_TOLERANCE_M)) {
            throw new IllegalArgumentException("The snapping tolerance is " + snapToleranceM + " m. Give 0 to "
                    + (int) MAX_SNAP_TOLERANCE_M + " metres.");
        }
        return new JoinOptions(snapToleranceM, joinCrossings);
    }

    /** Whether lines also join where they cross or touch without a shared vertex. */
    public JoinOptions withJoinCrossings(boolean joinCrossings) {
        return new JoinOptions(snapToleranceM, joinCrossings);
    }

    public double snapToleranceM() {
        return snapToleranceM;
    }

    public boolean joinCrossings() {
        return joinCrossings;
    }
}
