package org.hyplan.cli;

import static org.hyplan.cli.Figures.amount;
import static org.hyplan.cli.Figures.count;

import java.io.PrintWriter;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.hyplan.geo.Network;
import org.hyplan.scenario.EnergySystem;
import org.hyplan.scenario.Mode;
import org.hyplan.scenario.Rollout;
import org.hyplan.scenario.Scenario;
import org.hyplan.scenario.file.LoadedScenario;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(name = "check", description = "Reads a scenario and reports all its errors and warnings, without solving.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields
final class CheckCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    private ScenarioOptions input;

    @Override
    public Integer call() {
        LoadedScenario loaded = input.load(spec.commandLine().getErr());
        Scenario scenario = loaded.scenario();
        PrintWriter out = spec.commandLine().getOut();
        out.println(scenario.name() + ": no errors, " + count(loaded.warnings().size(), "warning") + ".");
        out.println("  Sites      " + count(scenario.plants().size(), "plant") + ", "
                + count(scenario.hubs().size(), "hub") + ", "
                + count(scenario.stations().size(), "station"));
        EnergySystem system = scenario.system();
        if (!system.isEmpty()) {
            out.println("  System     " + count(system.nodes().size(), "node") + ", "
                    + count(system.units().size(), "unit") + ", "
                    + count(system.stores().size(), "store") + ", "
                    + count(system.links().size(), "link"));
        }
        Rollout rollout = scenario.rollout();
        if (rollout != null) {
            out.println("  Years      "
                    + rollout.years().stream().map(String::valueOf).collect(Collectors.joining(", ")) + ", until "
                    + rollout.endYear());
        }
        out.println("  Demand     " + amount(scenario.demandTPerYear()) + " t a year"
                + (rollout == null ? "" : ", levelised"));
        out.println("  Time       " + count(scenario.time().steps(), "step") + " over "
                + amount(scenario.time().totalDays()) + " days");
        out.println("  Modes      " + scenario.modes().stream().map(Mode::name).collect(Collectors.joining(", ")));
        out.println("  Roads      " + size(scenario.roads()));
        out.println("  Corridors  " + size(scenario.corridors()));
        out.println("Only 'hyplan solve' shows whether the plants can meet all demand.");
        return ExitCode.OK;
    }

    private static String size(Network network) {
        return network.edges().isEmpty()
                ? "none"
                : amount(network.lengthKm()) + " km in " + count(network.edges().size(), "candidate link");
    }
}
