package org.hyplan.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextTableTest {
    private static final Charset WINDOWS = Charset.forName("windows-1252");

    @TempDir
    Path folder;

    private Path file(String text, Charset charset) throws IOException {
        return Files.write(folder.resolve("t.csv"), text.getBytes(charset));
    }

    private TextTable read(String text) throws IOException {
        return TextTable.read(file(text, UTF_8), "t.csv", TableOptions.DEFAULT);
    }

    private static void assertIsCantu(TextTable table) {
        assertThat(table.header()).containsExactly("id", "t");
        assertThat(table.rows()).extracting(TextTable.Row::cells).containsExactly(List.of("Cantù", "2"));
        assertThat(table.problems()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void aByteOrderMarkBeatsTheNamedEncoding(String charset) throws IOException {
        assertIsCantu(TextTable.read(
                file("\uFEFFid,t\nCantù,2\n", Charset.forName(charset)),
                "t.csv",
                new TableOptions(WINDOWS, null, cells -> false)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void unicodeNeedsNoMark(String charset) throws IOException {
        assertIsCantu(TextTable.read(file("id,t\nCantù,2\n", Charset.forName(charset)), "t.csv", TableOptions.DEFAULT));
    }

    @Test
    void aCodePageMustBeNamed() throws IOException {
        Path file = file("id,t\r\nCantù,2\r\n", WINDOWS);
        assertThatThrownBy(() -> TextTable.read(file, "t.csv", TableOptions.DEFAULT))
                .hasMessageContainingAll("t.csv, line 2", "after \"Cant\"", "windows-1252");
        assertIsCantu(TextTable.read(file, "t.csv", new TableOptions(WINDOWS, null, cells -> false)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "id;t\rCantù;2",
                "id\tt\r\nCantù\t2\r\n",
                "id|t\nCantù|2\n",
                "\n id , t \n,\n Cantù\u00A0, \"2\" \n\n",
                "sep=;\nid;t\nCantù;2",
                "Stations\n\nid,t\nCantù,2",
                "Stations;\nof 2025;\nid;t\nCantù;2",
                "id,t,,\nCantù,2,,\n"
            })
    void layoutsGiveTheSameCells(String text) throws IOException {
        assertIsCantu(read(text));
    }

    @Test
    void rowsThatDoNotMatchTheHeaderAreAllReported() throws IOException {
        TextTable table = read("id,t,note\n\na,1,5,\nb,2\nc,3,\n");
        assertThat(table.problems()).extracting(Problem::place).containsExactly("row 3", "row 4");
        assertThat(table.rows()).containsExactly(new TextTable.Row(5, List.of("c", "3", "")));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '>',
            value = {
                "id,t/a,1.234 > 1.234",
                "id;t/a;1,234/b;0,5 > 1.234",
                "id;t/a;1.234/b;0.5 > 1.234",
                "id;t;lon/a;1,234;9,12345 > 1.234",
                "id,t/a,\"1,5\" > 1.5",
                "id;t/a;1.234,5 > 1234.5",
                "id;t/a;1,234,567.25 > 1234567.25",
                "id,t/a,1 234 > 1234",
                "id;t/a;1’234.125 > 1234.125",
                "id;t/a;1.234.567 > 1234567",
                "id;t/a;−1,5E+2 > -150"
            })
    void numbersWithOneReadingAreRead(String lines, double expected) throws IOException {
        TextTable table = read(lines.replace('/', '\n'));
        assertThat(table.decimalMark().parse(table.rows().get(0).cells().get(1)))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "id;t/a;1.234",
                "id;t/a;1,234",
                "id,t/a,\"1,234\"",
                "id;t/a;1.234/b;0,5",
                "id;t;lon/a;1.500;9.12345",
                "id;t/a;1.23,5",
                "id,t/a,12 34",
                "id,t,lon/a,1.234.567,9.5",
                "id,t,lon/a,\"1,234\",9.5",
                "id\tt\tlon/a\t1.500\t9.12345",
                "id,t/a,8%",
                "id,t/a,NaN",
                "id,t/a,1e999",
                "id,t/a,12d",
                "id,t/a,0x10"
            })
    void otherNumbersAreRefused(String lines) throws IOException {
        TextTable table = read(lines.replace('/', '\n'));
        String cell = table.rows().get(0).cells().get(1);
        assertThatThrownBy(() -> table.decimalMark().parse(cell))
                .isInstanceOf(NumberFormatException.class)
                .hasMessageContaining(cell);
    }

    @Test
    void filesThatAreNoTableSayWhy() {
        assertThatThrownBy(() -> read("")).hasMessageContaining("empty");

        assertThatThrownBy(() -> read("id,t\na,1\n\"b,2")).hasMessageContainingAll("row 3", "quote");
        assertThatThrownBy(() -> read("PK\3\4")).hasMessageContaining("workbook");
    }

    @Test
    void aStatedMarkSettlesALoneSeparator() {
        assertThat(DecimalMark.STATED_COMMA.parse("1.234")).isEqualTo(1234);
        assertThat(DecimalMark.STATED_COMMA.parse("1,234")).isEqualTo(1.234);
        assertThat(DecimalMark.STATED_POINT.parse("1,234")).isEqualTo(1234);
        assertThatThrownBy(() -> DecimalMark.STATED_COMMA.parse("9.1234")).hasMessageContaining("decimal point");
    }

    @Test
    void aKnownHeaderIsFoundBelowAnyTitleButNotBelowData() throws IOException {
        TableOptions options = new TableOptions(null, null, cells -> cells.contains("id"));
        TextTable table = TextTable.read(file("Stations, by town, 2025\nid;t\nCantù;2", UTF_8), "t.csv", options);
        assertIsCantu(table);
        assertThat(table.warnings()).singleElement().asString().contains("row 2", "title");
        assertThat(TextTable.read(file("Como,1\nid,t\nLodi,2", UTF_8), "t.csv", options)
                        .problems())
                .singleElement()
                .asString()
                .contains("row 1", "above the header");
    }

    @Test
    void tooManyCellsAreRefusedBeforeTheyAreSplit() {
        assertThatThrownBy(() -> read("id,t\n" + ",".repeat(10_000_001))).hasMessageContainingAll("more than", "cells");
    }
}
