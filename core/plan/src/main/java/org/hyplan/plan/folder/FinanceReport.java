package org.hyplan.plan.folder;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.hyplan.compiler.Compiler;
import org.hyplan.component.ComponentModel;
import org.hyplan.input.InputException;
import org.hyplan.input.Problem;
import org.hyplan.plan.Plan;
import org.hyplan.plan.finance.Financing;
import org.hyplan.plan.verify.Audited;
import org.hyplan.scenario.Scenario;
import org.hyplan.scenario.definition.Reading;
import org.hyplan.scenario.reader.DefinitionReader;
import org.hyplan.scenario.reader.FinanceReader;

/** Internal. A verified plan's cash flows on other terms than its scenario's. Nothing is solved. */
public final class FinanceReport {
    private static final String FORMAT = "hyplan-finance";

    /** What {@link #read} needs of a plan's folder. */
    public static final List<String> INPUTS = List.of(FileNames.SUMMARY, FileNames.PLAN, FileNames.SNAPSHOT);

    private final ComponentModel model;
    private final Audited audited;
    private final List<String> overrides;
    private final List<Problem> warnings;
    private final Financing financing;

    /**
     * @param overrides each {@code key=value}, for a key under {@code finance}
     * @throws InputException for a faulty override
     */
    public FinanceReport(ComponentModel model, Audited audited, List<String> overrides) {
        this.model = model;
        this.audited = audited;
        this.overrides = List.copyOf(overrides);
        Reading changed = FinanceReader.change(model.definition(), overrides);
        warnings = changed.warnings();
        financing = new Financing(new ComponentModel(changed.definition(), model.years()), audited);
    }

    /** @throws InputException also when the folder holds no plan, or one that fails the verifier */
    public static FinanceReport read(Path planFolder, List<String> overrides) throws IOException {
        Plan plan = PlanFolder.readPlan(planFolder);
        ComponentModel model = Compiler.compile(
                DefinitionReader.read(PlanFolder.required(planFolder, FileNames.SNAPSHOT), null, List.of())
                        .definition());
        Audited audited = Audited.of(model, plan);
        if (!audited.verification().passed()) {
            throw new InputException(
                    planFolder.toString(),
                    "",
                    "this plan fails the verifier, so its costs mean nothing. hyplan verify lists the faults.");
        }
        return new FinanceReport(model, audited, overrides);
    }

    /** With these after its own. */
    public FinanceReport with(List<String> more) {
        return new FinanceReport(
                model, audited, Stream.concat(overrides.stream(), more.stream()).toList());
    }

    public Financing financing() {
        return financing;
    }

    public Scenario scenario() {
        return model.scenario();
    }

    public List<Problem> warnings() {
        return warnings;
    }

    /** The content of finance.json. */
    public ObjectNode json() {
        ObjectNode root = Json.document(FORMAT)
                .put("scenario", scenario().name())
                .put("currency", scenario().currency());
        overrides.forEach(root.putArray("overrides")::add);
        ArrayNode doubts = root.putArray("warnings");
        warnings.forEach(warning -> doubts.add(warning.toString()));
        root.set(FinanceFigures.KEY, FinanceFigures.json(financing));
        return root.setAll(FinanceFigures.details(financing));
    }

    public void writeWorkbook(Path file) throws IOException {
        PlanWorkbook.write(json(), FinanceFigures.tables(financing), file);
    }

    /** @throws InputException when the folder holds a plan, cannot be written, or has someone else's file in the way */
    public void write(Path folder) throws IOException {
        if (Files.exists(folder.resolve(FileNames.SUMMARY)) || Files.isRegularFile(folder)) {
            throw new InputException(
                    folder.toString(),
                    "",
                    "is a file, or holds a plan, whose cash flows must stay those of its scenario. Choose another folder.");
        }
        List<Table> tables = FinanceFigures.tables(financing);
        try (OwnedFiles files = OwnedFiles.claim(
                folder,
                Stream.concat(
                                Stream.of(FileNames.FINANCE, FileNames.FINANCE_WORKBOOK),
                                tables.stream().map(Table::name))
                        .toList())) {
            Path staging = files.staging();
            for (Table table : tables) {
                table.write(staging);
            }
            writeWorkbook(staging.resolve(FileNames.FINANCE_WORKBOOK));
            Json.write(json(), staging.resolve(FileNames.FINANCE));
            files.publish();
        }
    }
}
