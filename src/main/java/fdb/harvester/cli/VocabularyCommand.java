package fdb.harvester.cli;

import fdb.harvester.accounts.AuditTrail;
import fdb.harvester.bytes.Spool;
import fdb.harvester.catalogue.UnknownTerms;
import fdb.harvester.coreset.Term;
import fdb.harvester.coreset.TermEntry;
import fdb.harvester.coreset.Vocabularies;
import fdb.harvester.coreset.Vocabulary;
import fdb.harvester.metadata.Field;
import fdb.harvester.rules.TermFile;
import fdb.harvester.rules.VocabularyChange;
import fdb.harvester.rules.VocabularyStore;
import fdb.harvester.staging.Forecast;
import fdb.harvester.staging.Forecasts;
import fdb.harvester.staging.RuleChanges;
import fdb.harvester.text.InvalidInput;
import fdb.harvester.text.Message;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "vocabulary",
        description = "Manages the network's terms. The next perform applies a change to the stored studies.",
        subcommands = {
            VocabularyCommand.Import.class,
            VocabularyCommand.Mapping.class,
            VocabularyCommand.Retire.class,
            VocabularyCommand.Listing.class,
            VocabularyCommand.Unknown.class
        })
final class VocabularyCommand {
    private abstract static class Changing extends Action {
        @Option(names = "--dry-run", description = "Says what the change would do, and saves nothing.")
        boolean dryRun;

        final Integer make(VocabularyChange change) {
            if (dryRun) {
                Forecast forecast = get(Forecasts.class).of(change);
                say(Message.of(
                                "cli.forecast",
                                forecast.changing().count(),
                                forecast.coming().count(),
                                forecast.going().count(),
                                forecast.incomplete().count())
                        .english());
                return 0;
            }
            Vocabulary after = get(RuleChanges.class).save(change, AuditTrail.COMMAND_LINE);
            say(change.deed().english());
            if (after.ambiguousSpellings() > 0) {
                invocation()
                        .err
                        .println(Message.of("vocabulary.ambiguous", after.ambiguousSpellings())
                                .english());
            }
            invocation().err.println(Message.of("rules.nextRun").english());
            return 0;
        }
    }

    @Command(
            name = "import",
            description = "Adds terms to a field's list, and changes those whose code it has already.")
    static final class Import extends Changing {
        @Parameters(
                paramLabel = "FILE",
                description = "A table with the columns code, de, en and synonyms; or SKOS, as Turtle or RDF/XML.")
        Path file = Path.of("");

        @Option(
                names = "--field",
                required = true,
                paramLabel = "KEY",
                description = "Such as unit, keywords or archive.")
        String key = "";

        @Option(names = "--replace", description = "Retires all terms that the file does not have.")
        boolean replace;

        @Override
        public Integer call() {
            Field field = Vocabularies.field(key);
            TermFile terms = TermFile.read(file.toString(), Spool.read(file, TermFile.MAX_BYTES));
            terms.notes().forEach(note -> invocation().err.println(note.english()));
            return make(VocabularyChange.load(field, terms, replace));
        }
    }

    @Command(name = "map", description = "Says that a text means a term.")
    static final class Mapping extends Changing {
        @Parameters(index = "0", paramLabel = "KEY")
        String key = "";

        @Parameters(index = "1", paramLabel = "TEXT")
        String text = "";

        @Parameters(index = "2", paramLabel = "TERM", arity = "0..1", description = "A label or a code.")
        @Nullable
        String term;

        @Option(names = "--remove", description = "Takes the text's mapping back.")
        boolean remove;

        @Override
        public Integer call() {
            Field field = Vocabularies.field(key);
            if (remove) {
                return make(VocabularyChange.unmap(field, text));
            }
            if (term == null) {
                throw new InvalidInput("cli.needsTerm");
            }
            return make(VocabularyChange.map(field, text, term));
        }
    }

    @Command(name = "retire", description = "Stops matching and offering a term.")
    static final class Retire extends Changing {
        @Parameters(index = "0", paramLabel = "KEY")
        String key = "";

        @Parameters(index = "1", paramLabel = "TERM", description = "A label or a code.")
        String term = "";

        @Override
        public Integer call() {
            return make(VocabularyChange.retire(Vocabularies.field(key), term, true));
        }
    }

    @Command(name = "list", description = "Lists a field's terms.")
    static final class Listing extends Action {
        @Parameters(paramLabel = "KEY")
        String key = "";

        @Option(names = "--json", description = "Prints JSON Lines.")
        boolean json;

        record TermJson(String code, String de, String en, List<String> synonyms, boolean retired) {}

        @Override
        public Integer call() {
            Field field = Vocabularies.field(key);
            for (TermEntry entry :
                    get(VocabularyStore.class).current().of(field).entries()) {
                Term term = entry.term();
                if (json) {
                    json(new TermJson(term.code(), term.german(), term.english(), entry.synonyms(), entry.retired()));
                } else {
                    row(term.code(), term.german(), term.english(), entry.retired() ? "retired" : "in use");
                }
            }
            return 0;
        }
    }

    @Command(
            name = "unknown",
            description = "Lists the texts in published studies that match no term, the most frequent first.")
    static final class Unknown extends Action {
        @Option(
                names = "--field",
                paramLabel = "KEY",
                description = "Only this field. Without it, keywords and archives are listed once they have terms.")
        @Nullable
        String key;

        @Option(names = "--json", description = "Prints JSON Lines.")
        boolean json;

        record UnknownJson(
                String field,
                String text,
                int studies,
                @Nullable String nearest) {}

        @Override
        public Integer call() {
            Field only = key == null ? null : Vocabularies.field(key);
            Vocabularies terms = get(VocabularyStore.class).current();
            for (UnknownTerms.Unknown unknown : get(UnknownTerms.class).in(only)) {
                String nearest = terms.of(unknown.field())
                        .nearest(unknown.text())
                        .map(Term::german)
                        .orElse(null);
                if (json) {
                    json(new UnknownJson(unknown.field().key(), unknown.text(), unknown.studies(), nearest));
                } else {
                    row(unknown.field().key(), unknown.text(), unknown.studies(), nearest);
                }
            }
            return 0;
        }
    }
}
