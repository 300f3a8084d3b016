package fdb.harvester.tables;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fdb.harvester.bytes.Spool;
import fdb.harvester.testing.Workbooks;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TableFileTest {
    private final List<TableRow> rows = new ArrayList<>();

    private List<String> read(ByteBuffer file) {
        return TableFile.read(file, Spool.MEGABYTE, Set.of("a", "b", "c", "d")::contains, headings -> rows::add);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {",#UTF-8", ";#windows-1252", "'\t'#UTF-16", "|#UTF-8"})
    void anySeparatorAndEncodingGivesTheSameRows(String separator, String encoding) {
        read(Charset.forName(encoding)
                .encode("Eine Liste\r\n\r\na~b\r\nSchüler~\"x, y;\r\nz\"\r\n~\r\nlast~\r\n".replace("~", separator)));

        assertThat(rows)
                .containsExactly(
                        new TableRow("", 4, 4, List.of("Schüler", "x, y;\nz")),
                        new TableRow("", 6, 7, List.of("last")));
    }

    @Test
    void anOpenQuoteIsNamedWithItsLine() {
        assertThatThrownBy(() -> read(UTF_8.encode("a,b\n1,2\n\"3,4\n5,6\n"))).hasMessageContaining("line 3");
    }

    @Test
    void aWorkbooksCellsAreWhatAPersonSees() {
        List<String> leftOut = read(Workbooks.of(workbook -> {
            workbook.newWorksheet("Notes").value(0, 0, "Read me");
            Worksheet sheet = workbook.newWorksheet("Data");
            sheet.value(1, 0, "a");
            sheet.value(3, 0, 4.0);
            sheet.value(3, 1, LocalDate.of(2021, 2, 3));
            sheet.style(3, 1).format("dd.mm.yyyy").set();
            sheet.value(3, 3, 1.1);
            sheet.style(3, 3).format("0.00").set();
            sheet.value(3, 4, 0.1 + 0.2);
            sheet.value(3, 5, 2021);
        }));

        assertThat(leftOut).containsExactly("Notes");
        assertThat(rows)
                .containsExactly(new TableRow("Data", 4, 4, List.of("4", "2021-02-03", "", "1.10", "0.3", "2021")));
    }

    @Test
    void aWorkbookThatUnpacksTooFarOrIsCutOffIsRefused() {
        ByteBuffer large =
                Workbooks.of(workbook -> workbook.newWorksheet("Data").value(0, 0, "a".repeat(2 * Spool.MEGABYTE)));

        assertThatThrownBy(() -> read(large)).hasMessageContaining("more than 1 MB");
        assertThatThrownBy(() -> read(large.limit(large.limit() / 2))).hasMessageContaining("damaged");
    }

    @Test
    void aHiddenSheetIsLeftOutAndADateIsNoFinerThanItIsShown() {
        List<String> leftOut = read(Workbooks.of(workbook -> {
            Worksheet sheet = workbook.newWorksheet("Data");
            sheet.value(0, 0, "a");
            List<String> formats = List.of("mmm yy", "yyyy", "d. mmmm yyyy");
            for (int column = 0; column < formats.size(); column++) {
                sheet.value(1, column, LocalDate.of(2021, 3, 1));
                sheet.style(1, column).format(formats.get(column)).set();
            }
            Worksheet old = workbook.newWorksheet("Old");
            old.setVisibilityState(org.dhatim.fastexcel.VisibilityState.HIDDEN);
            old.value(0, 0, "a");
            old.value(1, 0, "outdated");
        }));

        assertThat(leftOut).containsExactly("Old");
        assertThat(rows).containsExactly(new TableRow("Data", 2, 2, List.of("2021-03", "2021", "2021-03-01")));
    }
}
