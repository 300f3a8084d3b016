package fdb.harvester.metadata;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import fdb.harvester.coreset.Assessment;
import fdb.harvester.coreset.Inheritance;
import fdb.harvester.testing.Dara;
import fdb.harvester.text.Plain;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Other inputs of the kinds that src/test/resources/cases has one file for. */
class ReadingRulesTest {

    private static Description dublinCore(String elements, String oaiId) {
        return Assessment.of(
                        "<o:dc xmlns:o='http://www.openarchives.org/OAI/2.0/oai_dc/' xmlns='http://purl.org/dc/elements/1.1/' xmlns:x='urn:other'>"
                                + elements + "</o:dc>",
                        oaiId)
                .description();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
        <coverage>k. A.</coverage><coverage>Bayern; n/a</coverage>            | geographicCoverage | Bayern
        <coverage>Longitudinal: Panel Longitudinal.Panel</coverage>           | timeDimension      | Panel
            <coverage>20. Jahrhundert</coverage>                                  | geographicCoverage | ~~
            <description>&lt;table&gt;&lt;tr&gt;&lt;td&gt;1&lt;/td&gt;&lt;td&gt;20&lt;/td&gt;&lt;/tr&gt;&lt;tr&gt;&lt;td&gt;2&lt;/td&gt;&lt;/tr&gt;&lt;/table&gt;</description> | abstract | <p>1 20</p><p>2</p>
            <date>0000-00-00</date><date>März 2019</date>                         | publicationDate    | 2019
            <creator>[s.n.]</creator><creator>et al.</creator>                    | creator            | ~~
            <coverage>NA</coverage>                                               | geographicCoverage | Namibia
        <coverage>März 2010 bis Juni 2012</coverage>                          | geographicCoverage | ~~
        <coverage>01.03.2010 - 30.06.2012</coverage>                          | temporalCoverage   | 2010-03-01/2012-06-30
        <coverage>Deutsches Reich (1871-1918)</coverage>                      | temporalCoverage   | ~~
        <description>&lt;p&gt;(:unav) unknown&lt;/p&gt;</description>         | abstract           | ~~
        <description>&lt;p&gt;Das Tag &amp;lt;b&amp;gt;&lt;/p&gt;</description> | abstract         | <p>Das Tag &lt;b&gt;</p>
        <description>&lt;a href=https://example.org/a&gt;a&lt;/a&gt;</description> | abstract      | <a href="https://example.org/a">a</a>
        <title>CO&lt;sub&gt;2&lt;/sub&gt; und &lt;i&gt;E. coli&lt;/i&gt;</title> | title           | CO₂ und E. coli
        <title>Eigen</title><x:title>Fremd</x:title>                          | title              | Eigen
        <date>9999</date>                                                     | publicationDate    | ~~
        <date>Updated: 2020</date><date>Issued: 2016-05</date>                | publicationDate    | 2016-05
        <date>2023-11-02T09:15:00Z</date><date>2023-11-02T09:16:00Z</date>    | publicationDate    | ~~
        <date>2016-05-01T09:15:00Z</date>                                     | publicationDate    | 2016-05-01
        <date>info:eu-repo/date/embargoEnd/2031-03-01</date><date>2016</date> | embargo            | 2031-03-01
        <date>Withdrawn: 2024</date>                                          | withdrawn          | 2024
        <type>http://purl.org/coar/resource_type/c_ddb1</type>                | resourceType       | Datensatz
        <type>doc-type:ResearchData</type>                                    | resourceType       | Datensatz
        <rights>info:eu-repo/semantics/restrictedAccess</rights>              | availability       | Eingeschränkter Zugang
        <rights>Creative Commons Attribution-ShareAlike 4.0 International License</rights> | rights | CC BY-SA 4.0
        <rights>http://creativecommons.org/licenses/by-nc/3.0/de/</rights>    | rights             | CC BY-NC 3.0 DE
        <rights>The metadata are available under CC0 1.0</rights>             | rights             | ~~
        <identifier>(doi:10.5072/a(1)).</identifier>                          | doi                | 10.5072/a(1)
        <identifier>10.5072/a, Version 2</identifier>                         | doi                | 10.5072/a
        <creator>Muster, Ada, Universität Nord, Kiel</creator>                | creator            | Muster, Ada
        <creator>van der Meer, Tom J., CIDE</creator>                         | creator            | van der Meer, Tom J.
        <creator>Ada Muster, Institut für Beispiele, Kiel</creator>           | creator            | Ada Muster, Institut für Beispiele, Kiel
        <creator>Muster, Ada, Jr.</creator>                                   | creator            | Muster, Ada, Jr.
        <creator>Muster, Probe, Beispiel</creator>                            | creator            | Muster, Probe, Beispiel
        """)
    void eachIsReadAsItWasMeant(String elements, String field, String expected) {
        assertThat(dublinCore(elements, "").get(Field.byKey(field).orElseThrow()).stream()
                        .map(Value::text)
                        .collect(joining("+")))
                .isEqualTo(expected);
    }

    @Test
    void ofSeveralDoisTheOneInTheHeaderIsTheRecordsOwnAndTheOtherIsKept() {
        Description description = dublinCore(
                "<identifier>10.5072/aufsatz</identifier><identifier>10.5072/eigen</identifier>",
                "oai:example.org:doi:10.5072/eigen");
        assertThat(description.doi()).isEqualTo("10.5072/eigen");
        assertThat(description.get(Field.ALTERNATIVE_ID)).map(Value::text).containsExactly("10.5072/aufsatz");
    }

    /** A name is written as LANGUAGE:NAME. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        en:Muster, Ada + de:Muster, Ada + en:Probe, Bo                            | Muster, Ada + Probe, Bo
        en:Ada Muster + de:Institut Nord + en:Northern Institute + en:Bo Probe    | Ada Muster + Institut Nord + Bo Probe
        en:Office A + en:Centre B + de:Amt A + de:Zentrum B                       | Amt A + Zentrum B
        en:Department of Education + en:Ministry of Health + de:Gesundheitsministerium | Department of Education + Gesundheitsministerium
            en:Muster, Ada + de:Probe, Bo                                              | Muster, Ada + Probe, Bo
        de:Müller, Jan + de:Müller, Jan + en:Müller, Jan + en:Müller, Jan         | Müller, Jan + Müller, Jan
        """)
    void everyoneIsNamedOnceAndInOrderForAGermanReader(String names, String expected) {
        Description.Builder study = new Description.Builder();
        Plain.split(names, "+").forEach(name -> study.add(Field.CREATOR, name.substring(3), name.substring(0, 2)));
        assertThat(study.build().in("de", Field.CREATOR)).map(Value::text).isEqualTo(Plain.split(expected, "+"));
    }

    @Test
    void wordsAboutAccessDoNotReplaceTheLevelOfAPredecessor() {
        Description before = Assessment.of(Dara.study(1)
                        .with("availability", "<availabilityType>OnSite</availabilityType>")
                        .toString())
                .description();
        Description continued = Inheritance.ALL.fill(
                Assessment.of(Dara.asDataCite(1, "x").replace("Download", "Auf Antrag"))
                        .description(),
                before);
        assertThat(continued.in("de", Field.AVAILABILITY)).map(Value::text).containsExactly("Verfügbar");
        assertThat(continued.in("de", Field.ACCESS)).map(Value::text).containsExactly("Nutzung vor Ort", "Auf Antrag");
        assertThat(Inheritance.ALL
                        .fill(Assessment.of(Dara.asDataCite(1, "x")).description(), before)
                        .has(Field.ACCESS))
                .as("a download is not on site")
                .isFalse();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "García Márquez, José Luis | true",
                "Muster, Ada, 1950- | true",
                "Infratest, München | false",
                "Institut Beispiel, Kiel | false"
            })
    void aNameWithoutATypeIsAPersonsIfItLooksLikeOne(String name, boolean person) {
        assertThat(Names.isPerson(Value.of(name))).isEqualTo(person);
    }

    @Test
    void dataversesPublicationAccessTermsAndAddressAreRead() {
        Description study = Assessment.of("""
        <codeBook xmlns="ddi:codebook:2_5"><stdyDscr>
        <citation><holdings URI="https://example.org/dataset.xhtml?persistentId=doi:10.5072/B4&amp;version=1.0"/>
        <AuthEnty xml:lang="en">Muster, Ada</AuthEnty>
        <AuthEnty xml:lang="fi">Muster, Ada<ExtLink URI="https://orcid.org/0000-0002-1825-0097"/></AuthEnty></citation>
        <dataAccs><notes type="DVN:TOU">CC0 1.0</notes><notes type="DVN:TOA">Nur auf Anfrage</notes></dataAccs>
        <relPubl><citation><biblCit>Probe (2020)</biblCit></citation><ExtLink URI="https://example.org/a"/></relPubl>
        </stdyDscr></codeBook>""").description();
        assertThat(Stream.of(Field.DOI, Field.RIGHTS, Field.AVAILABILITY, Field.PUBLICATION)
                        .map(study::first))
                .containsExactly("10.5072/B4", "CC0 1.0", "Nur auf Anfrage", "Probe (2020)");
        assertThat(study.in("de", Field.CREATOR)).map(Value::code).containsExactly("0000-0002-1825-0097");
    }

    @Test
    void initialsAreNoPlaceholder() {
        assertThat(Assessment.of(Dara.study(1).toString().replace("Erika", "K. A."))
                        .description()
                        .first(Field.CREATOR))
                .isEqualTo("Muster, K. A.");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "et al.",
                "Et al",
                "ka",
                "k.A.",
                "Keine Angabe",
                "KEINE ANGABEN",
                "na",
                "n/a",
                "Nicht verfügbar",
                "Not available",
                "not applicable",
                "NULL",
                "Ohne Angabe",
                "o.J.",
                "TBA",
                "tbd",
                "Unknown",
                "unbekannt",
                "s.n.",
                "[unknown]"
            })
    void aPlaceholderIsKnownWhateverItBeginsWith(String text) {
        assertThat(Texts.isPlaceholder(Field.GEOGRAPHIC_COVERAGE, text)).isTrue();
        assertThat(Texts.isPlaceholder(Field.GEOGRAPHIC_COVERAGE, text + " Berlin"))
                .isFalse();
    }
}
