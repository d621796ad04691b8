package org.hyplan.plan.folder;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.zip.Deflater;
import org.dhatim.fastexcel.PaperSize;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** The summary and the tables as one workbook. No cell is a formula, so users' text stays text. */
final class PlanWorkbook {
    /** More would take a spreadsheet minutes to open. */
    private static final int MOST_CELLS = 4_000_000;

    private static final int ROWS_IN_MEMORY = 2000;
    private static final int LONGEST_TEXT = 32_767;
    private static final String ACCENT = "14476B";
    /** A letter's width after a number, so that it does not run into the text beside it. */
    private static final String GAP = "_W";

    private static final String FONT = "Calibri";
    private static final Map<String, String> UNITS = Map.of("mw", "MW", "mwh", "MWh", "t_per_day", "t/day");
    // Spreadsheets read _x0041_ as the letter A.
    private static final Pattern ESCAPE = Pattern.compile("_(?=x\\p{XDigit}{4}_)");
    private static final List<String> FIGURES = List.of(
            "cost_per_kg",
            "cost_per_year",
            "net_present_cost",
            "lower_bound_per_kg",
            "lower_bound_per_year",
            "gap",
            "investment",
            "investment_given_per_year",
            "demand_t_per_year");

    private final Workbook book;
    private final String currency;

    private PlanWorkbook(Workbook book, String currency) {
        this.book = book;
        this.currency = currency;
    }

    static void write(JsonNode summary, List<Table> tables, Path file) throws IOException {
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file), 1 << 16);
                Workbook book = new Workbook(out, "Hyplan", null)) {
            book.setCompressionLevel(Deflater.BEST_SPEED);
            PlanWorkbook workbook =
                    new PlanWorkbook(book, summary.path("currency").asText());
            workbook.summary(summary);
            for (Table table : tables) {
                workbook.sheet(table);
            }
        }
    }

    private void summary(JsonNode summary) throws IOException {
        try (Worksheet sheet = book.newWorksheet("Summary")) {
            sheet.hideGridLines();
            sheet.paperSize(PaperSize.A4_PAPER);
            sheet.setFitToPage(true);
            sheet.width(0, 30);
            sheet.width(1, 20);
            sheet.width(2, 50);
            put(sheet, 0, 0, summary.path("scenario").asText());
            sheet.style(0, 0)
                    .fontName(FONT)
                    .bold()
                    .fontSize(16)
                    .fontColor(ACCENT)
                    .set();
            int row = 2;
            for (String key : FIGURES) {
                row = figure(sheet, row, key, summary.path(key));
            }
            for (String key : List.of("co2_t_per_year", "co2_kg_per_kg")) {
                row = figure(sheet, row, key, summary.path("emissions").path(key));
            }
            row = figure(
                    sheet,
                    row,
                    "matched_share",
                    summary.path(FootprintFigures.KEY).path("matched_share"));
            for (String key : FinanceFigures.HEADLINES) {
                row = figure(sheet, row, key, summary.path(FinanceFigures.KEY).path(key));
            }
            for (String note : summary.has("status") ? notes(summary) : FinanceFigures.notes(summary)) {
                put(sheet, ++row, 0, note);
                sheet.range(row, 0, row, 2)
                        .style()
                        .merge()
                        .wrapText(true)
                        .verticalAlignment("top")
                        .set();
                // Merged cells do not grow with their text.
                sheet.rowHeight(row, Math.min(Worksheet.MAX_ROW_HEIGHT, 20 + 15.0 * Math.floor(note.length() / 100.0)));
            }
        }
    }

    /** Answers the next free row. */
    private int figure(Worksheet sheet, int row, String key, JsonNode value) {
        if (!value.isNumber() || (key.equals("investment_given_per_year") && value.doubleValue() == 0)) {
            return row;
        }
        Heading heading = Heading.of(key, currency);
        put(sheet, row, 0, heading.name());
        put(sheet, row, 1, value.doubleValue());
        put(sheet, row, 2, heading.unit());
        sheet.style(row, 1).format(heading.numberFormat()).set();
        sheet.style(row, 2).horizontalAlignment("left").indent(1).set();
        return row + 1;
    }

    private static List<String> notes(JsonNode summary) {
        List<String> notes = new ArrayList<>();
        notes.add((summary.path("verified").asBoolean() ? "The plan is verified." : "There is no plan.")
                + " The search ended as: " + summary.path("status").asText().replace('_', ' ') + ".");
        if (summary.path("lower_bound_per_year").isNumber()) {
            notes.add("No plan costs less than the lower bound. The gap is how far above it this plan lies.");
            notes.add(summary.path("bound_scope").asText());
        } else if (summary.path("verified").asBoolean()) {
            notes.add("There is no lower bound, so a far cheaper plan may exist.");
        }
        if (summary.path("years").isArray()) {
            notes.add("Costs and demand are levelised over the years, and emissions are their mean."
                    + " The sheets hold all years: filter by year before adding up.");
        }
        if (summary.path("futures").isArray()) {
            notes.add((summary.path("risk").path("weight").asDouble() > 0
                            ? "Costs put a weight on the worst futures, and the other figures are expected values."
                            : "These figures are expected values over the futures.")
                    + " The sheets hold all futures: filter by future before adding up.");
        }
        notes.addAll(FinanceFigures.basis(summary.path(FinanceFigures.KEY)));
        summary.path("settings").path("overrides").forEach(change -> notes.add("Changed: " + change.asText()));
        summary.path("warnings").forEach(warning -> notes.add("Warning: " + warning.asText()));
        notes.add("Made by Hyplan " + summary.path("hyplan_version").asText()
                + ". Each further sheet holds the CSV file of its name.");
        return notes;
    }

    private void sheet(Table table) throws IOException {
        int columns = table.columns().size();
        int mostRows = Math.min(Worksheet.MAX_ROWS - 1, MOST_CELLS / columns);
        try (Worksheet sheet = book.newWorksheet(Heading.inWords(table.name().replace(".csv", "")))) {
            long rows = table.rows().get().limit(mostRows + 1L).count();
            // A part of a table would pass for the whole.
            if (rows > mostRows || columns > Worksheet.MAX_COLS) {
                put(sheet, 0, 0, "This table is too large for a sheet. All of it is in " + table.name() + ".");
                return;
            }
            List<Heading> headings = table.columns().stream()
                    .map(key -> Heading.of(key, currency))
                    .toList();
            header(sheet, headings, table.rows().get().limit(ROWS_IN_MEMORY).toList());
            sheet.setAutoFilter(0, 0, (int) rows, columns - 1);
            int row = 1;
            int formatted = 1;
            for (Iterator<List<Object>> each = table.rows().get().iterator(); each.hasNext(); ) {
                List<Object> cells = each.next();
                for (int column = 0; column < columns; column++) {
                    Object cell = cells.get(column);
                    boolean unit = table.columns().get(column).endsWith("unit");
                    put(sheet, row, column, unit ? UNITS.getOrDefault(cell.toString(), cell.toString()) : cell);
                }
                if (row++ % ROWS_IN_MEMORY == 0 || !each.hasNext()) {
                    format(sheet, headings, formatted, row - 1);
                    formatted = row;
                    sheet.flush();
                }
            }
        }
    }

    private static void header(Worksheet sheet, List<Heading> headings, List<List<Object>> firstRows) {
        for (int column = 0; column < headings.size(); column++) {
            int index = column;
            Heading heading = headings.get(column);
            put(sheet, 0, column, heading.text());
            int letters = Math.max(heading.name().length(), heading.unit().length() + 2);
            for (List<Object> row : firstRows) {
                Object cell = row.get(column);
                letters = Math.max(
                        letters,
                        cell instanceof Double number
                                ? (int) (1.4 * Math.log10(1 + Math.abs(number))) + 4
                                : cell.toString().length());
            }
            sheet.width(column, Math.min(45, letters + 6));
            boolean numbers = firstRows.stream().map(row -> row.get(index)).anyMatch(Number.class::isInstance);
            sheet.style(0, column)
                    .horizontalAlignment(numbers ? "right" : "left")
                    // Leaves room for the filter's button.
                    .indent(numbers ? 2 : 0)
                    .verticalAlignment("top")
                    .wrapText(true)
                    .fontName(FONT)
                    .fontSize(11)
                    .bold()
                    .fontColor("FFFFFF")
                    .fillColor(ACCENT)
                    .set();
        }
        sheet.rowHeight(0, 32);
        sheet.freezePane(0, 1);
        sheet.repeatRows(0);
        sheet.paperSize(PaperSize.A4_PAPER);
        sheet.pageOrientation("landscape");
        sheet.setFitToPage(true);
        sheet.fitToHeight((short) 0);
    }

    private static void format(Worksheet sheet, List<Heading> headings, int firstRow, int lastRow) {
        for (int column = 0; column < headings.size(); column++) {
            String format = headings.get(column).numberFormat();
            if (!format.equals("General")) {
                sheet.range(firstRow, column, lastRow, column)
                        .style()
                        .format(format + GAP)
                        .set();
            }
        }
    }

    private static void put(Worksheet sheet, int row, int column, Object cell) {
        if (cell instanceof Number number) {
            if (Double.isFinite(number.doubleValue())) {
                sheet.value(row, column, number);
            }
        } else if (cell instanceof Boolean flag) {
            sheet.value(row, column, flag ? "yes" : "no");
        } else if (!cell.toString().isEmpty()) {
            String whole = cell.toString();
            String text = whole.substring(0, Math.min(whole.length(), LONGEST_TEXT));
            sheet.value(row, column, text.contains("_x") ? ESCAPE.matcher(text).replaceAll("_x005F_") : text);
        }
    }
}
