package fdb.harvester.desk;

import static java.util.Objects.requireNonNull;

import fdb.harvester.accounts.PasswordResets;
import fdb.harvester.backup.ScheduledBackup;
import fdb.harvester.catalogue.Studies;
import fdb.harvester.jobs.Job;
import fdb.harvester.jobs.Runs;
import fdb.harvester.jobs.SourceHealth;
import fdb.harvester.jobs.Timetable;
import fdb.harvester.notices.Mail;
import fdb.harvester.notices.Outbox;
import fdb.harvester.search.Indexer;
import fdb.harvester.settings.Settings;
import fdb.harvester.staging.KnownAgents;
import fdb.harvester.staging.RecordFilter;
import fdb.harvester.staging.StagingLists;
import fdb.harvester.staging.State;
import fdb.harvester.store.Loop;
import fdb.harvester.text.Message;
import fdb.harvester.variables.Variables;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import org.springframework.stereotype.Component;

/** What the overview lists under "Needs attention". */
@Component
class Warnings {

    /** Of warnings that there may be thousands of. */
    private static final int SHOWN_OF_A_KIND = 5;

    private final Runs runs;
    private final Outbox outbox;
    private final Variables variables;
    private final KnownAgents agents;
    private final ScheduledBackup backup;
    private final List<Loop> background;
    private final Indexer indexer;
    private final Studies studies;
    private final Settings settings;
    private final Timetable timetable;
    private final StagingLists lists;
    private final PasswordResets resets;

    Warnings(
            Runs runs,
            Outbox outbox,
            Variables variables,
            KnownAgents agents,
            ScheduledBackup backup,
            List<Loop> background,
            Indexer indexer,
            Studies studies,
            Settings settings,
            Timetable timetable,
            StagingLists lists,
            PasswordResets resets) {
        this.resets = resets;
        this.timetable = timetable;
        this.lists = lists;
        this.settings = settings;
        this.background = background;
        this.indexer = indexer;
        this.studies = studies;
        this.runs = runs;
        this.outbox = outbox;
        this.variables = variables;
        this.agents = agents;
        this.backup = backup;
    }

    /** @param path where to act on it */
    record Warning(Message text, String path) {}

    List<Warning> all(List<SourceHealth.Standing> sources) {
        List<Warning> warnings = new ArrayList<>();
        for (SourceHealth.Standing standing : sources) {
            if (standing.failing()) {
                warnings.add(new Warning(
                        Message.of(
                                "overview.failing",
                                standing.source().name(),
                                requireNonNull(standing.lastRun()).problems().get(0)),
                        "/admin/jobs"));
            } else if (standing.listsNothing()) {
                warnings.add(new Warning(
                        Message.of("overview.listsNothing", standing.source().name(), Message.of("harvest.empty")),
                        "/admin/jobs"));
            } else if (standing.overdue()) {
                warnings.add(new Warning(
                        Message.of("overview.overdue", standing.source().name()), "/admin/jobs"));
            }
        }
        for (Job job : EnumSet.complementOf(EnumSet.of(Job.DO_JOBS))) {
            runs.latest(job, 1).stream()
                    .filter(run -> !requireNonNull(run.outcome()).isFinished())
                    .forEach(run -> warnings.add(new Warning(
                            Message.of(
                                    "overview.jobFailed",
                                    job.label(),
                                    run.problems().get(0)),
                            "/admin/jobs")));
        }
        stalled(Job.PERFORM, State.NEW).ifPresent(warnings::add);
        stalled(Job.IMPORT, State.READY).ifPresent(warnings::add);
        addBackgroundWork(warnings);
        backup.last()
                .map(ScheduledBackup.Last::problem)
                .ifPresent(problem -> warnings.add(new Warning(problem, "/admin/jobs")));
        List<Mail> unsent = outbox.unsent();
        List<String> keys = outbox.agentsWithoutAddress();
        BinaryOperator<String> names = agents.names();
        List<String> unaddressed = unsent.stream()
                .filter(mail -> mail.agentKey() != null && keys.contains(mail.agentKey()))
                .map(mail -> names.apply(requireNonNull(mail.endpoint()), requireNonNull(mail.agentKey())))
                .distinct()
                .sorted()
                .toList();
        if (!unaddressed.isEmpty()) {
            warnings.add(
                    new Warning(Message.of("overview.noAddress", String.join(", ", unaddressed)), "/admin/agents"));
        }
        unsent.stream()
                .filter(mail -> mail.status() == Mail.Status.REFUSED || mail.status() == Mail.Status.REJECTED)
                .limit(SHOWN_OF_A_KIND)
                .forEach(mail ->
                        warnings.add(new Warning(requireNonNull(mail.obstacle()), "/admin/outbox/" + mail.id())));
        if (!unsent.isEmpty()) {
            warnings.add(new Warning(Message.of("overview.unsent", unsent.size()), "/admin/outbox"));
        }
        long gone = variables.gone();
        if (gone > 0) {
            warnings.add(new Warning(Message.of("overview.gone", gone), "/admin/variables"));
        }
        return warnings;
    }

    /** What only an admin can act on. */
    List<Warning> forAdmins() {
        return resets.unsent().stream()
                .limit(SHOWN_OF_A_KIND)
                .map(unsent -> new Warning(
                        Message.of("overview.resetUnsent", unsent.account().name(), unsent.obstacle()),
                        "/admin/users/" + unsent.account().id()))
                .toList();
    }

    private Optional<Warning> stalled(Job job, State waiting) {
        long records = timetable.isOff(job) ? lists.count(RecordFilter.open(waiting)) : 0;
        return records == 0
                ? Optional.empty()
                : Optional.of(new Warning(Message.of("overview.stalled", job.label(), records), "/admin/jobs"));
    }

    private void addBackgroundWork(List<Warning> warnings) {
        for (Loop loop : background) {
            Message work = Message.of("background." + loop.name().replace(' ', '-'));
            loop.trouble()
                    .ifPresent(trouble -> warnings.add(new Warning(
                            Message.of("overview.background", work, settings.shown(trouble.since()), trouble.cause()),
                            "/admin/jobs")));
        }
        Map<Long, Message> skipped = indexer.skipped();
        skipped.entrySet().stream().limit(SHOWN_OF_A_KIND).forEach(skip -> {
            String title = studies.find(skip.getKey())
                    .map(study -> study.heading().title())
                    .orElse(skip.getKey().toString());
            warnings.add(new Warning(
                    Message.of("overview.notIndexed", title, skip.getValue()), "/admin/studies/" + skip.getKey()));
        });
        if (skipped.size() > SHOWN_OF_A_KIND) {
            warnings.add(new Warning(
                    Message.of("overview.notIndexedMore", skipped.size() - SHOWN_OF_A_KIND), "/admin/studies"));
        }
    }
}
