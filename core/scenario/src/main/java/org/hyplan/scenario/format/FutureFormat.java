package org.hyplan.scenario.format;

import static org.hyplan.scenario.format.Format.LOSS;
import static org.hyplan.scenario.format.Format.SHARE;
import static org.hyplan.scenario.format.Format.TEXT;
import static org.hyplan.scenario.format.Format.key;
import static org.hyplan.scenario.format.Format.section;

import org.hyplan.scenario.document.Shape.Named;
import org.hyplan.scenario.document.Shape.Section;

/** The futures of a scenario, and its weight on the worst of them. */
public final class FutureFormat {

    public static final Section FUTURE = section(
            key("probability", SHARE.withoutMin(), "Those of all futures sum to 1. Default: all are equally likely."),
            key("set", new Named(TEXT), "What differs in this future, by dotted keys as in --set. Default: nothing."),
            key("resolved", new Named(TEXT), "In a plan's folder: the top-level keys that differ."));

    public static final Section RISK = section(
            key("weight", LOSS, "The weight on the worst futures' cost. The expected cost has the rest. Required."),
            key("worst_share", SHARE.withoutMin(), "How much of the probability counts as the worst. Default: 0.1."));

    static final Section KEYS = section(
            key("futures", new Named(FUTURE), "Futures by name, which one design must serve."),
            key("risk", RISK, "With futures: weighs the worst of them, beside the expected cost."));

    private FutureFormat() {}
}
