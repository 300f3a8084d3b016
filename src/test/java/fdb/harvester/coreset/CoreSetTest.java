package fdb.harvester.coreset;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fdb.harvester.bytes.Decoded;
import fdb.harvester.metadata.Field;
import fdb.harvester.metadata.Value;
import fdb.harvester.testing.Dara;
import fdb.harvester.testing.Endpoint;
import fdb.harvester.text.Refusal;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class CoreSetTest {

    @TempDir
    Path folder;

    private final Profiles profiles = new Profiles(() -> folder);

    private CheckResult check(Object xml) {
        return check(xml.toString().getBytes(UTF_8));
    }

    private CheckResult check(byte[] file) {
        return CheckResult.ofFile(Decoded.file(ByteBuffer.wrap(file)), profiles.named("kernset"), "VerbundFDB")
                .get(0);
    }

    private static List<String> texts(Object xml, Field field) {
        return Assessment.of(xml.toString()).description().get(field).stream()
                .map(Value::text)
                .toList();
    }

    static List<Field> coreFields() {
        return Field.CORE;
    }

    @Test
    void aCompleteRecordIsMappedToTheGermanTerms() {
        Dara study = Dara.study(1);
        assertThat(check(study))
                .usingRecursiveComparison()
                .ignoringFields("hints")
                .isEqualTo(new CheckResult(
                        null,
                        "10.5072/Test.1",
                        "Schülerbefragung Welle 1",
                        "dara-4",
                        CheckResult.Standing.COMPLETE,
                        List.of(),
                        List.of()));
        assertThat(Field.CORE.stream().map(field -> String.join("+", texts(study, field))))
                .containsExactly(
                        "Datensatz",
                        "Schülerbefragung Welle 1",
                        "Muster, Erika",
                        "10.5072/Test.1",
                        "2021-05",
                        "Download",
                        "FDZ Muster",
                        "Alle Fünftklässler",
                        "Einfache Zufallsauswahl",
                        "2019/2020-03-31",
                        "Panel",
                        "CATI (Computerunterstützte telefonische Befragung)",
                        "Eine Befragung über Lesegewohnheiten.",
                        "Bayern",
                        "Lesen",
                        "Schüler+Eltern");
        assertThat(texts(study, Field.REMARKS)).containsExactly("Erfunden.");
        assertThat(texts(study, Field.INSTITUTION)).containsExactly("Universität Musterstadt");
        assertThat(Assessment.of(study.toString())
                        .description()
                        .get(Field.CREATOR)
                        .get(0)
                        .code())
                .isEqualTo("0000-0002-1825-0097");
    }

    @ParameterizedTest
    @MethodSource("coreFields")
    void leavingOutAFieldNamesExactlyThatField(Field field) {
        assertThat(check(Dara.study(1).without(field.key())).missing()).containsExactly(field);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                " \n ",
                "<p/><p> <br/></p>",
                "&lt;p&gt;&amp;nbsp;&lt;/p&gt;",
                "&#160;&#8203;",
                "<ul><li/></ul>",
                "<![CDATA[<p> </p>]]>"
            })
    void markupAndWhiteSpaceAloneAreNoText(String blank) {
        assertThat(check(Dara.study(1).summary(blank).title(blank)).missing())
                .containsExactly(Field.TITLE, Field.ABSTRACT);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Erhebungseinheit: Studierende; Promovierte                | Studierende+Promovierte
            Untersuchungseinheit: studierende                         | Studierende
            Anmerkungen zum Datenpaket: x ### Erhebungsseinheit: Eltern | Eltern
            Nur ein Hinweis ### Lehrkräfte; Schueler                  | Lehrkräfte+Schüler
            <p>Hinweis.</p><p><strong>Erhebungseinheit:</strong> Eltern</p> | Eltern
            Erhebungseinheit: Hausmeister                             | Hausmeister
            Anmerkungen zum Datenpaket: Studierende wurden befragt.   | ''
            Anmerkungen zum Datenpaket: Studierende                   | ''
            Anmerkungen zum Datenpaket: x ### Erhebungseinheit:       | ''
            """)
    void theUnitIsFoundInTheNote(String note, String units) {
        assertThat(String.join("+", texts(Dara.study(1).note(note), Field.UNIT)))
                .isEqualTo(units);
    }

    @ParameterizedTest
    @CsvSource({
        "1,VerbundFDB,COMPLETE",
        "0,' verbundfdb ',COMPLETE",
        "VERBUNDFDB,other,COMPLETE",
        "'',VerbundFDB,COMPLETE",
        "1,VerbundFDB-alt,UNFLAGGED",
        "see VerbundFDB,URN,UNFLAGGED"
    })
    void theFlagIsTheWordAsTypeOrIdentifier(String identifier, String type, CheckResult.Standing standing) {
        Dara study = Dara.study(1)
                .title("VerbundFDB")
                .with(
                        "flag",
                        "<alternativeIDs><alternativeID><identifier>x</identifier><type>y</type></alternativeID><alternativeID><identifier>"
                                + identifier + "</identifier><type>" + type
                                + "</type></alternativeID></alternativeIDs>");
        assertThat(check(study).standing()).isEqualTo(standing);
    }

    @Test
    void anUnknownTermIsKeptWithAWarningThatNamesTheNearest() {
        CheckResult result = check(Dara.study(1).note("Erhebungseinheit: Studirende"));
        assertThat(result.standing()).isEqualTo(CheckResult.Standing.COMPLETE);
        assertThat(result.line("f").warnings())
                .singleElement()
                .asString()
                .contains("\"Studirende\"", "nearest is \"Studierende\"");
    }

    @Test
    void richTextKeepsParagraphsListsAndEmphasisAndNothingElse() {
        assertThat(texts(
                        Dara.study(1)
                                .summary(
                                        "<p>a &lt; b &amp; x&lt;y</p> <ul><li><strong>c</strong></li></ul>&lt;script&gt;alert(1)&lt;/script&gt;&lt;a href='javascript:x'&gt;d&lt;/a&gt;"),
                        Field.ABSTRACT))
                .containsExactly("<p>a &lt; b &amp; x&lt;y</p><ul><li><strong>c</strong></li></ul>d");
    }

    @Test
    void labelledMethodsInDataCiteGiveTheirFields() {
        String xml = Dara.asDataCite(1, "x")
                .replace(
                        "</descriptions>",
                        "<description descriptionType='Methods'>Gewichtet.<br/>Universe: Pupils<br/>Erhebungseinheit: Eltern</description></descriptions>");
        assertThat(Stream.of(Field.METHODS, Field.UNIVERSE, Field.UNIT).map(field -> texts(xml, field)))
                .containsExactly(List.of("Gewichtet."), List.of("Pupils"), List.of("Eltern"));
        assertThat(profiles.named("kernset-datacite").missing(Assessment.of(xml).description()))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-16,UTF-16",
        "UTF-16LE,UTF-8",
        "x-UTF-16LE-BOM,UTF-8",
        "ISO-8859-1,ISO-8859-1",
        "ISO-8859-1,UTF-8",
        "UTF-8,ISO-8859-1",
        "UTF-8,UTF-16",
        "windows-1252,''"
    })
    void aFileGivesTheSameResultInAnyEncoding(String actual, String declared) {
        String declaration = declared.isEmpty() ? "" : "<?xml version=\"1.0\" encoding=\"" + declared + "\"?>\n";
        assertThat(check((declaration + Dara.study(1)).replace("\n", "\r\n").getBytes(Charset.forName(actual))))
                .isEqualTo(check(Dara.study(1)));
    }

    @Test
    void aByteOrderMarkAndBlankLinesChangeNothing() {
        assertThat(check("\uFEFF\n\n<?xml version='1.0'?><!-- <x> -->" + Dara.study(1)))
                .isEqualTo(check(Dara.study(1)));
    }

    @Test
    void noEntityIsEverLoaded() throws IOException {
        Path secret = Files.writeString(folder.resolve("secret"), "geheim");
        CheckResult result = check("<!DOCTYPE resource [<!ENTITY x SYSTEM \"" + secret.toUri() + "\">]>"
                + Dara.study(1).title("&x;"));
        assertThat(result.title()).isEqualTo("&x;");
    }

    @Test
    void anOperatorsProfileIsReadFromItsFolder() throws IOException {
        Files.writeString(folder.resolve("Eigen.yml"), "# für uns\r\nRequired: [DOI, title]\r\n", UTF_16);
        assertThat(profiles.named("eigen").required()).containsExactly(Field.TITLE, Field.DOI);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "required: [titel] | unknown field \"titel\"",
                "required: [title | not valid YAML at line",
                "requires: [title] | the key \"requires\"",
                "just text | lists no fields"
            })
    void aBrokenProfileIsRefusedByItsCause(String yaml, String cause) throws IOException {
        Files.writeString(folder.resolve("own.yaml"), yaml);
        assertThatThrownBy(() -> profiles.named("own"))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("own.yaml")
                .hasMessageContaining(cause);
    }

    @Test
    void aFaultOfOursInOneRecordDoesNotCostTheFilesOthers() {
        AtomicInteger asked = new AtomicInteger();
        List<Field> overflowingOnce = new ArrayList<>() {
            @Override
            public Stream<Field> stream() {
                if (asked.getAndIncrement() == 0) {
                    throw new StackOverflowError();
                }
                return super.stream();
            }
        };
        String file = Endpoint.list(Endpoint.record("a", Endpoint.DAY_ONE, Dara.study(1))
                + Endpoint.record("b", Endpoint.DAY_ONE, Dara.study(2)));

        assertThat(CheckResult.ofFile(
                        Decoded.file(UTF_8.encode(file)), new Profile("faulty", overflowingOnce, List.of()), null))
                .extracting(CheckResult::standing)
                .containsExactly(CheckResult.Standing.UNREADABLE, CheckResult.Standing.COMPLETE);
    }
}
