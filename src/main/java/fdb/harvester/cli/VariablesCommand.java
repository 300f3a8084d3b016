package fdb.harvester.cli;

import fdb.harvester.bytes.Spool;
import fdb.harvester.catalogue.Study;
import fdb.harvester.catalogue.StudyRecords;
import fdb.harvester.metadata.Doi;
import fdb.harvester.text.InvalidInput;
import fdb.harvester.text.Plain;
import fdb.harvester.text.Refusal;
import fdb.harvester.variables.Dataset;
import fdb.harvester.variables.Feeds;
import fdb.harvester.variables.ListImport;
import fdb.harvester.variables.Listings;
import fdb.harvester.variables.Release;
import fdb.harvester.variables.ReleaseRemoval;
import fdb.harvester.variables.Releases;
import fdb.harvester.variables.Variable;
import fdb.harvester.variables.VariableList;
import fdb.harvester.variables.Words;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "variables",
        description = "Manages a study's variables and their PIDs.",
        subcommands = {
            VariablesCommand.Import.class,
            VariablesCommand.Listing.class,
            VariablesCommand.Remove.class,
            RegisterCommand.class
        })
final class VariablesCommand {

    /** A command about the study with some DOI. */
    abstract static class OnStudy extends Action {
        @Option(names = "--doi", required = true, paramLabel = "DOI", description = "The study's DOI.")
        String doi = "";

        @Option(names = "--release", paramLabel = "LABEL", description = "The release, such as v38.1.")
        @Nullable
        String release;

        Study study() {
            if (Doi.parse(doi).isEmpty()) {
                throw new InvalidInput("request.notADoi", doi);
            }
            return get(StudyRecords.class).find(doi).orElseThrow(() -> new Refusal("cli.noStudy", doi));
        }
    }

    @Command(
            name = "import",
            description = "Attaches a variable list to a study, and replaces that release's datasets in it.")
    static final class Import extends OnStudy {
        @Parameters(
                paramLabel = "FILE",
                description =
                        "SOEP CSV, Open Data Format as CSV or zip, DDI Codebook, paneldata JSON, or registration JSON.")
        List<Path> files = new ArrayList<>();

        @Option(
                names = "--url",
                paramLabel = "URL",
                description = "In place of files: a list that each resolve run fetches again.")
        @Nullable
        String url;

        @Option(
                names = "--scheme",
                paramLabel = "soep|dzhw",
                description = "How PIDs are derived; the agent's scheme unless given.")
        @Nullable
        String scheme;

        @Option(
                names = "--pid-template",
                paramLabel = "T",
                description = "Such as {prefix}/{doiSuffix}.{dataset}.{variable}.")
        @Nullable
        String template;

        @Option(names = "--study", paramLabel = "KEY", description = "Names the series of releases, such as soep-core.")
        @Nullable
        String series;

        @Override
        public Integer call() {
            if (files.isEmpty() == (url == null)) {
                throw new InvalidInput("cli.filesOrUrl");
            }
            ListImport.Options options =
                    ListImport.Options.typed(template != null ? template : scheme, series, release);
            ListImport.Result result = url != null
                    ? get(Feeds.class).set(study(), url, options)
                    : get(ListImport.class)
                            .attach(
                                    study(),
                                    VariableList.read(files.stream()
                                            .map(file -> new VariableList.Upload(
                                                    file.toString(), Spool.read(file, VariableList.MAX_FILE_BYTES)))
                                            .toList()),
                                    options);
            say(result.message().english());
            result.notes().forEach(note -> say(note.english()));
            return 0;
        }
    }

    @Command(name = "remove", description = "Takes back a release none of whose PIDs has resolved.")
    static final class Remove extends OnStudy {

        @Override
        public Integer call() {
            if (release == null) {
                throw new InvalidInput("cli.needsRelease");
            }
            say(get(ReleaseRemoval.class).remove(study(), doi, release).english());
            return 0;
        }
    }

    @Command(name = "list", description = "Lists a study's variables, the latest release first.")
    static final class Listing extends OnStudy {
        @Option(names = "--json", description = "Prints JSON Lines.")
        boolean json;

        record VariableJson(
                @Nullable String dataset,
                String name,
                @Nullable String label,
                @Nullable String pid,
                String status,
                @Nullable String url,
                @Nullable String release,
                Words labels,
                boolean listed) {}

        @Override
        public Integer call() {
            for (Release one : get(Releases.class).of(study())) {
                if (release == null || release.equals(one.label())) {
                    get(Listings.class)
                            .all(List.of(one))
                            .forEach(entry -> print(one, entry.dataset().name(), entry.variable()));
                }
            }
            return 0;
        }

        private void print(Release of, String dataset, Variable variable) {
            Variable.Pid pid = variable.pid();
            VariableJson line = new VariableJson(
                    dataset.equals(Dataset.UNNAMED) ? null : dataset,
                    variable.name(),
                    variable.label().in("de"),
                    pid == null ? null : pid.handle(),
                    Plain.key(variable.status()),
                    pid == null ? null : pid.url(),
                    Plain.lineOrNull(of.label()),
                    variable.label(),
                    variable.listed());
            if (json) {
                json(line);
            } else {
                row(line.release(), line.dataset(), line.name(), line.label(), line.pid(), line.status());
            }
        }
    }
}
