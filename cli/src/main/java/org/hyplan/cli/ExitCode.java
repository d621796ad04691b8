package org.hyplan.cli;

/** What the command's exit status means. After Ctrl-C the JVM itself exits with 130, and after SIGTERM with 143. */
final class ExitCode {
    static final int OK = 0;
    static final int FAILURE = 1;
    static final int BAD_INPUT = 2;
    static final int INFEASIBLE = 3;
    static final int LIMIT_WITH_PLAN = 4;
    static final int LIMIT_WITHOUT_PLAN = 5;
    static final int NOT_VERIFIED = 6;
    static final int INTERRUPTED = 130;

    private ExitCode() {}
}
