package org.hyplan.optimizer;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.hyplan.api.Study;
import org.hyplan.events.NetworkBuilt;
import org.hyplan.input.Problem;
import org.hyplan.service.child.Reading;

/** Checks the scenario in a {@link SolveFolder}, and writes its snapshot there. */
record UploadReading(String scenario, List<String> overrides, Map<String, NetworkBuilt> networks)
        implements Reading<UploadReading.Checked> {

    static final String SNAPSHOT = "snapshot.json";

    record Checked(String name, List<Problem> warnings) {}

    @Override
    public Checked read(Path folder) throws IOException {
        Study study = new SolveFolder(folder).read(scenario, overrides, networks);
        study.writeSnapshot(folder.resolve(SNAPSHOT));
        return new Checked(study.reading().scenario().name(), study.warnings());
    }
}
