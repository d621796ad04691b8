package org.hyplan.cli;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;

/** One run of the command line inside the test's JVM. */
record Invocation(int exitCode, String out, String err) {
    static Invocation hyplan(Object... args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int exitCode = Hyplan.run(
                new PrintWriter(out),
                new PrintWriter(err),
                Arrays.stream(args).map(String::valueOf).toArray(String[]::new));
        return new Invocation(exitCode, out.toString(), err.toString());
    }
}
