package fdb.harvester.coreset;

import static org.assertj.core.api.Assertions.assertThat;

import fdb.harvester.metadata.AccessLevel;
import fdb.harvester.metadata.Description;
import fdb.harvester.metadata.Field;
import fdb.harvester.metadata.Value;
import fdb.harvester.testing.Examples;
import fdb.harvester.text.Message;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AccessLevelTest {
    private static final LocalDate TODAY = LocalDate.parse("2026-05-01");

    private static Description withRights(String rights) {
        return Assessment.of(Examples.FRAMES.get("datacite").formatted(rights)).description();
    }

    @ParameterizedTest
    @CsvSource({
        "http://purl.org/eprint/accessRights/RestrictedAccess, own/restricted",
                "http://purl.org/eprint/accessRights/OpenAccess, vf/2",
        "https://vocabularies.coar-repositories.org/access_rights/c_14cb/, vf/4",
                "http://purl.org/coar/access_right/c_f1cf, own/embargoed",
        "http://publications.europa.eu/resource/authority/access-right/PUBLIC, vf/2",
                "http://publications.europa.eu/resource/authority/access-right/NON_PUBLIC, vf/4",
        "http://purl.org/eu-repo/semantics/closedAccess, vf/4",
                "info:eu-repo/semantics/RESTRICTEDACCESS, own/restricted"
    })
    void anAddressOfAnyVocabularyIsALevelAndNoLicenceWhereverItStands(String address, String code) {
        for (String rights :
                List.of("<rights rightsURI='%s'/>", "<rights rightsIdentifier='%s'/>", "<rights>%s</rights>")) {
            Description study = withRights(rights.formatted(address));
            assertThat(study.get(Field.AVAILABILITY)).map(Value::code).containsExactly(code);
            assertThat(study.get(Field.RIGHTS)).isEmpty();
        }
    }

    @Test
    void aLicenceBesideTheAddressKeepsBoth() {
        Description study = withRights("<rights rightsURI='info:eu-repo/semantics/openAccess'>CC BY 4.0</rights>");
        assertThat(study.first(Field.AVAILABILITY)).isEqualTo("Download");
        assertThat(study.first(Field.RIGHTS)).isEqualTo("CC BY 4.0");
    }

    @Test
    void wordsThatNameAFinerLevelWin() {
        assertThat(withRights(
                                "<rights rightsURI='info:eu-repo/semantics/restrictedAccess'/><rights>Nach Registrierung</rights>")
                        .get(Field.AVAILABILITY))
                .map(Value::code)
                .containsExactly("vf/3");
    }

    @ParameterizedTest
    @CsvSource({
        "Download, , OPEN",
        "Delivery, , RESTRICTED",
        "OnSite, , RESTRICTED",
        "Nach Registrierung, , RESTRICTED",
        "Download; Delivery, , RESTRICTED",
        "NotAvailable, , CLOSED",
        "Unknown, , ",
        "Auf Anfrage beim Team, , ",
        "Download, 2026-05-02, EMBARGOED",
        "Download, 2026-05-01, OPEN",
        "Gesperrt, , EMBARGOED",
        "Gesperrt, 2020, "
    })
    void theLevelThatAggregatorsAreTold(String words, String embargo, AccessLevel level) {
        Description study = withRights("<rights>" + words + "</rights>"
                + (embargo == null ? "" : "<date dateType='Available'>" + embargo + "</date>"));
        assertThat(AccessLevel.of(study, TODAY)).isEqualTo(Optional.ofNullable(level));
    }

    @Test
    void wordsAloneGetAHintUnlessTheSourceHasADefaultLevel() {
        Description words = withRights("<rights>Bitte fragen Sie das Team.</rights>");
        Description filled = new Defaults(
                        List.of(new FieldText(Field.AVAILABILITY, "Verfügbar")), Vocabularies.BUILT_IN)
                .fill(words);
        assertThat(Hints.about(words, TODAY))
                .map(Message::english)
                .singleElement()
                .asString()
                .contains("B2FIND");
        assertThat(Hints.about(filled, TODAY)).isEmpty();
        assertThat(AccessLevel.of(filled, TODAY)).contains(AccessLevel.RESTRICTED);
        assertThat(filled.first(Field.ACCESS)).isEqualTo("Bitte fragen Sie das Team.");
        assertThat(filled.added()).containsExactly(Field.AVAILABILITY);
    }
}
