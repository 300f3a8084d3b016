package fdb.harvester.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fdb.harvester.bytes.Decoded;
import fdb.harvester.coreset.Assessment;
import fdb.harvester.oai.OaiRecord;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DataCiteJsonTest {
    private static final String XML = """
        <resource xmlns="http://datacite.org/schema/kernel-4"><identifier identifierType="DOI">10.5072/a</identifier>
        <creators><creator><creatorName nameType="Personal">Muster, Erika</creatorName><givenName>Erika</givenName><familyName>Muster</familyName>
        <nameIdentifier nameIdentifierScheme="ORCID">https://orcid.org/0000-0002-1825-0097</nameIdentifier><affiliation>Universität A</affiliation>
        <affiliation affiliationIdentifier="https://ror.org/018afyw53" affiliationIdentifierScheme="ROR">Institut B</affiliation></creator></creators>
        <titles><title xml:lang="de">Lesen &amp; p &lt; 5</title><title titleType="Subtitle">Welle 1</title></titles><publisher>FDZ Muster</publisher>
        <publicationYear>2021</publicationYear><resourceType resourceTypeGeneral="Dataset"/><subjects><subject xml:lang="en">Reading</subject></subjects>
        <contributors><contributor contributorType="Distributor"><contributorName>Archiv C</contributorName></contributor></contributors>
        <dates><date dateType="Collected">2019/2020</date></dates><version>4</version>
        <alternateIdentifiers><alternateIdentifier alternateIdentifierType="VerbundFDB">1</alternateIdentifier></alternateIdentifiers>
        <relatedIdentifiers><relatedIdentifier relatedIdentifierType="DOI" relationType="IsPartOf">10.5072/b</relatedIdentifier></relatedIdentifiers>
        <rightsList><rights rightsURI="https://creativecommons.org/licenses/by/4.0/"/></rightsList>
        <descriptions><description descriptionType="Abstract">Erfunden.</description></descriptions>
        <geoLocations><geoLocation><geoLocationPoint><pointLongitude>7.5</pointLongitude><pointLatitude>51</pointLatitude></geoLocationPoint></geoLocation></geoLocations>
        <fundingReferences><fundingReference><funderName>Stiftung D</funderName><awardNumber awardURI="https://example.org/7">7</awardNumber></fundingReference></fundingReferences>
        <relatedItems><relatedItem relatedItemType="Book" relationType="IsCitedBy"><titles><title>Ein Buch</title></titles><publicationYear>2022</publicationYear></relatedItem></relatedItems>
        </resource>""";

    private static final String JSON = """
        {"doi": "10.5072/a", "publisher": PUBLISHER, "publicationYear": 2021, "version": 4, "language": null, "sizes": [],
         "creators": [{"name": "Muster, Erika", "nameType": "Personal", "givenName": "Erika", "familyName": "Muster",
           "nameIdentifiers": [{"nameIdentifier": "https://orcid.org/0000-0002-1825-0097", "nameIdentifierScheme": "ORCID"}],
           "affiliation": ["Universität A", {"name": "Institut B", "affiliationIdentifier": "https://ror.org/018afyw53"}]}],
         "titles": [{"title": "Lesen & p < 5", "lang": "de"}, {"title": "Welle 1", "titleType": "Subtitle"}],
         "types": {"resourceTypeGeneral": "Dataset", "ris": "DATA"}, "subjects": [{"subject": "Reading", "lang": "en"}],
         "contributors": [{"name": "Archiv C", "contributorType": "Distributor", "affiliation": []}], "dates": [{"date": "2019/2020", "dateType": "Collected"}],
         "identifiers": [{"identifier": "https://doi.org/10.5072/A", "identifierType": "DOI"}, {"identifier": "1", "identifierType": "VerbundFDB"}],
         "relatedIdentifiers": [{"relatedIdentifier": "10.5072/b", "relatedIdentifierType": "DOI", "relationType": "IsPartOf"}],
         "rightsList": [{"rightsUri": "https://creativecommons.org/licenses/by/4.0/"}], "descriptions": [{"description": "Erfunden.", "descriptionType": "Abstract"}],
         "geoLocations": [{"geoLocationPoint": {"pointLatitude": 51, "pointLongitude": "7.5"}}],
         "fundingReferences": [{"funderName": "Stiftung D", "awardNumber": "7", "awardUri": "https://example.org/7"}],
         "relatedItems": [{"relatedItemType": "Book", "relationType": "IsCitedBy", "titles": [{"title": "Ein Buch"}], "publicationYear": "2022"}]}""";

    private static List<OaiRecord> read(String json) {
        List<OaiRecord> records = new ArrayList<>();
        DataCiteJson.read(Decoded.file(UTF_8.encode(json)), records::add);
        return records;
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "ONE",
                "[ONE, ONE]",
                "ONE\nONE",
                "{\"data\": {\"id\": \"10.5072/a\", \"attributes\": ONE}}",
                "{\"meta\": {}, \"data\": [{\"attributes\": ONE}], \"links\": {}}"
            })
    void everyShapeGivesTheDescriptionOfTheXml(String shape) {
        for (String publisher : List.of("\"FDZ Muster\"", "{\"name\": \"FDZ Muster\"}")) {
            assertThat(read(shape.replace("ONE", JSON.replace("PUBLISHER", publisher))))
                    .hasSize(shape.split("ONE", -1).length - 1)
                    .allSatisfy(record ->
                            assertThat(Assessment.of(record.payload().xml())).isEqualTo(Assessment.of(XML)));
        }
    }

    @Test
    void brokenJsonIsNamedWithItsLineAndOtherJsonIsNoRecord() {
        assertThatThrownBy(() -> read("[{\"doi\": \"10.5072/a\"},\n{\"doi\" 1}]"))
                .hasMessageContaining("line 2");
        assertThatThrownBy(() -> read("[{\"doi\": \"10.5072/a\"}")).hasMessageContaining("line 1");
        assertThat(read("[{\"errors\": []}, 5]")).hasSize(2).allMatch(record -> record.defect() != null);
    }
}
