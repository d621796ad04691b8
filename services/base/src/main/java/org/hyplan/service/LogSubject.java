package org.hyplan.service;

import org.jboss.logging.MDC;

/** Puts the id of a run or network on this thread's log lines, until it is closed. */
public final class LogSubject implements AutoCloseable {
    private static final String KEY = "subject";

    public LogSubject(String id) {
        MDC.put(KEY, id);
    }

    @Override
    public void close() {
        MDC.remove(KEY);
    }
}
