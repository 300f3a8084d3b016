package fdb.harvester.staging.checking;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import fdb.harvester.bytes.Compression;
import fdb.harvester.catalogue.MatchKeys;
import fdb.harvester.catalogue.Study;
import fdb.harvester.coreset.Assessment;
import fdb.harvester.coreset.Inheritance;
import fdb.harvester.coreset.IntakeRules;
import fdb.harvester.coreset.Profile;
import fdb.harvester.coreset.Rules;
import fdb.harvester.coreset.Vocabularies;
import fdb.harvester.metadata.Description;
import fdb.harvester.metadata.Field;
import fdb.harvester.sources.Source;
import fdb.harvester.staging.Content;
import fdb.harvester.staging.Finding;
import fdb.harvester.staging.State;
import fdb.harvester.staging.ledger.LedgerRecord;
import fdb.harvester.staging.ledger.Verdict;
import fdb.harvester.testing.Dara;
import fdb.harvester.text.Plain;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RecordChecksTest {

    private static final Source SOURCE = new Source(
            2, "dara", "http://127.0.0.1:9", "dara", null, null, "kernset", "VerbundFDB", null, 0, 1L, false, false, 0);
    private static final Description HARVESTED =
            Assessment.of(Dara.study(1).toString()).description();
    private static final Description EDITED =
            Assessment.of(Dara.study(1).title("Berichtigt").toString()).description();

    private static String payload(String said) {
        Dara same = Dara.study(1);
        return String.valueOf(
                switch (said) {
                    case "changed" -> same.summary("Neu");
                    case "corrected" -> same.title("Berichtigt");
                    case "incomplete" -> same.without("unit");
                    case "unflagged" -> same.without("flag").without("unit");
                    case "broken" -> "<resource";
                    case "foreign" -> "<mods xmlns='urn:mods'/>";
                    default -> same;
                });
    }

    /** The record has the id 7. The source 1 is its source's predecessor. */
    private static Study study(String kind) {
        boolean edited = kind.equals("edited");
        boolean own = !kind.equals("predecessor's") && !kind.equals("successor's");
        return new Study(
                3,
                new Study.Heading(edited ? 2 : 1, "10.5072/Test.1", "", MatchKeys.NONE),
                new Study.Origin(own ? 2 : kind.equals("successor's") ? 9 : 1, own ? 7 : 3, "r", null, null),
                1,
                1,
                1,
                edited,
                kind.equals("withdrawn") ? Instant.EPOCH : null,
                Instant.EPOCH,
                1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        same       | none          | CANDIDATE  | NEW        |           | false
        incomplete | none          | INCOMPLETE | INCOMPLETE |           | true
        unflagged  | none          | UNFLAGGED  | UNFLAGGED  |           | false
        broken     | none          | UNREADABLE | UNREADABLE |           | true
        foreign    | none          | UNREADABLE | UNREADABLE |           | false
        DELETED    | none          | SETTLED    |            |           | false
        ABSENT     | none          | SETTLED    |            |           | false
        same       | published     | SETTLED    | IMPORTED   |           | false
        changed    | published     | CANDIDATE  | NEW        |           | false
        incomplete | published     | INCOMPLETE | INCOMPLETE |           | true
        unflagged  | published     | CANDIDATE  | NEW        | UNFLAGGED | false
        DELETED    | published     | CANDIDATE  | NEW        | DELETED   | false
        ABSENT     | published     | CANDIDATE  | NEW        | ABSENT    | false
        same       | edited        | SETTLED    | IMPORTED   |           | false
        changed    | edited        | CANDIDATE  | NEW        |           | false
        corrected  | edited        | SETTLED    | IMPORTED   |           | false
        same       | withdrawn     | SETTLED    | IMPORTED   |           | false
        changed    | successor's   | SETTLED    |            |           | false
        unflagged  | successor's   | SETTLED    |            | UNFLAGGED | false
        DELETED    | successor's   | SETTLED    |            | DELETED   | false
        same       | predecessor's | SETTLED    | IMPORTED   |           | false
        unflagged  | predecessor's | UNFLAGGED  | UNFLAGGED  |           | false
        """)
    void whatTheSourceSaysAndHowItsStudyStandsGiveTheVerdict(
            String said,
            String kindOfStudy,
            Verdict verdict,
            State state,
            Finding.Withdrawal withdrawal,
            boolean agentIsTold) {
        Content.Presence presence = Plain.constant(Content.Presence.class, said).orElse(Content.Presence.LIVE);
        LedgerRecord record = LedgerRecord.first(
                7,
                2,
                "r",
                new Content(Instant.EPOCH, "hash", List.of(), presence, 5L, null, Instant.EPOCH, List.of(), null));
        Optional<Study> existing = kindOfStudy.equals("none") ? Optional.empty() : Optional.of(study(kindOfStudy));
        Study own = kindOfStudy.equals("predecessor's") ? null : existing.orElse(null);
        SourceRules rules = new SourceRules(
                SOURCE,
                new Rules(
                        new Profile("kernset", Field.CORE, List.of()),
                        SOURCE.flag(),
                        Vocabularies.BUILT_IN,
                        IntakeRules.NONE),
                "",
                Set.of(1L),
                (sets, otherwise) -> otherwise);

        CheckedRecord result = new RecordChecks(
                        rules, id -> id == 1 ? HARVESTED : EDITED, doi -> existing, id -> List.of(), Instant.EPOCH)
                .check(
                        own == null ? record : record.followedBy(own, Inheritance.NONE),
                        ParsedRecord.of(record, () -> payload(said).getBytes(UTF_8), rules.rules(), Compression::pack),
                        own);

        assertThat(result.record())
                .extracting(
                        LedgerRecord::verdict,
                        LedgerRecord::state,
                        judged -> judged.finding().withdrawal())
                .containsExactly(verdict, state, withdrawal);
        assertThat(result.notice() != null).isEqualTo(agentIsTold);
        assertThat(result.description() != null).isEqualTo(verdict == Verdict.CANDIDATE && withdrawal == null);
    }
}
