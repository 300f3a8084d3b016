package fdb.harvester.cli;

import static java.util.Objects.requireNonNull;

import fdb.harvester.http.Http;
import fdb.harvester.jobs.Run;
import fdb.harvester.registration.ListMapping;
import fdb.harvester.registration.RegistrationJob;
import fdb.harvester.registration.Registrations;
import fdb.harvester.registration.Requester;
import fdb.harvester.registration.Submission;
import fdb.harvester.registration.Validation;
import fdb.harvester.registration.Violation;
import fdb.harvester.registration.Workers;
import java.time.Duration;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "register",
        description = "Registers PIDs for a study's variable list, after verifying it, and waits until that is done.")
final class RegisterCommand extends VariablesCommand.OnStudy {

    private static final int SHOWN = 100;

    @Option(names = "--scheme", required = true, paramLabel = "soep|dzhw", description = "Whose mapping to use.")
    String scheme = "";

    @Option(names = "--preview", description = "Prints the request as JSON Lines, verifies it, and registers nothing.")
    boolean preview;

    @Override
    public Integer call() {
        ListMapping.Style style = ListMapping.Style.named(scheme);
        Submission submission = get(ListMapping.class).of(study(), release, style);
        Requester requester = Requester.staff(Run.BY_COMMAND);
        if (preview) {
            submission.forEach(this::json);
            return report(get(Validation.class).check(submission, requester).violations());
        }
        Registrations registrations = get(Registrations.class);
        Registrations.Answer answer = registrations.submit(submission, requester);
        RegistrationJob job = answer.job();
        if (job == null) {
            return report(answer.violations());
        }
        Workers workers = get(Workers.class);
        for (;
                job.pending() > 0 && !workers.isRegistrarDown();
                job = registrations.job(job.publicId()).orElseThrow()) {
            if (!workers.round()) {
                Http.pause(Duration.ofMillis(200));
            }
        }
        say("Job " + job.publicId() + ": " + job.finished() + " registered, " + job.failed() + " failed, "
                + job.pending() + " left in the queue for serve.");
        registrations
                .failures(job, 0, SHOWN)
                .forEach(failure -> row(
                        failure.position(),
                        failure.request().name(),
                        requireNonNull(failure.result()).english()));
        return job.finished() == job.size() ? 0 : 1;
    }

    private int report(List<Violation> violations) {
        violations.forEach(violation -> invocation()
                .err
                .println(violation.location() + ": " + violation.message().english()));
        return violations.isEmpty() ? 0 : 1;
    }
}
