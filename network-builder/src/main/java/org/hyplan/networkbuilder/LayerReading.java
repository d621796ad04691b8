package org.hyplan.networkbuilder;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hyplan.events.NetworkFile;
import org.hyplan.geo.Lines;
import org.hyplan.geo.Network;
import org.hyplan.geo.NetworkGeoJson;
import org.hyplan.geo.NetworkReport;
import org.hyplan.geo.Reduction;
import org.hyplan.input.InputException;
import org.hyplan.input.Problem;
import org.hyplan.input.ZipArchive;
import org.hyplan.service.child.Reading;

/** Joins the layer in a folder's upload, and writes its network and maps beside it. */
record LayerReading(Recipe recipe) implements Reading<LayerReading.Joined> {

    static final String UPLOAD = "upload.zip";
    static final String NETWORK = "network";
    /** By the name of each one's map. */
    static final Map<String, Reduction> REDUCTIONS = Map.of("full", Reduction.FULL, "tree", Reduction.MST);

    record Joined(String statistics, List<Problem> warnings) {}

    @Override
    public Joined read(Path folder) throws IOException {
        // The sender's limits were applied when it came in.
        var unlimited = new ZipArchive.Limits(Long.MAX_VALUE, Long.MAX_VALUE, Integer.MAX_VALUE);
        ZipArchive.unpack(folder.resolve(UPLOAD), "the upload", folder.resolve("upload"), unlimited);
        Lines lines = Lines.read(folder.resolve("upload").resolve(recipe.file()), recipe.file(), recipe.reading());
        Network network = lines.join(recipe.joining());
        if (network.withoutOneWayTraps().edges().isEmpty()) {
            throw new InputException("one_way", "", "every road is one-way, and no way leads back. Check the values.");
        }
        NetworkReport report = NetworkReport.ofLines(lines, recipe.joining(), network);
        List<Problem> warnings = new ArrayList<>(report.warnings());
        recipe.unusedOneWayFlag(lines.columns()).ifPresent(warnings::add);
        NetworkFile.write(network, folder.resolve(NETWORK));
        for (Map.Entry<String, Reduction> reduction : REDUCTIONS.entrySet()) {
            try (OutputStream out = Files.newOutputStream(folder.resolve(reduction.getKey()))) {
                NetworkGeoJson.write(reduction.getValue().apply(network, Set.of()), out);
            }
        }
        return new Joined(report.json(), warnings);
    }
}
