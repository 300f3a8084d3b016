package fdb.harvester.variables;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fdb.harvester.bytes.Spool;
import fdb.harvester.store.Json;
import fdb.harvester.testing.HandleServer;
import fdb.harvester.testing.Shared;
import fdb.harvester.text.Message;
import fdb.harvester.text.Plain;
import fdb.harvester.text.Refusal;
import fdb.harvester.variables.lists.ListContent;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class VariableListTest {

    private static final String CLEAN =
            "study,dataset,name,label,label_de,version\nsoep,ah,hid,\"Size, in m²\",\"Größe\nder Wohnung\",v1\nsoep,ap,hid,,Haushalt €,v1\n";

    private static VariableList read(String name, byte[] content) {
        return VariableList.read(List.of(new VariableList.Upload(name, ByteBuffer.wrap(content))));
    }

    private static List<String> summary(VariableList list) {
        return list.content.items(Set.of()).stream()
                .map(item ->
                        list.content.study() + " " + list.content.version() + " " + item.dataset() + "." + item.name()
                                + " " + item.label().de() + "/" + item.label().en())
                .toList();
    }

    private static VariableList sample(String files) {
        return VariableList.read(Plain.split(files, " ").stream()
                .map(file -> new VariableList.Upload(
                        file, Spool.read(Shared.sample("variables/" + file), VariableList.MAX_FILE_BYTES)))
                .toList());
    }

    @Tag(Shared.TAG)
    @ParameterizedTest
    @CsvSource({
        "soep-is/variables.csv soep-is/datasets.csv,14478",
        "soep-core-2020/variables.csv,96944",
        "paneldata/ah.json,88",
        "odf-csv/categories.csv odf-csv/variables.csv odf-csv/dataset.csv,7",
        "odf-zip/spec-example.odf.zip,7",
        "odf-zip/spec-example_dataset_v1_0_0.zip,7",
        "odf-zip/spec-example_dataset_v1_1_0.odf.zip,7",
        "ddi/dataverse-dct_codebook.xml,3",
        "ddi/cmv-namespace-prefix.xml,5",
        "../ddi/fsd-3307-oaipmh.xml,78"
    })
    void everyPublicListGivesItsCount(String files, int count) {
        assertThat(sample(files).content.items(Set.of())).hasSize(count);
    }

    @Tag(Shared.TAG)
    @ParameterizedTest
    @ValueSource(
            strings = {
                "odf-csv/categories.csv odf-csv/variables.csv odf-csv/dataset.csv",
                "odf-zip/spec-example_dataset_v1_1_0.odf.zip"
            })
    void theOpenDataFormatGivesLabelsAndCategories(String files) {
        ListContent.Item first = sample(files).content.items(Set.of()).get(0);
        assertThat(List.of(first.dataset(), first.name(), first.label().en()))
                .containsExactly("bap", "bap87", "Current Health");
        assertThat(first.details().categories().get(0))
                .isEqualTo(new Variable.Category("-2", new Words("trifft nicht zu", "Does not apply", null)));
    }

    @Test
    void aSpreadsheetsCsvReadsLikeAClean() {
        List<String> expected =
                List.of("soep v1 ah.hid Größe der Wohnung/Size, in m²", "soep v1 ap.hid Haushalt €/null");
        assertThat(summary(read("a", CLEAN.getBytes(UTF_8)))).isEqualTo(expected);
        for (String separator : List.of(",", ";", "\t")) {
            for (String charset : List.of("UTF-8", "windows-1252", "UTF-16", "x-UTF-16LE-BOM")) {
                String saved = ("Variablenliste,,\n\n"
                                + CLEAN.replace("study,dataset,name", "Study, DATASET ,Variable_Name") + ",,,\n\n")
                        .replaceAll(",(?! in)", separator)
                        .replace("\n", "\r\n");
                assertThat(summary(read("a", saved.getBytes(Charset.forName(charset)))))
                        .as("%s %s", separator, charset)
                        .isEqualTo(expected);
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            study,name/s,a                     | list.csv, line 1: The column "dataset" is missing.
            study,dataset,label/s,d,x/s,d,y    | list.csv, line 1: The column "name / variable" is missing.
            dataset,name,label/d,a,"x/y"/d,a,z | list.csv, line 4: The variable a of the dataset d is repeated; it first stands in list.csv, line 2.
            dataset,name/d,                    | list.csv, line 2: The variable has no name.
            dataset,name/d,a,b                 | list.csv, line 2: The row has 3 cells
            dataset,name/d,"a                  | list.csv, line 2: The CSV cannot be read
            {"variables":[/{"variableName":1}]} | list.csv, line 2: The variable has no name.
            /<codeBook>/<var></codeBook>       | list.csv, line 3: The XML is not well-formed
            nothing of the kind                | list.csv, line 1: This is no variable list
            """)
    void aFaultIsRefusedWithFileAndLine(String content, String message) {
        assertThatThrownBy(() -> read("list.csv", content.replace('/', '\n').getBytes(UTF_8))
                        .content
                        .items(Set.of()))
                .isInstanceOf(Refusal.class)
                .hasMessageStartingWith(message);
    }

    private static byte[] zip(String hugeEntry) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.putNextEntry(new ZipEntry(hugeEntry));
            zip.write(new byte[ListContent.MAX_TEXT_BYTES + 1]);
            zip.putNextEntry(new ZipEntry("folder/metadata.xml"));
            zip.write("<codeBook><dataDscr><var name='a'><catgry><labl>no</labl></catgry></var></dataDscr></codeBook>"
                    .getBytes(UTF_8));
        }
        return bytes.toByteArray();
    }

    @Test
    void aZipsDataIsNeverUnpackedAndItsMetadataHasALimit() throws IOException {
        assertThat(summary(read("a.zip", zip("data.csv")))).containsExactly("null null data.a null/null");
        assertThatThrownBy(() -> read("a.zip", zip("metadata.xml")))
                .hasMessageContaining("a.zip/metadata.xml", "limit of 64 MB");
    }

    @Test
    void dzhwIdsAreBuiltAndRecognised() {
        Map<String, DzhwId> ids = Map.of(
                "stu-gra2005$",
                new DzhwId(DzhwId.Kind.DATA_PACKAGE, "gra2005", 0, ""),
                "sur-gra2005-sy1$",
                new DzhwId(DzhwId.Kind.SURVEY, "gra2005", 1, ""),
                "dat-gra2005-ds1$",
                new DzhwId(DzhwId.Kind.DATASET, "gra2005", 1, ""),
                "var-gra2005-ds1-stu01$",
                new DzhwId(DzhwId.Kind.VARIABLE, "gra2005", 1, "stu01"),
                "ins-gra2005-ins1$",
                new DzhwId(DzhwId.Kind.INSTRUMENT, "gra2005", 1, ""),
                "que-gra2005-ins1-1.1$",
                new DzhwId(DzhwId.Kind.QUESTION, "gra2005", 1, "1.1"),
                "pub-Meier.2010$",
                new DzhwId(DzhwId.Kind.PUBLICATION, "Meier.2010", 0, ""));
        ids.forEach((text, id) -> {
            assertThat(id).hasToString(text);
            assertThat(List.of(DzhwId.parse(text), DzhwId.parse(id.bare()))).containsOnly(Optional.of(id));
        });
        assertThat(DzhwId.parse("var-gra2005$")).isEmpty();
    }

    private static VariableList read(String... contents) {
        return VariableList.read(Stream.of(contents)
                .map(content -> new VariableList.Upload("file", UTF_8.encode(content)))
                .toList());
    }

    private static ListContent.Item only(VariableList list) {
        assertThat(list.content.items(Set.of())).hasSize(1);
        return list.content.items(Set.of()).get(0);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"Größe", "Überblick über Schüler", "Änderung", "ändern", "Straße", "Café", "Schüler, Größe 5 m²"
            })
    void windowsMacAndDosFilesReadAlike(String label) {
        for (String charset : List.of("windows-1252", "x-MacRoman", "IBM850")) {
            if (Charset.forName(charset).newEncoder().canEncode(label)) {
                assertThat(only(read(
                                        "a",
                                        ("Datensatz;Variablenname;Variablenlabel\rd;v;" + label)
                                                .getBytes(Charset.forName(charset))))
                                .label()
                                .other())
                        .as(charset)
                        .isEqualTo(label);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "„gut“",
                "„Sehr gut“ – 5 €",
                "§ 5",
                "und so weiter…",
                "parents’ income",
                "don’t know",
                "“other”",
                "20 °C"
            })
    void windowsPunctuationIsNotTakenForAnotherEncodingsLetters(String label) {
        assertThat(only(read("a", ("dataset,name,label\nd,v," + label).getBytes(Charset.forName("windows-1252"))))
                        .label()
                        .other())
                .isEqualTo(label);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            label,label_de    | [de] Jahr,            | {de=Jahr} null
            label,label_de    | [de] Jahr,Jahr (neu)  | {de=Jahr (neu)} null
            label,label_de    | Year,[en]             | {en=Year} null
            label,label_en    | Year,Year             | {en=Year} null
            label,label_en    | Jahr,Year             | {en=Year} Jahr
            label_fr,LABEL_IT | Année,Anno            | {fr=Année, it=Anno} null
            label_fr,label    | Année,Jaar            | {fr=Année} Jaar
            Bezeichnung (DE)  | Jahr                  | {de=Jahr} null
            """)
    void eachLabelKeepsItsLanguageAndStandsOnce(String columns, String cells, String expected) {
        Words label = only(read("dataset,name," + columns + "\nd,v," + cells)).label();
        assertThat(label.byLanguage() + " " + label.untagged()).isEqualTo(expected);
        assertThat(Json.read(Json.write(label), Words.class)).isEqualTo(label);
    }

    @Test
    void ignoredColumnsAreNamed() {
        assertThat(read("Datensatz,Variable,Name,Frage-Nr,URL\nd,v,x,1,")
                        .content
                        .notes(Set.of()))
                .extracting(Message::english)
                .containsExactly("These columns of file are ignored: Name, Frage-Nr.");
    }

    @Test
    void paneldataJsonFillsInWhatTheCsvLacks() {
        String json = """
                [{"name":"v","dataset":"d","study":"soep-core","label":"Other","label_de":"Jahr","scale":"cat",
                "categories":{"values":[-1,2],"labels":["None","Two"],"labels_de":["Keins","Zwei"]}}]""";
        ListContent.Item item =
                only(read(json, "study,dataset,name,label_en,url\nsoep-core,d,v,Year,https://example.org/v"));
        assertThat(List.of(
                        item.label(),
                        item.details().url(),
                        item.details().categories().get(0)))
                .containsExactly(
                        new Words("Jahr", "Year", null),
                        "https://example.org/v",
                        new Variable.Category("-1", new Words("Keins", "None", null)));
        assertThat(summary(read(json, json.replace("\"d\"", "\"e\""))))
                .containsExactly("soep-core null d.v Jahr/Other", "soep-core null e.v Jahr/Other");
        assertThat(summary(read("dataset,name\nD,V", json))).containsExactly("soep-core null D.V Jahr/Other");
        assertThat(new Words(null, "Gender", "Geschlecht").in("de")).isEqualTo("Geschlecht");
        assertThatThrownBy(() -> read(json.replace("-1,", ""))).hasMessageContaining("1 values, but 2 entries");
    }

    @Test
    void aRequestGivesOnlyTheVariablesOfTheStudy() {
        ListContent content = read(HandleServer.request(
                        HandleServer.variable("https://doi.org/10.5072/A", "v", "", ""),
                        HandleServer.variable("10.5072/b", "v", "", ""),
                        HandleServer.variable("10.5072/b", "w", "", "")))
                .content;
        assertThat(content.items(Set.of("10.5072/a")))
                .extracting(ListContent.Item::name)
                .containsExactly("v");
        assertThat(content.notes(Set.of("10.5072/a")))
                .extracting(Message::english)
                .singleElement()
                .asString()
                .endsWith("2 (10.5072/b).");
    }

    @Test
    void ddiGivesReleaseLinksAndTheIdOfAVariableWithoutAName() {
        VariableList list = read("""
                <codeBook><stdyDscr><citation><titlStmt><titl>soep-core v38.1</titl></titlStmt></citation></stdyDscr>
                <fileDscr><fileTxt><fileName>d</fileName></fileTxt><notes><ExtLink URI="https://example.org/d"/></notes></fileDscr>
                <dataDscr><var ID="V1"><notes><ExtLink URI="https://example.org/v"/></notes></var></dataDscr></codeBook>""");
        assertThat(summary(list)).containsExactly("soep-core v38.1 d.V1 null/null");
        assertThat(List.of(
                        list.content.detailsOf("d").url(), only(list).details().url()))
                .containsExactly("https://example.org/d", "https://example.org/v");
    }
}
