package fdb.harvester.jobs;

import fdb.harvester.centres.LinkCheck;
import fdb.harvester.centres.PublicationMails;
import fdb.harvester.harvest.Harvester;
import fdb.harvester.harvest.Pages;
import fdb.harvester.http.WebAddress;
import fdb.harvester.runs.Scope;
import fdb.harvester.runs.Tally;
import fdb.harvester.sources.Source;
import fdb.harvester.sources.Sources;
import fdb.harvester.staging.Automation;
import fdb.harvester.staging.Cleaner;
import fdb.harvester.staging.DailyMail;
import fdb.harvester.staging.Importer;
import fdb.harvester.staging.OpenRecords;
import fdb.harvester.staging.Perform;
import fdb.harvester.staging.WaitingParts;
import fdb.harvester.store.Compaction;
import fdb.harvester.text.Message;
import fdb.harvester.variables.Feeds;
import fdb.harvester.variables.HarvestedVariables;
import fdb.harvester.variables.Resolve;
import java.net.URI;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.stereotype.Component;

/** What each job does. The parts are fetched when they are needed, so that a command builds no more than it runs. */
@Component
class Steps {

    private final BeanFactory beans;
    private final Sources sources;

    Steps(BeanFactory beans, Sources sources) {
        this.beans = beans;
        this.sources = sources;
    }

    /** A piece of work that is recorded as one run.
     *
     * @param source the name under which it is recorded
     * @param about the only source whose unsent mail is its problem; null for all
     */
    record Step(@Nullable String source, @Nullable Source about, Consumer<Tally> work) {
        /** Steps with the same server must take turns. */
        String server() {
            return about == null || about.isDelivered() ? "" : WebAddress.server(URI.create(about.url()));
        }
    }

    List<Step> of(Job job, Scope scope) {
        Source only = scope.source() == null ? null : sources.named(scope.source());
        String name = only == null ? null : only.name();
        return switch (job) {
            case DO_JOBS -> harvests(only, scope);
            case PERFORM ->
                List.of(new Step(name, only, tally -> {
                    beans.getBean(Perform.class).run(only, tally);
                    beans.getBean(OpenRecords.class).remindWhenDue(tally);
                }));
            case IMPORT ->
                List.of(new Step(name, only, tally -> {
                    beans.getBean(Importer.class).run(only, tally);
                    beans.getBean(WaitingParts.class).run(only, tally);
                    beans.getBean(Automation.class).run(only, tally);
                    beans.getBean(DailyMail.class).send();
                    beans.getBean(PublicationMails.class).send();
                    beans.getBean(HarvestedVariables.class).attach(tally);
                }));
            case RESOLVE ->
                List.of(new Step(null, only, tally -> {
                    beans.getBean(HarvestedVariables.class).attach(tally);
                    beans.getBean(Feeds.class).fetchAll(tally);
                    beans.getBean(Resolve.class).run(scope.force(), tally);
                    beans.getBean(LinkCheck.class).run(tally);
                }));
            case CLEAN ->
                List.of(new Step(name, only, tally -> {
                    beans.getBean(Cleaner.class).run(only, tally);
                    beans.getBean(Pages.class).clean(tally);
                    beans.getBean(Compaction.class).run(tally::checkNotStopped);
                }));
        };
    }

    /** A paused source is harvested only when it is named. */
    private List<Step> harvests(@Nullable Source only, Scope scope) {
        List<Source> due = only != null
                ? List.of(only)
                : sources.all().stream().filter(source -> !source.paused()).toList();

        if (due.isEmpty()) {
            return List.of(new Step(null, null, tally -> tally.problem(Message.of("harvest.noSources"))));
        }
        Harvester harvester = beans.getBean(Harvester.class);
        return due.stream()
                .map(source -> new Step(source.name(), source, tally -> harvester.run(source, scope, tally)))
                .toList();
    }

    void requireKnownSource(Scope scope) {
        if (scope.source() != null) {
            sources.named(scope.source());
        }
    }
}
