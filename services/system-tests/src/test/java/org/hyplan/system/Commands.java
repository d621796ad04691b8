package org.hyplan.system;

import java.lang.reflect.Field;
import java.util.Arrays;
import java.util.Set;
import java.util.TreeSet;
import org.hyplan.cli.Hyplan;
import org.hyplan.serve.Serve;
import org.hyplan.service.Setting;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** What a script may rely on, one fact a line: commands, options and their defaults, exit codes and variables. */
final class Commands {
    private Commands() {}

    static Set<String> facts() throws ReflectiveOperationException {
        Set<String> facts = new TreeSet<>();
        new CommandLine(Hyplan.class)
                .getSubcommands()
                .forEach((name, command) -> add(facts, name, command.getCommandSpec()));
        add(facts, "serve", new CommandLine(new Serve()).getCommandSpec());
        for (Field code : Class.forName("org.hyplan.cli.ExitCode").getDeclaredFields()) {
            code.setAccessible(true);
            facts.add("exit code " + code.get(null) + " is " + code.getName());
        }
        Arrays.stream(Setting.values())
                .forEach(setting -> facts.add("variable " + setting.variable() + "=" + setting.byDefault()));
        return facts;
    }

    private static void add(Set<String> facts, String name, CommandSpec command) {
        // A further required argument breaks every script.
        facts.add("hyplan " + name + " requires "
                + command.args().stream()
                        .filter(ArgSpec::required)
                        .map(argument -> argument instanceof OptionSpec option ? option.longestName() : "an argument")
                        .sorted()
                        .toList());
        command.positionalParameters()
                .forEach(argument -> facts.add("hyplan " + name + " argument " + argument.index() + takes(argument)));
        for (OptionSpec option : command.options()) {
            Arrays.stream(option.names()).forEach(flag -> facts.add("hyplan " + name + " " + flag + takes(option)));
        }
    }

    private static String takes(ArgSpec argument) {
        Object initial = argument.defaultValue() == null ? argument.initialValue() : argument.defaultValue();
        boolean hasDefault = initial instanceof Number || initial instanceof Enum || initial instanceof String;
        return " takes " + argument.arity() + (argument.isMultiValue() ? ", repeated" : "")
                + (hasDefault ? ", by default " + initial : "");
    }
}
