package fdb.harvester.registration;

import fdb.harvester.catalogue.Studies;
import fdb.harvester.handle.HandleResolver;
import fdb.harvester.handle.Handles;
import fdb.harvester.handle.Resolution;
import fdb.harvester.metadata.Doi;
import fdb.harvester.settings.Settings;
import fdb.harvester.sources.Centre;
import fdb.harvester.sources.Sources;
import fdb.harvester.sources.SourcesById;
import fdb.harvester.text.Message;
import fdb.harvester.text.Refusal;
import fdb.harvester.variables.Placements;
import java.time.Clock;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Finds everything that is wrong with a request. */
@Component
public class Validation {

    /** Each costs a request to the DOI resolver while the caller waits. */
    private static final int MAX_UNKNOWN_DOIS = 1000;

    private final Studies studies;
    private final Sources sources;
    private final Placements placements;
    private final Settings settings;
    private final Clock clock;

    Validation(Studies studies, Sources sources, Placements placements, Settings settings, Clock clock) {
        this.placements = placements;
        this.sources = sources;
        this.studies = studies;
        this.settings = settings;
        this.clock = clock;
    }

    /** @param undecided why a DOI could not be checked; the request is then neither valid nor invalid for it */
    public record Report(
            int variables,
            List<Violation> violations,
            @Nullable Message undecided) {}

    public Report check(Submission submission, Requester requester) {
        List<Violation> violations = new ArrayList<>();
        Map<String, List<Integer>> positionsByDoi = new LinkedHashMap<>();
        Map<String, String> spellings = new HashMap<>();
        Map<String, Integer> firstPosition = new HashMap<>();
        PlacedRequests placed = new PlacedRequests(
                placements,
                violations::add,
                batch -> batch.forEach(one -> repeat(one, firstPosition).ifPresent(violations::add)));
        AtomicInteger count = new AtomicInteger();
        try {
            submission.forEach(variable -> {
                int position = count.getAndIncrement();
                if (position == Submission.MAX_VARIABLES) {
                    violations.clear();
                    throw new Refusal("request.tooMany", Submission.MAX_VARIABLES);
                }
                if (!variable.isObject()) {
                    violations.add(new Violation(position, "", Message.of("request.notAnObject")));
                    return;
                }
                VariableRequest request = new VariableRules(variable, position, violations::add)
                        .read(settings.pid().prefix(), requester);
                if (!request.studyDoi().isEmpty()) {
                    positionsByDoi
                            .computeIfAbsent(
                                    spellings.computeIfAbsent(Doi.key(request.studyDoi()), first -> request.studyDoi()),
                                    absent -> new ArrayList<>())
                            .add(position);
                }
                placed.add(position, request);
            });
            placed.flush();
            if (count.get() == 0) {
                throw new Refusal("request.empty");
            }
            Message undecided = checkDois(positionsByDoi, violations);
            checkOwners(positionsByDoi, requester, violations);
            violations.sort(Comparator.comparingInt(Violation::position));
            return new Report(count.get(), violations, undecided);
        } catch (Refusal whole) {
            violations.add(0, new Violation(-1, "variables", whole.reason()));
            return new Report(count.get(), violations, null);
        }
    }

    /** @param firstPosition by PID or variable; this one is entered */
    private static Optional<Violation> repeat(PlacedRequests.Numbered one, Map<String, Integer> firstPosition) {
        VariableRequest request = one.request();
        String pid = request.givenPid();
        boolean proposed = request.pidProposal() != null;
        boolean identifiable = pid != null
                ? !pid.isEmpty()
                : !request.name().isEmpty() && !request.studyDoi().isEmpty();
        Integer earlier = identifiable
                ? firstPosition.putIfAbsent(pid != null ? Handles.key(pid) : request.variableKey(), one.position())
                : null;
        return Optional.ofNullable(earlier)
                .map(first -> new Violation(
                        one.position(),
                        proposed ? "pidProposal" : "variableName",
                        Message.of(proposed ? "request.samePid" : "request.sameVariable", first)));
    }

    private void checkOwners(
            Map<String, List<Integer>> positionsByDoi, Requester requester, List<Violation> violations) {
        SourcesById known = sources.byId();
        positionsByDoi.forEach((doi, positions) -> studies.everWithDoi(doi)
                .map(study -> new Centre(
                        known.get(study.origin().sourceId()), study.origin().agent()))
                .filter(centre -> !requester.mayUseStudyOf(centre))
                .map(centre ->
                        Message.of("request.otherCentre", doi, centre.source().publicName()))
                .ifPresent(refusal ->
                        positions.forEach(position -> violations.add(new Violation(position, "studyDOI", refusal)))));
    }

    /** Each distinct DOI is looked up once: in the catalogue, else at the resolver. */
    private @Nullable Message checkDois(Map<String, List<Integer>> positionsByDoi, List<Violation> violations) {
        List<String> unknown = positionsByDoi.keySet().stream()
                .filter(doi -> studies.withDoi(doi).isEmpty())
                .limit(MAX_UNKNOWN_DOIS + 1)
                .toList();
        if (unknown.size() > MAX_UNKNOWN_DOIS) {
            throw new Refusal("request.tooManyDois", MAX_UNKNOWN_DOIS);
        }
        HandleResolver resolver = new HandleResolver(settings.pid().doiResolver(), settings.httpPolicy(), clock);
        for (String doi : unknown) {
            Resolution answer = resolver.resolve(doi);
            if (answer instanceof Resolution.Unknown down) {
                return Message.of("request.doiUndecided", doi, down.reason());
            }
            if (answer instanceof Resolution.Absent) {
                Message absent = Message.of("request.noSuchDoi", doi);
                positionsByDoi
                        .getOrDefault(doi, List.of())
                        .forEach(position -> violations.add(new Violation(position, "studyDOI", absent)));
            }
        }
        return null;
    }
}
