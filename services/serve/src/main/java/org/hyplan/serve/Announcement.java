package org.hyplan.serve;

import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.QuarkusApplication;
import java.util.Arrays;

/** Says where the services are, once they have started, and keeps them running. */
public final class Announcement implements QuarkusApplication {
    @Override
    public int run(String... lines) {
        Arrays.stream(lines).forEach(System.out::println);
        Quarkus.waitForExit();
        return 0;
    }
}
