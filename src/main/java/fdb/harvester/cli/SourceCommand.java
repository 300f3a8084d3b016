package fdb.harvester.cli;

import static java.util.Objects.requireNonNullElse;

import fdb.harvester.accounts.AuditTrail;
import fdb.harvester.coreset.FieldText;
import fdb.harvester.coreset.IntakeRules;
import fdb.harvester.rules.IntakeRuleStore;
import fdb.harvester.sources.Source;
import fdb.harvester.sources.SourceDraft;
import fdb.harvester.sources.Sources;
import fdb.harvester.sources.SourcesById;
import fdb.harvester.staging.Automation;
import fdb.harvester.staging.RuleChanges;
import fdb.harvester.text.InvalidInput;
import fdb.harvester.text.Message;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "source",
        description = "Manages the sources: endpoints that are harvested, and those that take deliveries.",
        subcommands = {
            SourceCommand.Add.class,
            SourceCommand.Listing.class,
            SourceCommand.Edit.class,
            SourceCommand.Remove.class
        })
final class SourceCommand {

    static final class Choices {
        @Option(names = "--url", paramLabel = "URL", description = "The endpoint's base URL.")
        @Nullable
        String url;

        @Option(names = "--prefix", paramLabel = "PREFIX", description = "The metadata prefix; dara unless given.")
        @Nullable
        String prefix;

        @Option(names = "--set", paramLabel = "SPEC", description = "Only this set.")
        @Nullable
        String set;

        @Option(
                names = "--query",
                paramLabel = "TEXT",
                description = "Only records that match this query (da|ra and DataCite).")
        @Nullable
        String query;

        @Option(
                names = "--profile",
                paramLabel = "NAME",
                description = "The fields that a record must have; kernset unless given.")
        @Nullable
        String profile;

        @Option(
                names = "--flag",
                paramLabel = "WORD",
                description = "The flag that a record must carry; VerbundFDB unless given.")
        @Nullable
        String flag;

        @Option(names = "--no-flag", description = "Takes records without a flag too.")
        boolean noFlag;

        @Option(names = "--label", paramLabel = "TEXT", description = "What the portal calls the source.")
        @Nullable
        String label;

        @Option(names = "--pause", paramLabel = "TIME", description = "A pause between two requests, such as 2s.")
        @Nullable
        String pause;

        @Option(
                names = "--successor-of",
                paramLabel = "NAME",
                description = "Records continue that source's studies with the same DOI.")
        @Nullable
        String predecessor;

        @Option(
                names = "--header",
                paramLabel = "\"NAME: VALUE\"",
                description = "A login for the endpoint, as is user:password@ in the URL. It is never shown.")
        @Nullable
        String header;

        @Option(
                names = "--several-centres",
                arity = "1",
                paramLabel = "true|false",
                description = "Whether a delivered source holds several data centres; false unless given.")
        @Nullable
        Boolean severalCentres;

        @Option(
                names = "--auto-versions",
                arity = "1",
                paramLabel = "true|false",
                description = "Takes versions that a data centre declares for its own studies without asking.")
        @Nullable
        Boolean autoVersions;

        @Option(
                names = "--auto-merges",
                arity = "1",
                paramLabel = "true|false",
                description = "Merges updates that do not overlap with our edits without asking.")
        @Nullable
        Boolean autoMerges;

        @Mixin
        IntakeOptions intake = new IntakeOptions();

        void saveRules(Source source, Action command) {
            if (intake.areGiven()) {
                IntakeRuleStore stored = command.get(IntakeRuleStore.class);
                long edition = stored.edition(source.id());
                command.get(RuleChanges.class)
                        .save(source, intake.applyTo(stored.of(source.id())), edition, AuditTrail.COMMAND_LINE);
            }
        }

        /** Leaves what was not given as it is. */
        void permit(Source source, Supplier<Automation> automation) {
            if (autoVersions != null || autoMerges != null) {
                Automation.Permission before = automation.get().of(source.id());
                automation
                        .get()
                        .permit(
                                source.id(),
                                new Automation.Permission(
                                        requireNonNullElse(autoVersions, before.newVersions()),
                                        requireNonNullElse(autoMerges, before.merges())));
            }
        }

        /** Checks the rules too, so that nothing is saved if one of them is wrong. */
        SourceDraft draft() {
            intake.applyTo(IntakeRules.NONE);
            if (flag != null && (noFlag || flag.isBlank())) {
                throw new InvalidInput("cli.flagOrNoFlag");
            }
            return new SourceDraft(
                    url,
                    prefix,
                    set,
                    query,
                    profile,
                    noFlag ? "" : flag,
                    label,
                    pause,
                    predecessor,
                    header,
                    severalCentres);
        }
    }

    @Command(
            name = "add",
            description =
                    "Adds a source. One that was removed finds its ledger and studies again, and at the same URL its former settings.")
    static final class Add extends Action {
        @Parameters(paramLabel = "NAME")
        String name = "";

        @Mixin
        Choices choices = new Choices();

        @Option(names = "--delivered", description = "A source without an endpoint, which takes deliveries.")
        boolean delivered;

        @Override
        public Integer call() {
            if (choices.url == null && !delivered) {
                throw new InvalidInput("cli.needsUrl");
            }
            SourceDraft draft = choices.draft();
            Sources sources = get(Sources.class);
            List<Source> removed = sources.removed();
            Source added = delivered ? sources.addDelivered(name, draft) : sources.add(name, draft);
            choices.saveRules(added, this);
            choices.permit(added, () -> get(Automation.class));
            say("Added the source " + added.name() + ".");
            removed.stream()
                    .filter(before -> before.id() == added.id())
                    .forEach(before -> invocation()
                            .err
                            .println(added.otherRulesThan(before)
                                    .orElse(Message.of("source.sameRules"))
                                    .english()));
            return 0;
        }
    }

    @Command(name = "edit", description = "Changes the settings that are given. An empty value clears one.")
    static final class Edit extends Action {
        @Parameters(paramLabel = "NAME")
        String name = "";

        @Mixin
        Choices choices = new Choices();

        @Option(
                names = "--paused",
                arity = "1",
                paramLabel = "true|false",
                description = "A paused source is harvested only when it is named.")
        @Nullable
        Boolean paused;

        @Override
        public Integer call() {
            SourceDraft draft = choices.draft();
            Sources sources = get(Sources.class);
            Source before = sources.named(name);
            sources.edit(name, before.version(), draft)
                    .otherRulesThan(before)
                    .ifPresent(note -> invocation().err.println(note.english()));
            if (paused != null) {
                sources.pause(name, paused);
            }
            choices.saveRules(before, this);
            choices.permit(before, () -> get(Automation.class));
            say("Changed the source " + name + ".");
            if (choices.intake.areGiven()) {
                invocation().err.println(Message.of("rules.nextRun").english());
            }
            return 0;
        }
    }

    @Command(name = "remove", description = "Stops harvesting a source. Its studies stay.")
    static final class Remove extends Action {
        @Parameters(paramLabel = "NAME")
        String name = "";

        @Override
        public Integer call() {
            get(Sources.class).remove(name);
            say("Removed the source " + name + "; its studies stay.");
            return 0;
        }
    }

    @Command(name = "list", description = "Lists the sources.")
    static final class Listing extends Action {
        @Option(names = "--json", description = "Prints JSON Lines.")
        boolean json;

        record SourceJson(
                String name,
                String url,
                String prefix,
                @Nullable String set,
                @Nullable String query,
                String profile,
                @Nullable String flag,
                @Nullable String label,
                long pauseMillis,
                @Nullable String successorOf,
                boolean paused,
                boolean delivered,
                boolean severalCentres,
                boolean autoVersions,
                boolean autoMerges,
                List<String> defaults,
                List<String> only,
                List<String> except,
                boolean approve) {}

        private static List<String> options(List<FieldText> texts) {
            return texts.stream().map(FieldText::toString).toList();
        }

        @Override
        public Integer call() {
            SourcesById known = get(Sources.class).byId();
            for (Source source : get(Sources.class).all()) {
                String predecessor = source.predecessorId() == null
                        ? null
                        : known.get(source.predecessorId()).name();
                if (json) {
                    Automation.Permission unasked = get(Automation.class).of(source.id());
                    IntakeRules rules = get(IntakeRuleStore.class).of(source.id());
                    json(new SourceJson(
                            source.name(),
                            source.url(),
                            source.prefix(),
                            source.setSpec(),
                            source.query(),
                            source.profile(),
                            source.flag(),
                            source.label(),
                            source.pauseMillis(),
                            predecessor,
                            source.paused(),
                            source.isDelivered(),
                            source.severalCentres(),
                            unasked.newVersions(),
                            unasked.merges(),
                            options(rules.defaults()),
                            options(rules.only()),
                            options(rules.except()),
                            rules.approve()));
                } else {
                    row(
                            source.name(),
                            source.url(),
                            source.prefix(),
                            source.setSpec(),
                            source.query(),
                            source.profile(),
                            source.flag(),
                            source.isDelivered() ? "delivered" : source.paused() ? "paused" : "active");
                }
            }
            return 0;
        }
    }
}
