package fdb.harvester.registration;

import static java.util.stream.Collectors.groupingBy;

import fdb.harvester.catalogue.Catalogue;
import fdb.harvester.catalogue.StudyRecords;
import fdb.harvester.handle.Handles;
import fdb.harvester.http.HttpPolicy;
import fdb.harvester.metadata.Doi;
import fdb.harvester.settings.Settings;
import fdb.harvester.store.Database;
import fdb.harvester.variables.LoosePids;
import fdb.harvester.variables.Words;
import java.time.Clock;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/** The registrations that wait: takes the next of a job, and stores what came of them. */
@Component
class WorkQueue {

    private final Database database;
    private final OwnHandles handles;
    private final LoosePids variables;
    private final Catalogue catalogue;
    private final HttpPolicy policy;
    private final Clock clock;
    private final Registrations registrations;
    private final QueueTable queue;
    private final StudyRecords studyRecords;

    WorkQueue(
            Database database,
            OwnHandles handles,
            LoosePids variables,
            Catalogue catalogue,
            Settings settings,
            Clock clock,
            QueueTable queue,
            Registrations registrations,
            StudyRecords studyRecords) {
        this.registrations = registrations;
        this.queue = queue;
        this.database = database;
        this.handles = handles;
        this.variables = variables;
        this.catalogue = catalogue;
        this.policy = settings.httpPolicy();
        this.clock = clock;
        this.studyRecords = studyRecords;
    }

    /** Their Handles are claimed, and that is committed, before the registrar hears of them. */
    List<Attempt.Task> take(RegistrationJob job, int limit) {
        Map<Integer, Integer> attempts = new TreeMap<>();
        queue.due(job.id(), clock.instant(), limit).forEach(turn -> attempts.put(turn.place(), turn.attempts()));
        if (attempts.isEmpty()) {
            return List.of();
        }
        Set<String> inBatch = new HashSet<>();
        List<Registration> batch = attempts.keySet().stream()
                .flatMap(place -> registrations.at(job, place).stream())
                .filter(registration -> inBatch.add(Handles.key(registration.pid())))
                .toList();
        Map<String, OwnHandles.Handle> known =
                handles.byKey(batch.stream().map(Registration::pid).toList());
        List<Attempt.Task> tasks = batch.stream()
                .map(registration -> {
                    OwnHandles.Handle handle = known.get(Handles.key(registration.pid()));
                    return new Attempt.Task(
                            registration,
                            attempts.getOrDefault(registration.position(), 0),
                            handle != null
                                    ? handle.offeredTo(job.owner())
                                    : new OwnHandles.Handle(
                                            registration.pid(),
                                            job.owner(),
                                            registration.request().variableKey(),
                                            OwnHandles.Standing.CLAIMED,
                                            job.id()),
                            handle != null);
                })
                .toList();
        database.transaction(() -> handles.claim(tasks.stream()
                .filter(task -> !task.claimedBefore())
                .map(Attempt.Task::handle)
                .toList()));
        return tasks;
    }

    /**
     * @param outage whether the registrar fails for all. No fault then counts against a variable, and those that were
     *     tried let the untried go first, in case it is they after all
     */
    void settle(RegistrationJob job, List<Attempt> done, List<Attempt.Task> untried, boolean outage) {
        Instant now = clock.instant();
        Predicate<Attempt> counts = attempt -> attempt.ending() == Attempt.Ending.FAULT && !outage;
        Predicate<Attempt> ends = attempt ->
                attempt.isSettled() || (counts.test(attempt) && attempt.task().attempts() >= policy.retries());
        List<Attempt> ended = done.stream().filter(ends).toList();
        List<Attempt> finished = ended.stream()
                .filter(attempt -> attempt.ending() == Attempt.Ending.FINISHED)
                .toList();
        database.exclusively(() -> {
            boolean jobIsDone = registrations.noteResults(
                    job,
                    done,
                    attempt -> attempt.ending() == Attempt.Ending.FINISHED
                            ? Registration.Status.FINISHED
                            : ends.test(attempt) ? Registration.Status.FAILED : Registration.Status.PENDING);
            queue.remove(job.id(), ended.stream().map(Attempt::position).toList());
            queue.postpone(
                    job.id(),
                    done.stream()
                            .filter(ends.negate())
                            .map(attempt -> new QueueTable.Turn(
                                    attempt.position(),
                                    attempt.task().attempts() + (counts.test(attempt) ? 1 : 0),
                                    now.plus(policy.delayBefore(
                                            outage && !untried.isEmpty()
                                                    ? policy.retries()
                                                    : attempt.task().attempts()))))
                            .toList());
            handles.save(finished.stream()
                    .map(Attempt::handle)
                    .filter(Objects::nonNull)
                    .toList());
            handles.giveUp(Stream.concat(
                            done.stream().filter(Attempt::endsClaim).map(Attempt::task),
                            untried.stream().filter(task -> !task.claimedBefore()))
                    .map(task -> task.registration().pid())
                    .toList());
            attach(finished);
            if (jobIsDone) {
                // Once for a job, since the search index then reads all of the study's variables again.
                studyRecords
                        .owners(registrations.studyDois(job))
                        .values()
                        .forEach(study -> catalogue.touch(study.id()));
            }
        });
    }

    private void attach(List<Attempt> finished) {
        finished.stream()
                .filter(attempt -> attempt.handle() != null)
                .map(attempt -> attempt.task().registration())
                .collect(groupingBy(
                        registration -> Doi.key(registration.request().studyDoi())))
                .forEach((doi, registered) -> variables.attach(
                        doi,
                        registered.stream()
                                .map(registration -> {
                                    VariableRequest request = registration.request();
                                    return new LoosePids.Mention(
                                            registration.pid(),
                                            request.dataset(),
                                            request.name(),
                                            Words.NONE.plus(null, request.label()),
                                            Words.NONE.plus(null, request.description()),
                                            true,
                                            request.landingPage(),
                                            request.release());
                                })
                                .toList()));
    }
}
