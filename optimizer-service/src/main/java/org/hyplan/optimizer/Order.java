package org.hyplan.optimizer;

import org.hyplan.events.Content;
import org.hyplan.events.RunRequested;
import org.jspecify.annotations.Nullable;

/**
 * A run in the queue.
 *
 * @param snapshot the scenario as checked, for a request that came over HTTP; else the request holds the scenario
 */
record Order(RunRequested request, @Nullable Content snapshot, Origin origin) {}
