package fdb.harvester.catalogue;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fdb.harvester.accounts.AuditTrail;
import fdb.harvester.cli.TestApp;
import fdb.harvester.files.Headings;
import fdb.harvester.jobs.Job;
import fdb.harvester.metadata.Description;
import fdb.harvester.metadata.Field;
import fdb.harvester.metadata.Value;
import fdb.harvester.sources.SourceDraft;
import fdb.harvester.sources.Sources;
import fdb.harvester.tables.TableWriter;
import fdb.harvester.testing.Dara;
import fdb.harvester.testing.Db;
import fdb.harvester.testing.Shared;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class TableEditsTest {
    private final TestApp app = TestApp.shared(Db.H2);
    private final List<BulkEdits.Result> results = new ArrayList<>();

    @AfterEach
    void close() {
        app.close();
    }

    private void publish(Object... records) {
        app.get(Sources.class)
                .addDelivered("own", new SourceDraft(null, null, null, null, "minimal", "", null, null, null));
        Stream.of(records).forEach(record -> app.deliver("own", record));
        app.run(Job.PERFORM, Job.IMPORT);
    }

    private byte[] export(TableWriter.Type type) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (TableWriter table = TableWriter.of(type, bytes, "studies", Locale.GERMAN)) {
            app.get(StudyTables.class)
                    .write(table, app.studies().stream().map(Study::id).toList());
        }
        return bytes.toByteArray();
    }

    private String csv() {
        return new String(export(TableWriter.Type.CSV), UTF_8);
    }

    private BulkEdits.Summary edit(byte[] file) {
        results.clear();
        return app.get(TableEdits.class)
                .apply("test", ByteBuffer.wrap(file), Headings.USUAL, "ada", results::add)
                .summary();
    }

    private BulkEdits.Summary edit(String csv) {
        return edit(csv.getBytes(UTF_8));
    }

    private Description study(int number) {
        return app.description("doi:10.5072/Test." + number);
    }

    private static String keywords(String... words) {
        return Stream.of(words)
                .map(word -> "<keyword>" + word + "</keyword>")
                .collect(Collectors.joining(
                        "",
                        "<freeKeywords><freeKeyword><language>de</language><keywords>",
                        "</keywords></freeKeyword></freeKeywords>"));
    }

    private void assertUnchangedBy(byte[] file) {
        assertThat(edit(file))
                .as(() -> results.stream()
                        .filter(result ->
                                result.problem() != null || !result.changed().isEmpty())
                        .limit(1)
                        .toList()
                        .toString())
                .isEqualTo(new BulkEdits.Summary(0, app.studies().size(), 0, null));
    }

    @Test
    void anExportOfDrawnTextsChangesNothingAndRunsNoFormula() {
        List<String> pieces = List.of(
                "a",
                "Wort",
                ";",
                "; ",
                "|",
                "\n",
                "\n\n",
                "'",
                "\"",
                "=1",
                "+",
                "-",
                "@",
                "&amp;",
                "&lt;",
                "_x0041_",
                "ß",
                "𝒳",
                " ",
                ",",
                "\t",
                "<em>x</em>",
                "<ul><li>y</li></ul>",
                "03/02/2021",
                "4.0");
        Random random = new Random(25);
        Supplier<String> text = () -> IntStream.range(0, 1 + random.nextInt(5))
                .mapToObj(any -> pieces.get(random.nextInt(pieces.size())))
                .collect(Collectors.joining());
        publish(IntStream.range(0, 150)
                .mapToObj(number -> Dara.study(number)
                        .title(text.get() + " " + number)
                        .summary(number == 0 ? "lang ".repeat(8000) : text.get())
                        .with("keywords", keywords(text.get(), text.get()))
                        .with("version", "<currentVersion>" + text.get() + "</currentVersion>")
                        .note(text.get()))
                .toArray());

        assertThat(app.studies()).hasSizeGreaterThan(140);
        assertThat(csv()).doesNotContainPattern("(?m)(^|\";)\"[=+@-]");
        Stream.of(TableWriter.Type.values()).forEach(type -> assertUnchangedBy(export(type)));
    }

    @Test
    @Tag(Shared.TAG)
    void anExportOfRealStudiesChangesNothing() throws IOException {
        publish(Files.readString(Shared.sample("corpus/gesis-539-oai_dc.xml")));
        assertThat(app.studies()).hasSizeGreaterThan(530);
        Stream.of(TableWriter.Type.values()).forEach(type -> assertUnchangedBy(export(type)));
    }

    @Test
    void aChangedCellKeepsWhatItHides() {
        publish(Dara.study(1).summary("Über <em>Lesen</em> heute.").with("keywords", keywords("Haus; Hof", "Feld")));
        edit(csv().replace("Haus; Hof; Feld", "Neu|Haus; Hof")
                .replace("heute", "gestern")
                .replace("\"Muster, Erika\"", "\"Beispiel, Max; Muster, Erika\"")
                .replace("2021-05", "03.02.2021"));

        assertThat(results.get(0).changed())
                .containsExactly(Field.CREATOR, Field.PUBLICATION_DATE, Field.ABSTRACT, Field.KEYWORDS);
        assertThat(study(1).get(Field.KEYWORDS))
                .containsExactly(new Value("Neu", "de", null), new Value("Haus; Hof", "de", null));
        assertThat(study(1).first(Field.ABSTRACT)).isEqualTo("Über <em>Lesen</em> gestern.");
        assertThat(study(1).first(Field.PUBLICATION_DATE)).isEqualTo("2021-02-03");

        edit("doi,Authors,Schlagwörter\n10.5072/test.1,\"Muster, Erika; Beispiel, Max\",");
        assertThat(study(1).get(Field.CREATOR)).extracting(Value::code).containsExactly("0000-0002-1825-0097", null);
        assertThat(results.get(0).changed()).containsExactly(Field.CREATOR, Field.KEYWORDS);
        assertThat(study(1).has(Field.KEYWORDS)).isFalse();
    }

    @Test
    void aStudyThatHasChangedSinceIsMergedOrNamedAndOneUndoTakesAllBack() {
        publish(Dara.study(1), Dara.study(2), Dara.study(3));
        String changed = csv().replace("Lesegewohnheiten", "Bücher");
        app.editStudy("doi:10.5072/Test.1", Field.UNIVERSE, "Alle");
        app.editStudy("doi:10.5072/Test.2", Field.ABSTRACT, "Eine Befragung über Comics.");

        BulkEdits.Summary summary = edit(changed);
        assertThat(List.of(summary.changed(), summary.problems())).containsExactly(2, 1);
        assertThat(results.get(1).problem().english()).contains("Abstract", "since the export");
        assertThat(study(1).toString()).contains("Bücher", "Alle");
        assertThat(edit(changed).changed()).isZero();
        assertThat(app.get(AuditTrail.class).latest(0, 10))
                .singleElement()
                .satisfies(entry -> assertThat(entry.deed().english()).contains("studies: 2"));

        assertThat(app.get(BulkEdits.class).undo(summary.id(), "ada").studies()).isEqualTo(2);
        assertThat(study(1).toString()).contains("Lesegewohnheiten", "text=Alle,");
        assertThat(app.studies()).extracting(Study::edited).containsExactly(true, true, false);
    }

    @Test
    void aRowWithAProblemIsNamedAndABrokenFileChangesNothing() {
        publish(Dara.study(1), Dara.study(2));
        edit("id,doi,title,date\n1,10.5072/Test.2,A,2021\n9,,A,2021\n1,,,2021\n2,,B,03/02/2021");
        assertThat(results)
                .map(result -> result.problem().key())
                .containsExactly("bulk.otherDoi", "bulk.noStudy", "study.needsTitle", "cell.inColumn");
        assertThatThrownBy(() -> edit("id,title\n" + "1,Neu\n".repeat(300) + "2,\"offen"))
                .hasMessageContaining("line 302");
        assertThat(app.studies()).noneMatch(Study::edited);
    }
}
