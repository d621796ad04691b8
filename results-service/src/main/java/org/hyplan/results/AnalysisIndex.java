package org.hyplan.results;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import org.hyplan.events.Json;
import org.hyplan.input.ZipArchive;
import org.hyplan.service.child.Reading;

/** Lists the files of a zipped analysis. Its summary is the single values of its results, without their lists and maps. */
record AnalysisIndex(String runId, String name, String kind) implements Reading<PlanIndex.Indexed> {

    @Override
    public PlanIndex.Indexed read(Path folder) throws IOException {
        Path analysis = folder.resolve("analysis");
        ZipArchive.unpack(folder.resolve(PlanIndex.ZIP), PlanIndex.ZIP, analysis, ZipArchive.Limits.DEFAULT);
        try (IndexRows rows = new IndexRows(runId, folder)) {
            rows.addFiles(analysis);
        }
        ObjectNode summary =
                Json.MAPPER.readValue(analysis.resolve(kind + ".json").toFile(), ObjectNode.class);
        summary.properties().removeIf(entry -> entry.getValue().isContainerNode());
        return new PlanIndex.Indexed(name, Json.write(summary), 0);
    }
}
