package org.hyplan.results;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.hyplan.plan.folder.FinanceReport;
import org.hyplan.service.child.Reading;

/** Works out the cash flows of the plan in a folder, and leaves their workbook there on request. */
record FinanceReading(List<String> overrides, boolean withWorkbook) implements Reading<JsonNode> {
    static final String WORKBOOK = "finance.xlsx";

    @Override
    public JsonNode read(Path folder) throws IOException {
        FinanceReport report = FinanceReport.read(folder, overrides);
        if (withWorkbook) {
            report.writeWorkbook(folder.resolve(WORKBOOK));
        }
        return report.json();
    }
}
