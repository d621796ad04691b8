package org.hyplan.cli;

import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** Lists {@code serve} in the help. It is a program of its own, so that the other commands load none of its libraries. */
@Command(name = "serve", description = "Runs the services on this machine, with their broker and database.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields
final class ServeCommand implements Runnable {
    @Spec
    private CommandSpec spec;

    @Override
    public void run() {
        throw new ParameterException(spec.commandLine(), "only the launcher can start this: run ./hyplan serve.");
    }
}
