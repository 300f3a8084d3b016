package fdb.harvester.staging.decisions;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import fdb.harvester.catalogue.Study;
import fdb.harvester.metadata.Description;
import fdb.harvester.metadata.Field;
import fdb.harvester.staging.DuplicateCase;
import fdb.harvester.staging.Recommendation;
import fdb.harvester.staging.Recommendation.Action;
import fdb.harvester.staging.Twins;
import fdb.harvester.text.Message;
import fdb.harvester.text.Plain;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.stream.Stream;

/** The rules for recommending what to do with a duplicate. The strongest evidence about any of its twins counts. */
public final class Recommender {

    private static final int TWINS_LOOKED_AT = 20;

    private final DuplicateCase duplicate;
    private final Description incoming;

    private Recommender(DuplicateCase duplicate, Description incoming) {
        this.duplicate = duplicate;
        this.incoming = incoming;
    }

    private record Candidate(Twins.Twin twin, Study study, Description description) {}

    public static Recommendation of(DuplicateCase duplicate, LongFunction<Description> descriptions) {
        Recommender rules = new Recommender(
                duplicate,
                descriptions.apply(requireNonNull(duplicate.record().finding().descriptionId())));
        List<Candidate> candidates = duplicate.twins().stream()
                .filter(twin -> twin.study() != null)
                .sorted(comparing(twin -> !duplicate.hasSameDoi(twin)))
                .limit(TWINS_LOOKED_AT)
                .map(twin -> new Candidate(
                        twin,
                        requireNonNull(twin.study()),
                        descriptions.apply(
                                requireNonNull(twin.study()).heading().descriptionId())))
                .toList();
        return Stream.<Function<Candidate, Optional<Recommendation>>>of(
                        rules::bySameDoi,
                        rules::byConcept,
                        rules::byDeclaredRelation,
                        rules::byStudyNumber,
                        rules::byCreatorsAndDate)
                .flatMap(rule -> candidates.stream().flatMap(candidate -> rule.apply(candidate).stream()))
                .findFirst()
                .orElseGet(() -> new Recommendation(
                        duplicate.isSeparable() ? Action.SEPARATE : Action.CHECK,
                        null,
                        Message.of(duplicate.isSeparable() ? "advice.nothingInCommon" : "advice.sameDoi"),
                        false));
    }

    private Optional<Recommendation> newer(Candidate candidate, Message evidence, boolean declared) {
        return duplicate.canContinue(candidate.twin())
                ? Optional.of(new Recommendation(Action.VERSION, candidate.study(), evidence, declared))
                : Optional.empty();
    }

    private static Optional<Recommendation> needless(Candidate candidate, Message evidence) {
        return Optional.of(new Recommendation(Action.CHECK, candidate.study(), evidence, false));
    }

    private Optional<Recommendation> bySameDoi(Candidate candidate) {
        if (!duplicate.hasSameDoi(candidate.twin())) {
            return Optional.empty();
        }
        boolean secondSource =
                candidate.study().origin().sourceId() != duplicate.record().sourceId();
        Optional<Recommendation> revives = candidate.study().withdrawn()
                ? newer(candidate, Message.of("advice.sameDoiWithdrawn"), false)
                : Optional.empty();
        return revives.or(
                () -> needless(candidate, Message.of(secondSource ? "advice.secondSource" : "advice.sameDoi")));
    }

    private Optional<Recommendation> byConcept(Candidate candidate) {
        return incoming.doi() != null
                        && duplicate.canContinue(candidate.twin())
                        && VersionFamily.belongTogether(incoming, candidate.description())
                ? Optional.of(new Recommendation(
                        Action.COMBINE,
                        candidate.study(),
                        Message.of(
                                "advice.family",
                                Plain.line(candidate.description().doi())),
                        true))
                : Optional.empty();
    }

    private Optional<Recommendation> byDeclaredRelation(Candidate candidate) {
        Description study = candidate.description();
        if (VersionFamily.succeeds(incoming, study)) {
            return newer(candidate, Message.of("advice.declaredNewer", Plain.line(study.doi())), true);
        }
        return VersionFamily.succeeds(study, incoming)
                ? needless(candidate, Message.of("advice.declaredOlder", Plain.line(study.doi())))
                : Optional.empty();
    }

    private Optional<Recommendation> byStudyNumber(Candidate candidate) {
        StudyVersion ours = StudyVersion.of(candidate.description());
        StudyVersion theirs = StudyVersion.of(incoming);
        return theirs.numberSharedWith(ours).flatMap(number -> {
            int order = theirs.compareVersions(ours);
            if (order == 0) {
                return Optional.empty();
            }
            Message evidence = Message.of(
                    order > 0 ? "advice.higherVersion" : "advice.lowerVersion",
                    number,
                    theirs.version(),
                    ours.version());
            return order > 0 ? newer(candidate, evidence, false) : needless(candidate, evidence);
        });
    }

    /** The weakest evidence: it needs the same creators and period, and study numbers that do not disagree. */
    private Optional<Recommendation> byCreatorsAndDate(Candidate candidate) {
        Description study = candidate.description();
        String ours = Plain.line(study.first(Field.PUBLICATION_DATE));
        String theirs = Plain.line(incoming.first(Field.PUBLICATION_DATE));
        boolean alike = incoming.has(Field.CREATOR)
                && Stream.of(Field.CREATOR, Field.TEMPORAL_COVERAGE)
                        .allMatch(field -> words(incoming, field).equals(words(study, field)))
                && !StudyVersion.of(incoming).contradicts(StudyVersion.of(study));
        return alike && !ours.isEmpty() && theirs.compareTo(ours) > 0 && !theirs.startsWith(ours)
                ? newer(candidate, Message.of("advice.later", theirs, ours), false)
                : Optional.empty();
    }

    private static Set<String> words(Description description, Field field) {
        return description.in("de", field).stream()
                .map(value -> Plain.folded(value.text()))
                .collect(toSet());
    }
}
