package fdb.harvester.variables;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import fdb.harvester.catalogue.Catalogue;
import fdb.harvester.catalogue.Descriptions;
import fdb.harvester.catalogue.Studies;
import fdb.harvester.catalogue.Study;
import fdb.harvester.handle.Handles;
import fdb.harvester.metadata.Doi;
import fdb.harvester.metadata.Field;
import fdb.harvester.settings.Settings;
import fdb.harvester.sources.Agent;
import fdb.harvester.sources.Agents;
import fdb.harvester.sources.Sources;
import fdb.harvester.store.Database;
import fdb.harvester.text.Message;
import fdb.harvester.text.Plain;
import fdb.harvester.text.Refusal;
import fdb.harvester.variables.lists.ListContent;
import fdb.harvester.variables.releases.Replacement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Attaches a variable list to a study: all of it, or nothing. */
@Component
public class ListImport {

    private final Database database;
    private final Releases releases;
    private final Variables variables;
    private final Catalogue catalogue;
    private final Descriptions descriptions;
    private final Sources sources;
    private final Agents agents;
    private final Settings settings;
    private final Studies studies;

    ListImport(
            Database database,
            Releases releases,
            Variables variables,
            Catalogue catalogue,
            Descriptions descriptions,
            Sources sources,
            Agents agents,
            Settings settings,
            Studies studies) {
        this.database = database;
        this.releases = releases;
        this.variables = variables;
        this.catalogue = catalogue;
        this.descriptions = descriptions;
        this.sources = sources;
        this.agents = agents;
        this.settings = settings;
        this.studies = studies;
    }

    /**
     * Each is null unless someone has given it.
     *
     * @param scheme a scheme's name or a template; else the agent's
     * @param series else the one that the release has, else the list's {@code study}, else that of the study's latest list
     * @param release else the list's {@code version}, else the study's
     */
    public record Options(
            @Nullable String scheme,
            @Nullable String series,
            @Nullable String release) {

        public static final Options NONE = new Options(null, null, null);

        public static Options typed(@Nullable String scheme, @Nullable String series, @Nullable String release) {
            return new Options(
                    PidScheme.checked(Plain.line(scheme)), Plain.lineOrNull(series), Plain.lineOrNull(release));
        }
    }

    /** @param retired variables that have left the list but stay, because their PIDs may be cited
     * @param notes what of the files was not taken
     */
    public record Result(String release, int datasets, int variables, int withPid, int retired, List<Message> notes) {
        public Result(String release, int datasets, int variables, int withPid, int retired) {
            this(release, datasets, variables, withPid, retired, List.of());
        }

        public Message message() {
            return Message.of("list.imported", variables, datasets, release, withPid, retired);
        }
    }

    public Optional<String> defaultScheme(Study study) {
        String endpoint = sources.byId().get(study.origin().sourceId()).endpoint();
        return agents.directory()
                .entriesOf(endpoint, requireNonNullElse(study.origin().agent(), ""))
                .map(Agent::pidScheme)
                .filter(Objects::nonNull)
                .findFirst();
    }

    /** The series of the study's latest list. Empty if none was ever named, and the DOI stands in for it. */
    public Optional<String> seriesOf(Study study) {
        return releases.of(study).stream()
                .filter(Release::hasNamedSeries)
                .map(Release::series)
                .findFirst();
    }

    /**
     * Replaces those datasets of the release that the list has variables for.
     *
     * @throws Refusal also if nobody names the release, and the study's version would stand behind a list that is there
     */
    public Result attach(Study study, VariableList list, Options options) {
        PidScheme.Context context = contextOf(study, list, options);
        Optional<String> later = laterList(context);
        if (later.isPresent() && options.release() == null && list.content.version() == null) {
            throw new Refusal("list.whichRelease", later.get());
        }
        return attach(study, list, options, context);
    }

    /** For the list in a study's own record, about whose release nobody can be asked. */
    Result attachHarvested(Study study, VariableList list) {
        return attach(study, list, Options.NONE, contextOf(study, list, Options.NONE));
    }

    /** Landing pages are registered with the series in them, so it changes only if someone types another. */
    private PidScheme.Context contextOf(Study study, VariableList list, Options options) {
        String doi = Optional.ofNullable(study.heading().doi()).orElseThrow(() -> new Refusal("list.noDoi"));
        String version =
                requireNonNullElse(descriptions.get(study.harvestedId()).first(Field.VERSION), "1");
        Function<@Nullable String, PidScheme.Context> inSeries = series -> PidScheme.Context.of(
                settings.pid().prefix(),
                doi,
                series,
                options.release() != null ? options.release() : list.content.version(),
                version);
        Optional<String> own = Optional.ofNullable(list.content.study());
        Optional<String> kept = releases.withLabel(
                        Doi.key(doi), inSeries.apply(null).release())
                .filter(Release::hasNamedSeries)
                .map(release -> own.filter(release.series()::equalsIgnoreCase).orElse(release.series()));
        return inSeries.apply(Optional.ofNullable(options.series())
                .or(() -> kept)
                .or(() -> own)
                .or(() -> seriesOf(study))
                .orElse(null));
    }

    /** The label of the list that the portal shows in place of this one. */
    private Optional<String> laterList(PidScheme.Context context) {
        return releases.withDois(List.of(Doi.key(context.doi()))).stream()
                .filter(Release::hasList)
                .max(Release.BY_LABEL)
                .map(Release::label)
                .filter(latest -> Plain.sortable(latest).compareTo(Plain.sortable(context.release())) > 0);
    }

    private Result attach(Study study, VariableList list, Options options, PidScheme.Context context) {
        String doi = context.doi();
        if (context.series().length() > 500 || context.release().length() > 500) {
            throw new Refusal("list.longName", 500);
        }
        Optional<PidScheme> scheme = Optional.ofNullable(options.scheme())
                .or(() -> defaultScheme(study))
                .map(PidScheme::of);
        Set<String> doiKeys = studies.dois(study).stream().map(Doi::key).collect(toSet());
        List<ListContent.Item> written = list.content.items(doiKeys);
        Set<String> ownPids = written.stream()
                .flatMap(item -> Optional.ofNullable(item.pid()).flatMap(Handles::parse).stream())
                .collect(toSet());
        List<ListContent.Item> items = withPids(written, scheme, context);
        if (items.isEmpty()) {
            throw new Refusal("list.onlyOtherStudies", doi);
        }
        return database.exclusivelyGet(() -> {
            Release release = releases.change(Doi.key(doi), context.release(), context.series());
            Map<String, Long> datasetIds = new HashMap<>();
            items.forEach(item -> datasetIds.computeIfAbsent(
                    requireNonNull(item.dataset()),
                    name -> releases.putDataset(release.id(), name, list.content.detailsOf(name))));
            Optional<Release> loose = releases.withDois(List.of(release.doiKey())).stream()
                    .filter(Release::isLoose)
                    .findFirst()
                    .map(found -> releases.change(found.doiKey(), Release.LOOSE));
            Replacement replacement = new Replacement(
                    release.id(),
                    datasetIds,
                    variables.in(release.id()),
                    loose.map(found -> variables.in(found.id())).orElse(List.of()),
                    Stream.concat(Stream.of(release), loose.stream())
                            .flatMap(one -> releases.datasets(one.id()).stream())
                            .collect(toMap(Dataset::id, Dataset::name)));
            Predicate<String> fromScheme = pid -> !ownPids.contains(pid);
            Predicate<ListContent.Item> isAnothers = pidOfAnotherRelease(release, fromScheme);
            long withheld = items.stream().filter(isAnothers).count();
            replacement.apply(
                    items.stream()
                            .map(item -> isAnothers.test(item) ? item.withPid(null) : item)
                            .toList(),
                    fromScheme);
            variables.delete(replacement.deleted());
            variables.save(replacement.saved());
            catalogue.touch(study.id());
            List<Message> notes = new ArrayList<>(list.content.notes(doiKeys));
            laterList(context).ifPresent(later -> notes.add(Message.of("list.behind", later, release.label())));
            if (withheld > 0) {
                notes.add(Message.of("list.pidsOfOtherRelease", withheld));
            }
            long shared = sharedWithOtherReleases(release, fromScheme);
            if (shared > 0) {
                notes.add(Message.of("list.pidsShared", shared));
            }
            if (replacement.keptRegistered() > 0) {
                notes.add(Message.of("list.keptRegistered", replacement.keptRegistered()));
            }
            return new Result(
                    release.label(),
                    datasetIds.size(),
                    items.size(),
                    replacement.withPid(),
                    replacement.retired(),
                    notes);
        });
    }

    /**
     * A scheme without the release gives each release of a DOI the same PIDs, and those that may be cited stay with theirs.
     * Where the list itself names a PID, only a registration here outweighs it.
     */
    private Predicate<ListContent.Item> pidOfAnotherRelease(Release release, Predicate<String> fromScheme) {
        Map<String, Boolean> registered = inOtherReleases(release)
                .filter(Variable::isCitable)
                .map(variable -> requireNonNull(variable.pid()))
                .collect(toMap(pid -> Handles.key(pid.handle()), Variable.Pid::registered, Boolean::logicalOr));
        return item -> {
            String pid = item.pid();
            Boolean here = pid == null ? null : registered.get(Handles.key(pid));
            return here != null && (here || fromScheme.test(requireNonNull(pid)));
        };
    }

    /** How many of the PIDs that a scheme has given this release it has given another too. */
    private long sharedWithOtherReleases(Release release, Predicate<String> fromScheme) {
        Set<String> others = pidsOf(inOtherReleases(release)).map(Handles::key).collect(toSet());
        return others.isEmpty()
                ? 0
                : pidsOf(variables.in(release.id()).stream())
                        .filter(pid -> fromScheme.test(pid) && others.contains(Handles.key(pid)))
                        .count();
    }

    private static Stream<String> pidsOf(Stream<Variable> some) {
        return some.flatMap(variable -> Stream.ofNullable(variable.pid())).map(Variable.Pid::handle);
    }

    private Stream<Variable> inOtherReleases(Release release) {
        return releases.withDois(List.of(release.doiKey())).stream()
                .filter(other -> !other.isLoose() && other.id() != release.id())
                .flatMap(other -> variables.in(other.id()).stream());
    }

    /** A PID in the list wins over the scheme. */
    private static List<ListContent.Item> withPids(
            List<ListContent.Item> items, Optional<PidScheme> scheme, PidScheme.Context context) {
        Map<String, ListContent.Item> byPid = new HashMap<>();
        List<ListContent.Item> result = new ArrayList<>();
        for (ListContent.Item item : items) {
            String dataset = requireNonNull(item.dataset());
            String written = item.pid() != null
                    ? item.pid()
                    : scheme.map(by -> by.pid(context, dataset, item.name())).orElse(null);
            String pid = written == null
                    ? null
                    : Handles.parse(written).orElseThrow(() -> item.place().refusal("list.badPid", written));
            ListContent.Item other = pid == null ? null : byPid.put(Handles.key(pid), item);
            if (other != null) {
                throw item.place()
                        .refusal(
                                "list.sharedPid",
                                dataset + "." + item.name(),
                                other.dataset() + "." + other.name(),
                                other.place().message(),
                                requireNonNull(pid));
            }
            result.add(item.withPid(pid));
        }
        return result;
    }
}
