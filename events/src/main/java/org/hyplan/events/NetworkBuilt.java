package org.hyplan.events;

import java.util.List;
import org.hyplan.input.Problem;

/** A network is ready. Its content is a {@link NetworkFile}. */
public record NetworkBuilt(String name, Content content, List<Problem> warnings) {}
