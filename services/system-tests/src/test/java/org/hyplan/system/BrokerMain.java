package org.hyplan.system;

import java.nio.file.Path;
import java.util.Map;
import org.hyplan.serve.LocalBroker;

/** The broker as a process of its own, so that a test can kill it. It ends with its standard input. */
final class BrokerMain {
    private BrokerMain() {}

    public static void main(String[] args) throws Exception {
        new LocalBroker(Path.of(args[0]), Integer.parseInt(args[1]), Map.of());
        System.in.readAllBytes();
        Runtime.getRuntime().halt(0);
    }
}
