package fdb.harvester.sources;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toMap;

import fdb.harvester.coreset.Profiles;
import fdb.harvester.http.Login;
import fdb.harvester.http.WebAddress;
import fdb.harvester.store.Database;
import fdb.harvester.text.InvalidInput;
import fdb.harvester.text.Plain;
import fdb.harvester.text.Refusal;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.convert.DurationStyle;
import org.springframework.stereotype.Component;

/** Adds, changes and finds sources. Only changes go through Spring Data, whose start is a quarter of a command's. */
@Component
public class Sources {

    private static final Pattern NAME = Pattern.compile("[\\p{L}\\p{N}][^\\p{C}/\\\\]{0,79}");
    private static final Duration LONGEST_PAUSE = Duration.ofMinutes(5);

    private final ObjectProvider<SourceRows> rows;
    private final Agents agents;
    private final Profiles profiles;
    private final Database database;
    private final EndpointLogins logins;

    Sources(
            ObjectProvider<SourceRows> rows,
            Agents agents,
            Profiles profiles,
            Database database,
            EndpointLogins logins) {
        this.rows = rows;
        this.agents = agents;
        this.profiles = profiles;
        this.database = database;
        this.logins = logins;
    }

    public List<Source> all() {
        return stored().stream()
                .filter(source -> !source.removed())
                .sorted(comparing(Source::name))
                .toList();
    }

    public List<Source> removed() {
        return stored().stream()
                .filter(Source::removed)
                .sorted(comparing(Source::name))
                .toList();
    }

    /** Removed ones too, since records and studies still name them. */
    public SourcesById byId() {
        return new SourcesById(stored().stream().collect(toMap(Source::id, source -> source)), this);
    }

    public Optional<Source> find(long id) {
        return stored().stream().filter(source -> source.id() == id).findFirst();
    }

    private List<Source> stored() {
        return database.list("select * from source order by id", Source::of);
    }

    public Source named(String name) {
        return withName(name)
                .filter(source -> !source.removed())
                .orElseThrow(() -> new InvalidInput("source.unknown", name));
    }

    private Optional<Source> withName(String name) {
        return stored().stream()
                .filter(source -> source.name().equalsIgnoreCase(name.strip()))
                .findFirst();
    }

    /** If a removed source has that name and address, whatever the draft leaves open is as it was there. */
    public Source add(String name, SourceDraft draft) {
        return add(name, draft, false);
    }

    /** A source without an endpoint. */
    public Source addDelivered(String name, SourceDraft draft) {
        return add(name, draft, true);
    }

    private Source add(String name, SourceDraft draft, boolean delivered) {
        return database.exclusivelyGet(() -> {
            Optional<Source> earlier = withName(name);
            if (earlier.isPresent() && !earlier.get().removed()) {
                throw new Refusal("source.exists", name);
            }
            if (earlier.isPresent() && earlier.get().isDelivered() != delivered) {
                // The two kinds know their records by different names.
                throw new Refusal("source.otherKind", name);
            }
            Source blank = blank(
                    name,
                    earlier.map(Source::id).orElse(0L),
                    earlier.map(Source::version).orElse(0L));
            Source fresh = applied(blank, draft, delivered);
            Source added = rows.getObject()
                    .save(earlier.filter(removed -> removed.url().equals(fresh.url()))
                            .map(removed -> applied(removed, draft, delivered))
                            .orElse(fresh));
            logins.set(added.id(), logins.after(null, draft));
            agents.copy(Agents.NO_ENDPOINT, added.endpoint(), true);
            earlier.ifPresent(before -> follow(before, added));
            return added;
        });
    }

    /** The source that the draft describes, without storing it. */
    public Source preview(String name, SourceDraft draft) {
        return applied(blank(name, 0, 0), draft, false);
    }

    /** The source as the draft would leave it, without storing it. */
    public Source preview(Source before, SourceDraft draft) {
        return applied(before, draft, before.isDelivered());
    }

    private static Source blank(String name, long id, long version) {
        if (!NAME.matcher(name.strip()).matches()) {
            throw new InvalidInput("source.badName", name);
        }
        return new Source(
                id,
                name.strip(),
                "",
                "dara",
                null,
                null,
                Profiles.DEFAULT,
                Profiles.DEFAULT_FLAG,
                null,
                0,
                null,
                false,
                false,
                version);
    }

    /** @param version the one that the person saw */
    public Source edit(String name, long version, SourceDraft draft) {
        return database.exclusivelyGet(() -> {
            Source before = named(name);
            if (before.version() != version) {
                throw new Refusal("stale");
            }
            Source edited = rows.getObject().save(applied(before, draft, before.isDelivered()));
            logins.set(edited.id(), logins.after(before, draft));
            follow(before, edited);
            return edited;
        });
    }

    /** An endpoint that moves keeps its agents. */
    private void follow(Source before, Source after) {
        if (!before.endpoint().equals(after.endpoint())) {
            agents.copy(
                    before.endpoint(),
                    after.endpoint(),
                    stored().stream().noneMatch(source -> source.endpoint().equals(before.endpoint())));
        }
    }

    public void pause(String name, boolean paused) {
        database.exclusively(() -> rows.getObject().save(named(name).with(paused, false)));
    }

    public void remove(String name) {
        database.exclusively(() ->
                logins.set(rows.getObject().save(named(name).with(false, true)).id(), Login.NONE));
    }

    /** The endpoint that an agent is meant for: the named source's, or the only one there is. */
    public String endpointOf(@Nullable String sourceName) {
        if (sourceName != null) {
            return named(sourceName).endpoint();
        }
        List<String> endpoints = all().stream().map(Source::endpoint).distinct().toList();
        if (endpoints.size() > 1) {
            throw new InvalidInput("agent.whichSource");
        }
        return endpoints.isEmpty() ? Agents.NO_ENDPOINT : endpoints.get(0);
    }

    private Source applied(Source base, SourceDraft draft, boolean delivered) {
        // As a successor, it would let one centre replace another's study by delivering its DOI.
        if (delivered
                && Stream.of(
                                draft.url(),
                                draft.set(),
                                draft.query(),
                                draft.pause(),
                                draft.predecessor(),
                                draft.header())
                        .anyMatch(typed -> typed != null && !typed.isBlank())) {
            throw new InvalidInput("source.deliveredHasNone");
        }
        String url = delivered
                ? ""
                : WebAddress.withoutUserInfo(WebAddress.require(requireNonNullElse(draft.url(), base.url())));
        String prefix = requireNonNullElse(draft.prefix(), base.prefix()).strip();
        if (!prefix.matches("[\\w.!~*'()-]{1,100}")) {
            throw new InvalidInput("source.badPrefix", prefix);
        }
        String profile = draft.profile() == null
                ? base.profile()
                : profiles.named(draft.profile()).name();
        return new Source(
                base.id(),
                base.name(),
                url,
                prefix,
                text(draft.set(), base.setSpec()),
                text(draft.query(), base.query()),
                profile,
                text(draft.flag(), base.flag()),
                text(draft.label(), base.label()),
                draft.pause() == null ? base.pauseMillis() : pauseMillis(draft.pause()),
                draft.predecessor() == null ? base.predecessorId() : predecessor(base, draft.predecessor()),
                base.paused(),
                false,
                base.version(),
                delivered && requireNonNullElse(draft.severalCentres(), base.severalCentres()));
    }

    private static @Nullable String text(@Nullable String typed, @Nullable String current) {
        return typed == null ? current : Plain.lineOrNull(typed);
    }

    private static long pauseMillis(String typed) {
        try {
            Duration pause = typed.isBlank()
                    ? Duration.ZERO
                    : DurationStyle.SIMPLE.parse(typed.replace(" ", ""), ChronoUnit.SECONDS);
            if (!pause.isNegative() && pause.compareTo(LONGEST_PAUSE) <= 0) {
                return pause.toMillis();
            }
        } catch (IllegalArgumentException e) {
            throw new InvalidInput("source.badPause", typed);
        }
        throw new InvalidInput("source.badPause", typed);
    }

    private @Nullable Long predecessor(Source successor, String name) {
        if (name.isBlank()) {
            return null;
        }
        Source predecessor = withName(name).orElseThrow(() -> new InvalidInput("source.unknown", name));
        if (predecessor.id() == successor.id() || byId().ancestors(predecessor).contains(successor.id())) {
            throw new InvalidInput("source.circle");
        }
        return predecessor.id();
    }

    /** The ids that a job works on: that of the one source, or with null all, removed ones too. */
    public List<Long> idsOf(@Nullable Source only) {
        return only != null
                ? List.of(only.id())
                : byId().all().stream().map(Source::id).toList();
    }
}
