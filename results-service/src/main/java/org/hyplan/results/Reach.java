package org.hyplan.results;

/** Names a stored set of a plan's lines, such as the routes upstream of a station, or the links of a carrier. */
record Reach(String kind, String site) {

    /** @param lines "routes" or "links" */
    static Reach all(String lines) {
        return new Reach(lines, "");
    }

    static Reach inStep(String lines, int step) {
        return new Reach(lines + " in step", Integer.toString(step));
    }
}
