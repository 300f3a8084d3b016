package fdb.harvester.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fdb.harvester.coreset.Assessment;
import fdb.harvester.coreset.CheckResult;
import fdb.harvester.coreset.IntakeRules;
import fdb.harvester.coreset.Profile;
import fdb.harvester.coreset.Rules;
import fdb.harvester.coreset.Vocabularies;
import fdb.harvester.metadata.Description;
import fdb.harvester.metadata.Field;
import fdb.harvester.metadata.Value;
import fdb.harvester.tables.TableWriter;
import fdb.harvester.testing.Workbooks;
import fdb.harvester.text.Message;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TableRecordsTest {
    private static final Rules RULES = new Rules(
            new Profile("core", Field.CORE, List.of()), "VerbundFDB", Vocabularies.BUILT_IN, IntakeRules.NONE);

    private static ByteBuffer csv(String text) {
        return UTF_8.encode(text);
    }

    private static List<Description> read(ByteBuffer file, String... columns) {
        return RecordsInFile.read(file, Headings.of(Map.of(), List.of(columns))).entries().stream()
                .map(entry -> Assessment.of(entry.record().payload().xml()).description())
                .toList();
    }

    private static List<String> texts(String heading, String cell) {
        Field field = Column.named(heading).orElseThrow().field();
        return read(csv("DOI," + heading + "\n10.5072/a,\"" + cell + "\"")).get(0).get(field).stream()
                .map(Value::text)
                .toList();
    }

    @ParameterizedTest
    @CsvSource({
        "title_de, title_de",
        "Studientitel (en), title_en",
        "AUTHORS, creator",
        "Autor*innen, creator",
        "Author(s), creator",
        "Creator 2, creator",
        "Description [English], abstract_en",
        "Jahr, publicationDate",
        "License, rights",
        "Schlagwörter *, keywords",
        "publicationdate, publicationDate",
        "Datentyp, dataType",
        "Author ID, ''",
        "Size, ''"
    })
    void headingsAreKeysLabelsAndUsualWords(String heading, String use) {
        assertThat(Headings.USUAL.useOf(heading)).isEqualTo(use);
    }

    @Test
    void listsAreSplitButProseAndTitlesAreNot() {
        assertThat(texts("keywords", "a; b|c\nR&amp;D")).containsExactly("a", "b", "c", "R&D");
        assertThat(texts("authors", "Muster, Erika (0000-0002-1825-0097); Beispiel, Max"))
                .containsExactly("Muster, Erika", "Beispiel, Max");
        assertThat(texts("title", "Lesen; Schreiben | Rechnen\nWelle 1"))
                .containsExactly("Lesen; Schreiben | Rechnen Welle 1");
        assertThat(texts("abstract", "Eins; zwei | drei")).containsExactly("Eins; zwei | drei");
        assertThat(texts("relation", "IsPartOf: 10.5072/a;2-b; https://example.org/"))
                .containsExactly("10.5072/a;2-b", "https://example.org/");
        assertThat(texts("title", "'=1+1")).containsExactly("=1+1");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "date|03.02.2021|2021-02-03",
                "date|3. Februar 2021|2021-02-03",
                "date|Feb 3, 2021|2021-02-03",
                "date|2021/2/3|2021-02-03",
                "date|2021-02-03 00:00:00|2021-02-03",
                "date|13/02/2021|2021-02-13",
                "date|02/13/2021|2021-02-13",
                "date|2021.0|2021",
                "date|02/2021|2021-02",
                "date|02.2021|2021-02",
                "period|01.09.2019-30.06.2020|2019-09-01/2020-06-30",
                "period|09/2019 - 06/2020|2019-09/2020-06",
                "period|2019-09-01/2020-06-30|2019-09-01/2020-06-30",
                "period|2019/20|2019/20",
                "period|Herbst 2019|Herbst 2019"
            })
    void datesAreReadAsPeopleWriteThem(String heading, String cell, String meant) {
        assertThat(texts(heading, cell)).containsExactly(meant);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Datum|03/02/2021|ambiguous",
                "Datum|03.02.21|ambiguous",
                "Zeitraum|03/02/2021 - 05/06/2021|ambiguous",
                "Datum|31.02.2021|no date",
                "Datum|44230|no date",
                "Abstract|#REF!|error",
                "DOI|folgt|not a DOI"
            })
    void whatCannotBeReadIsNamedWithRowAndColumn(String heading, String cell, String cause) {
        List<CheckResult> results = RecordsInFile.check(
                csv("Unsere Liste\n\nTitel;" + heading + "\nGut;\nSchlecht;" + cell), Headings.USUAL, RULES);
        assertThat(results)
                .extracting(CheckResult::standing)
                .containsExactly(CheckResult.Standing.INCOMPLETE, CheckResult.Standing.UNREADABLE);
        assertThat(results.get(1).line(null).row()).isEqualTo(5);
        assertThat(results.get(1).warnings().get(0).english()).contains('"' + heading + '"', cause);
    }

    @Test
    void aWorkbookGivesItsDaysAndNumbersAsTheyAreShownAndNamesWhatIsLeftOut() {
        ByteBuffer file = Workbooks.of(workbook -> {
            workbook.newWorksheet("Hinweise").value(0, 0, "Bitte lesen");
            org.dhatim.fastexcel.Worksheet sheet = workbook.newWorksheet("Daten");
            List<String> headings = List.of("Name", "Year", "Datum", "Version", "Intern");
            IntStream.range(0, 5).forEach(column -> sheet.value(2, column, headings.get(column)));
            sheet.value(4, 0, "Lesen");
            sheet.value(4, 1, 2021);
            sheet.value(4, 2, LocalDate.of(2021, 2, 3));
            sheet.style(4, 2).format("mm/dd/yy").set();
            sheet.value(4, 3, 4);
            sheet.value(4, 4, "x");
        });
        Description study = read(file, "name=title_de").get(0);
        assertThat(List.of(study.title("de"), study.first(Field.PUBLICATION_DATE), study.first(Field.VERSION)))
                .containsExactly("Lesen", "2021-02-03", "4");
        assertThat(RecordsInFile.read(file, Headings.of(Map.of(), List.of("Name=title")))
                        .notes())
                .map(Message::english)
                .hasSize(2)
                .anyMatch(note -> note.contains("Intern"))
                .anyMatch(note -> note.contains("Hinweise"));
    }

    @ParameterizedTest
    @CsvSource({"CSV, de", "XLSX, de", "XLSX, en"})
    void theTemplatesExampleIsRefusedThoughItHasAllThatARecordNeeds(TableWriter.Type type, Locale locale) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Template.write(type, bytes, RULES, locale);
        RecordsInFile file = RecordsInFile.read(ByteBuffer.wrap(bytes.toByteArray()), Headings.USUAL);
        assertThat(file.notes()).isEmpty();
        assertThat(file.entries()).singleElement().satisfies(example -> {
            assertThat(example.check(RULES).warnings().get(0).english()).contains("made-up example");
            Description study = Assessment.of(example.record().payload().xml()).description();
            assertThat(RULES.profile().missing(study)).isEmpty();
            assertThat(RULES.warnings(study)).isEmpty();
        });
    }

    @Test
    void aTablePastTheLimitIsRefused() {
        assertThatThrownBy(() -> read(csv("title\n" + "x\n".repeat(20_001)))).hasMessageContaining("limit of 20000");
    }

    @Test
    void aLinksWordsAreNoAddress() {
        assertThat(RecordsInFile.read(csv("DOI,Webseite\n10.5072/a,Projektseite"), Headings.USUAL)
                        .entries()
                        .get(0)
                        .check(RULES)
                        .warnings()
                        .get(0)
                        .english())
                .contains("Webseite", "no web address");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    Autoren | Erika Muster, Max Beispiel | true
    Autoren | Muster, Erika und Beispiel, Max | true
    Autoren | Muster, Erika, Beispiel, Max | true
    Autoren | Muster, Erika; von Beispiel, Max Karl | false
    Autoren | Ministerium für Schule, Jugend und Sport | false
    Keywords | Lesen, Schule, Kinder | true
    Keywords | Lesen; Schule, berufsbildende | false
    """)
    void commasBetweenSeveralValuesGetAHint(String heading, String cell, boolean hinted) {
        CheckResult result = RecordsInFile.read(csv("DOI," + heading + "\n10.5072/a,\"" + cell + "\""), Headings.USUAL)
                .entries()
                .get(0)
                .check(RULES);
        assertThat(result.hints().stream().anyMatch(hint -> hint.key().equals("hint.severalInOne")))
                .isEqualTo(hinted);
    }
}
