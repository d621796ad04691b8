package org.hyplan.api;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.hyplan.analysis.Alternatives;
import org.hyplan.analysis.BasePlan;
import org.hyplan.analysis.Explanation;
import org.hyplan.analysis.Inquiry;
import org.hyplan.analysis.Stress;
import org.hyplan.analysis.StressedScenario;
import org.hyplan.planner.SolveSettings;
import org.jspecify.annotations.Nullable;

/** A question about a plan, for {@link Analysis}. Immutable. */
public final class AnalysisRequest {
    public static final double DEFAULT_SLACK = 0.02;
    public static final int DEFAULT_PROOFS = 24;
    private static final double LEAST_DEFAULT_SECONDS = 60;
    private static final double SECONDS_PER_SECOND_OF_THE_PLAN = 5;

    private final String kind;
    private final List<String> overrides;
    // Only a fresh copy is ever changed. NaN stands for a default that follows from the plan.
    private double gap = Double.NaN;
    private double timeLimitSeconds = Double.NaN;
    private @Nullable String station;
    private double slack = DEFAULT_SLACK;
    private int proofs = DEFAULT_PROOFS;
    private double shortfallPerKg = Double.NaN;
    private double shortfallPerMwh = Double.NaN;
    private @Nullable Path scenario;
    private @Nullable Path data;
    private @Nullable Path upload;

    private AnalysisRequest(String kind, List<String> overrides) {
        this.kind = kind;
        this.overrides = List.copyOf(overrides);
    }

    /** What each mode saves, and what each station's other modes would cost. */
    public static AnalysisRequest explain() {
        return new AnalysisRequest("explain", List.of());
    }

    /** Other plans that are nearly as cheap, and the assets that all such plans need. */
    public static AnalysisRequest alternatives() {
        return new AnalysisRequest("alternatives", List.of());
    }

    /**
     * How the plan's design fares under other demand, prices or weather.
     *
     * @param overrides each a dotted {@code key=value}. {@code demand_scale} multiplies the plan's own demand.
     */
    public static AnalysisRequest stress(List<String> overrides) {
        require(!overrides.isEmpty(), "A stress test needs a change, such as demand_scale=0.5.");
        return new AnalysisRequest("stress", overrides);
    }

    /** {@code explain}, {@code alternatives} or {@code stress}. The results' files have this name. */
    public String kind() {
        return kind;
    }

    /** For each solve. By default, the gap that the plan was solved to. */
    public AnalysisRequest withGap(double fraction) {
        return with(
                kind, copy -> copy.gap = SolveSettings.DEFAULT.withGap(fraction).gap());
    }

    /** For each solve. By default five times what the plan's own search took, and at least a minute. */
    public AnalysisRequest withTimeLimitSeconds(double seconds) {
        return with(
                kind,
                copy -> copy.timeLimitSeconds =
                        SolveSettings.DEFAULT.withTimeLimitSeconds(seconds).timeLimitSeconds());
    }

    /** For explain: also solves with each other mode forced on this station. */
    public AnalysisRequest withStation(String id) {
        return with("explain", copy -> copy.station = id);
    }

    /** For alternatives: how much more than the plan they may cost, as a fraction. By default 0.02. */
    public AnalysisRequest withSlack(double fraction) {
        require(
                fraction > 0 && fraction < 1,
                "The slack is " + fraction + ". Give a fraction between 0 and 1, such as 0.02 for 2%.");
        return with("alternatives", copy -> copy.slack = fraction);
    }

    /** For alternatives: the most solves to spend on telling necessary assets from optional ones. By default 24. */
    public AnalysisRequest withProofs(int count) {
        require(count >= 0, "There are " + count + " proofs. Give a count, such as 24.");
        return with("alternatives", copy -> copy.proofs = count);
    }

    /** For stress: the cost of hydrogen that is not delivered. By default ten times the plan's mean cost. */
    public AnalysisRequest withShortfallPerKg(double price) {
        return with("stress", copy -> copy.shortfallPerKg = price(price));
    }

    /** For stress: the cost of power that is not delivered. By default fifty times the plan's mean cost. */
    public AnalysisRequest withShortfallPerMwh(double price) {
        return with("stress", copy -> copy.shortfallPerMwh = price(price));
    }

    /**
     * For stress: the files that the plan was made from, to which the overrides then apply.
     *
     * @param fileOrFolder null to look for it where it was when the plan was made, and failing that to use the plan's snapshot
     * @param dataFolder where relative file names are looked up; null for the usual place
     */
    public AnalysisRequest withScenario(@Nullable Path fileOrFolder, @Nullable Path dataFolder) {
        return with("stress", copy -> {
            copy.scenario = fileOrFolder;
            copy.data = dataFolder;
        });
    }

    /** For stress, where someone else sent the overrides: they can name no file outside this folder, which must be writable. */
    public AnalysisRequest withUpload(Path folder) {
        return with("stress", copy -> copy.upload = folder);
    }

    double timeLimitSeconds(BasePlan base) {
        return Double.isNaN(timeLimitSeconds)
                ? Math.max(LEAST_DEFAULT_SECONDS, Math.ceil(SECONDS_PER_SECOND_OF_THE_PLAN * base.searchSeconds()))
                : timeLimitSeconds;
    }

    Inquiry inquiry(BasePlan base) throws IOException {
        double each = Double.isNaN(gap) ? base.requestedGap() : gap;
        return switch (kind) {
            case "explain" -> new Explanation(base, station, each, timeLimitSeconds(base));
            case "alternatives" -> new Alternatives(base, slack, proofs, each);
            default ->
                new Stress(
                        base,
                        new StressedScenario(overrides, scenario, data, upload),
                        each,
                        shortfallPerKg,
                        shortfallPerMwh);
        };
    }

    private AnalysisRequest with(String forKind, Consumer<AnalysisRequest> change) {
        require(kind.equals(forKind), "This setting is for " + forKind + ", and not for " + kind + ".");
        AnalysisRequest copy = new AnalysisRequest(kind, overrides);
        copy.gap = gap;
        copy.timeLimitSeconds = timeLimitSeconds;
        copy.station = station;
        copy.slack = slack;
        copy.proofs = proofs;
        copy.shortfallPerKg = shortfallPerKg;
        copy.shortfallPerMwh = shortfallPerMwh;
        copy.scenario = scenario;
        copy.data = data;
        copy.upload = upload;
        change.accept(copy);
        return copy;
    }

    private static double price(double price) {
        require(price > 0 && Double.isFinite(price), "The price of a shortfall is " + price + ". Give one above 0.");
        return price;
    }

    private static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new IllegalArgumentException(otherwise);
        }
    }
}
