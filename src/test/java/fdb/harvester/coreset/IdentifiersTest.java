package fdb.harvester.coreset;

import static org.assertj.core.api.Assertions.assertThat;

import fdb.harvester.catalogue.Descriptions;
import fdb.harvester.catalogue.editing.PersonRow;
import fdb.harvester.metadata.Description;
import fdb.harvester.metadata.Details;
import fdb.harvester.metadata.Field;
import fdb.harvester.metadata.FormFormat;
import fdb.harvester.metadata.Names;
import fdb.harvester.metadata.Value;
import fdb.harvester.testing.Examples;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IdentifiersTest {
    private static Description read(String format, String content) {
        Description read =
                Assessment.of(Examples.FRAMES.get(format).formatted(content)).description();
        assertThat(Descriptions.unpack(Descriptions.pack(read))).isEqualTo(read);
        assertThat(Assessment.of(FormFormat.xml(read)).description()).isEqualTo(read);
        return read;
    }

    @ParameterizedTest
    @CsvSource({
        "ISNI, 0000 0004 0000 0002, ISNI, https://isni.org/isni/0000000400000002",
                "isni, 0000-0004-0000-001x, ISNI, https://isni.org/isni/000000040000001X",
        "ORCID, http://www.isni.org/0000000400000002, ISNI, https://isni.org/isni/0000000400000002",
                "GND, 4000001-1, GND, https://d-nb.info/gnd/4000001-1",
        "'', http://d-nb.info/gnd/1000000001, GND, https://d-nb.info/gnd/1000000001", "VIAF, 12345, VIAF, 12345"
    })
    void anIdentifierOfANameIsKeptAndIsNoOrcid(String scheme, String written, String keptScheme, String kept) {
        Map.of(
                        "datacite",
                        "<creator><creatorName>Muster, Ada</creatorName><nameIdentifier nameIdentifierScheme='%s'>%s</nameIdentifier><affiliation>Uni</affiliation></creator>",
                        "dara-4",
                        "<creator><person><lastName>Muster</lastName><personID><identifierSchema>%s</identifierSchema><identifierURI>%s</identifierURI></personID></person></creator>",
                        "ddi-codebook",
                        "<citation><AuthEnty>Muster, Ada<ExtLink title='%s' URI='%s'/></AuthEnty></citation>")
                .forEach((format, xml) -> {
                    Value name = read(format, xml.formatted(scheme, written))
                            .get(Field.CREATOR)
                            .get(0);
                    assertThat(name.code()).as(format).isNull();
                    assertThat(Names.partyOf(name).identifiers())
                            .as(format)
                            .containsExactly(new Details.Identifier(keptScheme, kept));
                });
    }

    @Test
    void aKeywordKeepsItsThesaurus() {
        Map.of(
                        "datacite",
                        "<subject subjectScheme='T' schemeURI='https://example.org/t' valueURI='https://example.org/t/1'>Schule</subject>",
                        "ddi-codebook",
                        "<stdyInfo><keyword vocab='T' vocabURI='https://example.org/t'>Schule<ExtLink URI='https://example.org/t/1'/></keyword></stdyInfo>")
                .forEach((format, xml) -> assertThat(read(format, xml).get(Field.KEYWORDS))
                        .containsExactly(new Value(
                                "Schule",
                                null,
                                null,
                                new Details.Concept("T", "https://example.org/t", "https://example.org/t/1"))));
    }

    @Test
    void aDoiAmongTheRelationsMayBeTheRecordsOwn() {
        Description study = read(
                "oai_dc",
                "<dc:relation>info:eu-repo/semantics/altIdentifier/doi/10.5072/own</dc:relation><dc:relation>10.5072/other</dc:relation>");
        assertThat(study.doi()).isEqualTo("10.5072/own");
        assertThat(study.get(Field.RELATION)).map(Value::text).containsExactly("10.5072/other");
    }

    @Test
    void aGrantsAddressGivesProgrammeAndNumberAndIsNoFundersId() {
        String address = "info:eu-repo/grantAgreement/EC/FP7/123456/EU//LESEN";
        assertThat(read(
                                "datacite",
                                "<contributor contributorType='Funder'><contributorName>Kommission</contributorName><nameIdentifier>"
                                        + address + "</nameIdentifier></contributor>")
                        .get(Field.FUNDING))
                .containsExactly(new Value(
                        "LESEN – Kommission, FP7, 123456",
                        null,
                        null,
                        new Details.Funding("Kommission", null, "123456", address, "LESEN")));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"Musster, Ada | 1", "Muster, Ada B. | 1", "Neu, Nora | 0"})
    void anIdentifierThatTheFormDoesNotShowStaysOnlyWithTheSameName(String typed, int kept) {
        Value old = read(
                        "datacite",
                        "<creator><creatorName>Muster, Ada</creatorName><nameIdentifier nameIdentifierScheme='GND'>1000000001</nameIdentifier></creator>")
                .get(Field.CREATOR)
                .get(0);
        assertThat(Names.partyOf(new PersonRow(false)
                                .changed(old, part -> Optional.of(typed).filter(name -> part.equals("name"))))
                        .identifiers())
                .hasSize(kept);
    }
}
