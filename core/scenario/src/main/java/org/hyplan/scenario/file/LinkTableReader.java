package org.hyplan.scenario.file;

import java.nio.file.Path;
import java.util.Map;
import java.util.function.Consumer;
import org.hyplan.geo.Network;
import org.hyplan.input.FileSizes;
import org.hyplan.input.InputException;
import org.hyplan.input.Problem;
import org.hyplan.scenario.document.Findings;
import org.hyplan.scenario.document.Node;
import org.hyplan.scenario.document.Node.Origin;
import org.hyplan.scenario.document.Row;
import org.hyplan.scenario.format.NetworkFormat;
import org.hyplan.scenario.network.Draft;
import org.hyplan.scenario.network.LinkTable;
import org.hyplan.scenario.table.DataFiles;
import org.hyplan.scenario.table.Tables;
import org.hyplan.scenario.table.Upload;

/** Reads a table of links on its own, by the rules that it follows in a scenario. */
public final class LinkTableReader {
    private LinkTableReader() {}

    /**
     * @param warnings is given the doubts about the file
     * @throws InputException with every error that was found
     */
    public static Network read(Path file, Consumer<Problem> warnings) {
        Findings findings = new Findings();
        Node name = Node.scalar(file.toString(), new Origin(file.toString(), ""));
        FileSizes.requireFile(file, name.text(), Long.MAX_VALUE);
        Tables tables = new Tables(new DataFiles(Path.of(""), findings, Upload.LOCAL), findings);
        Draft draft = new Draft(Network.EMPTY);
        for (Row row : tables.read(name, NetworkFormat.ROAD_LINK, "from", "to", "length_km")) {
            if (!row.get("closed").flag(false)) {
                LinkTable.add(row, draft, Map.of(), findings);
            }
        }
        findings.throwIfAnyError();
        if (draft.network().edges().isEmpty()) {
            throw new InputException(name.text(), "", "there are no open links below the header.");
        }
        findings.warnings().forEach(warnings);
        return draft.network();
    }
}
