package org.hyplan.analysis;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.hyplan.plan.folder.AnalysisFolder;

/**
 * An analysis, written as if its solves were already there. It is run again after each round, so it must ask for the same
 * solves whenever it gets the same findings.
 */
public interface Inquiry {
    /** Asks for all its solves. What it returns works out the results, and writes any further files. */
    Conclusion pursue(Solves solves);

    interface Conclusion {
        /** @param progress told of long work, in words */
        ObjectNode draw(AnalysisFolder folder, Consumer<String> progress, BooleanSupplier stopped) throws IOException;
    }
}
