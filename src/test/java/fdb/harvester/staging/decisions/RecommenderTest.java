package fdb.harvester.staging.decisions;

import static org.assertj.core.api.Assertions.assertThat;

import fdb.harvester.catalogue.MatchKeys;
import fdb.harvester.catalogue.Study;
import fdb.harvester.metadata.Description;
import fdb.harvester.metadata.Field;
import fdb.harvester.staging.DuplicateCase;
import fdb.harvester.staging.Finding;
import fdb.harvester.staging.Recommendation;
import fdb.harvester.staging.StagedRecord;
import fdb.harvester.staging.State;
import fdb.harvester.staging.Twins;
import fdb.harvester.text.Plain;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RecommenderTest {
    /** From words such as "doi=a version=2 IsVersionOf=b". */
    private static Description described(String words) {
        Description.Builder study = new Description.Builder().add(Field.TITLE, "Titel");
        for (String word : Plain.split(words, " ")) {
            String[] parts = word.split("=", 2);
            Field.byKey(parts[0])
                    .ifPresentOrElse(
                            field -> study.add(field, field == Field.DOI ? "10.5072/" + parts[1] : parts[1]),
                            () -> study.add(Field.RELATION, "10.5072/" + parts[1], null, parts[0]));
        }
        return study.build();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        # the study                          | the duplicate                        | withdrawn | action | declared
        doi=a                                | doi=A                                | false | CHECK    | false
        doi=a                                | doi=A                                | true  | VERSION  | false
        doi=a                                | doi=b                                | false | SEPARATE | false
        doi=a                                | doi=b IsNewVersionOf=a               | false | VERSION  | true
        doi=a IsObsoletedBy=b                | doi=b                                | false | VERSION  | true
        doi=a IsNewVersionOf=b               | doi=b                                | false | CHECK    | false
        doi=a HasVersion=b                   | doi=b                                | false | COMBINE  | true
        doi=a IsVersionOf=c                  | doi=b IsVersionOf=c                  | false | COMBINE  | true
        doi=a IsVersionOf=c                  | doi=b IsVersionOf=d                  | false | SEPARATE | false
        doi=s:1.9.0                          | doi=s:1.10.0                         | false | VERSION  | false
        doi=a alternativeId=ZA1 version=2    | doi=b alternativeId=ZA1 version=1    | false | CHECK    | false
        doi=a creator=X publicationDate=2020 | doi=b creator=X publicationDate=2021 | false | VERSION  | false
        doi=a creator=X publicationDate=2020 | doi=b creator=Y publicationDate=2021 | false | SEPARATE | false
        """)
    void theStrongestEvidenceCounts(
            String ours, String theirs, boolean withdrawn, Recommendation.Action action, boolean declared) {
        Description published = described(ours);
        Description incoming = described(theirs);
        Study study = new Study(
                1,
                new Study.Heading(1, published.doi(), "Titel", MatchKeys.of(published)),
                new Study.Origin(1, 1, "r", null, null),
                1,
                1,
                1,
                false,
                withdrawn ? Instant.EPOCH : null,
                Instant.EPOCH,
                1);
        Finding finding = new Finding(
                Instant.EPOCH, null, incoming.doi(), "Titel", null, List.of(), 2L, MatchKeys.of(incoming), null, null);
        StagedRecord record = new StagedRecord(2, 1, "twin", null, State.DUPLICATE, finding, null, null, null, 1);
        DuplicateCase duplicate = new DuplicateCase(
                record, List.of(new Twins.Twin(1, study, 1, study.heading().keys())));
        assertThat(Recommender.of(duplicate, id -> id == 1 ? published : incoming))
                .extracting(Recommendation::action, Recommendation::declared)
                .containsExactly(action, declared);
    }
}
