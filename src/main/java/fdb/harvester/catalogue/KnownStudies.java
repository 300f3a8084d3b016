package fdb.harvester.catalogue;

import fdb.harvester.metadata.Description;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/** Tells someone who is typing a study in that the portal has one like it. */
@Component
public class KnownStudies {
    private static final int MOST = 5;

    private final Studies studies;
    private final StudyRecords records;
    private final MatchIndex index;

    KnownStudies(Studies studies, StudyRecords records, MatchIndex index) {
        this.studies = studies;
        this.records = records;
        this.index = index;
    }

    public record Known(Study study, boolean sameDoi) {}

    /** Public studies with its DOI or one of its titles, as perform compares them. */
    public List<Known> like(Description typed) {
        MatchKeys keys = MatchKeys.of(typed);
        Optional<Study> owner = Optional.ofNullable(typed.doi()).flatMap(records::find);
        Stream<Study> namesakes =
                studies
                        .all(index.find(keys.titles()).stream()
                                .map(MatchIndex.Entry::studyId)
                                .toList())
                        .values()
                        .stream()
                        .filter(study -> study.heading().keys().sameTitle(keys)
                                && owner.filter(same -> same.id() == study.id()).isEmpty());
        return Stream.concat(
                        owner.map(study -> new Known(study, true)).stream(),
                        namesakes.map(study -> new Known(study, false)))
                .filter(known -> known.study().visible())
                .limit(MOST)
                .toList();
    }
}
