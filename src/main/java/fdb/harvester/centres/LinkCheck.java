package fdb.harvester.centres;

import fdb.harvester.catalogue.Descriptions;
import fdb.harvester.catalogue.Studies;
import fdb.harvester.catalogue.Study;
import fdb.harvester.http.LinkProbe;
import fdb.harvester.http.WebAddress;
import fdb.harvester.metadata.Doi;
import fdb.harvester.metadata.Field;
import fdb.harvester.metadata.Value;
import fdb.harvester.runs.Tally;
import fdb.harvester.settings.Settings;
import fdb.harvester.store.Database;
import fdb.harvester.text.Message;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/** The part of resolve that checks whether the public studies' DOIs and landing pages answer. It is off until an admin turns it on. */
@Component
public class LinkCheck {
    private static final String SWITCH = "check-links";
    private static final Duration LONGEST_RUN = Duration.ofMinutes(30);
    private static final Duration AGAIN_IF_ANSWERING = Duration.ofDays(30);

    /** A little less than a day, so that a nightly run always gets to it. */
    private static final Duration AGAIN_IF_FAILING = Duration.ofHours(20);

    private static final Duration DEAD_AFTER = Duration.ofDays(3);
    private static final int DEAD_AFTER_FAILURES = 3;
    private static final int LONGEST_ADDRESS = 2000;

    private final Database database;
    private final LinkTable table;
    private final Studies studies;
    private final Descriptions descriptions;
    private final Settings settings;
    private final Clock clock;

    LinkCheck(
            Database database,
            LinkTable table,
            Studies studies,
            Descriptions descriptions,
            Settings settings,
            Clock clock) {
        this.database = database;
        this.table = table;
        this.studies = studies;
        this.descriptions = descriptions;
        this.settings = settings;
        this.clock = clock;
    }

    public record DeadLink(Study study, String address, Instant since, Message cause) {}

    public boolean isOn() {
        return database.counter(SWITCH) != 0;
    }

    public void turn(boolean on) {
        database.setCounter(SWITCH, on ? 1 : 0);
    }

    public long checkedStudies() {
        return table.checkedStudies();
    }

    /** What it does not get to in half an hour waits for the next run. */
    public void run(Tally tally) {
        if (!isOn()) {
            return;
        }
        Instant start = clock.instant();
        LinkProbe probe = new LinkProbe(settings.httpPolicy());
        tally.count("linksChecked", 0);
        for (long id : table.due(start.minus(AGAIN_IF_FAILING), start.minus(AGAIN_IF_ANSWERING))) {
            tally.checkNotStopped();
            if (clock.instant().isAfter(start.plus(LONGEST_RUN))
                    || !studies.find(id)
                            .map(study -> check(study, probe, tally))
                            .orElse(true)) {
                return;
            }
        }
    }

    /** False if the DOI resolver is down. It may be our own connection that is, so nothing is then held against any address. */
    private boolean check(Study study, LinkProbe probe, Tally tally) {
        Map<String, LinkTable.Check> before =
                table.of(study.id()).stream().collect(Collectors.toMap(LinkTable.Check::address, check -> check));
        List<LinkTable.Check> checks = new ArrayList<>();
        for (String address : addressesOf(study)) {
            Optional<String> doi = Optional.ofNullable(study.heading().doi())
                    .filter(own -> Doi.link(own).equals(address));
            LinkProbe.Result result =
                    probe.probe(doi.map(this::atResolver).orElseGet(() -> URI.create(address)), doi.isPresent());
            if (result.outcome() == LinkProbe.Outcome.RESOLVER_DOWN) {
                tally.problem(Message.of("links.resolverDown", Objects.requireNonNull(result.cause())));
                return false;
            }
            tally.count(result.outcome() == LinkProbe.Outcome.NOT_ASKED ? "linksNotAsked" : "linksChecked", 1);
            checks.add(after(
                    before.getOrDefault(
                            address, new LinkTable.Check(study.id(), address, Instant.EPOCH, 0, null, null)),
                    result));
        }
        table.replace(study.id(), checks);
        tally.worked();
        return true;
    }

    private LinkTable.Check after(LinkTable.Check last, LinkProbe.Result result) {
        Instant now = clock.instant();
        return switch (result.outcome()) {
            case ANSWERS -> new LinkTable.Check(last.studyId(), last.address(), now, 0, null, null);
            case FAILS ->
                new LinkTable.Check(
                        last.studyId(),
                        last.address(),
                        now,
                        last.failures() + 1,
                        Objects.requireNonNullElse(last.failingSince(), now),
                        result.cause());
            case NOT_ASKED, RESOLVER_DOWN ->
                new LinkTable.Check(
                        last.studyId(), last.address(), now, last.failures(), last.failingSince(), last.cause());
        };
    }

    private URI atResolver(String doi) {
        return URI.create(settings.pid().doiResolver().replaceFirst("/+$", "")
                + URI.create(Doi.link(doi)).getRawPath());
    }

    /** A landing page that is a DOI's address is left out, since only the resolver from the settings is to be asked about DOIs. */
    private List<String> addressesOf(Study study) {
        Stream<String> pages = descriptions.get(study.heading().descriptionId()).get(Field.LANDING_PAGE).stream()
                .map(Value::text)
                .filter(page -> Doi.parse(page).isEmpty())
                .flatMap(page -> WebAddress.parse(page).stream())
                .map(URI::toString);
        return Stream.concat(Stream.ofNullable(study.heading().doi()).map(Doi::link), pages)
                .filter(address -> address.getBytes(StandardCharsets.UTF_8).length <= LONGEST_ADDRESS)
                .distinct()
                .toList();
    }

    /** The addresses that public studies still have, and that have failed every check for several days. None while the check is off. */
    public List<DeadLink> dead() {
        List<LinkTable.Check> dead = !isOn()
                ? List.of()
                : table.failing().stream()
                        .filter(check -> check.failures() >= DEAD_AFTER_FAILURES
                                && !check.checkedAt()
                                        .isBefore(Objects.requireNonNull(check.failingSince())
                                                .plus(DEAD_AFTER)))
                        .toList();
        Map<Long, Study> found =
                studies.all(dead.stream().map(LinkTable.Check::studyId).toList());
        return dead.stream()
                .flatMap(check -> Stream.ofNullable(found.get(check.studyId()))
                        .filter(study -> study.visible()
                                && (study.changedAt().isBefore(check.checkedAt())
                                        || addressesOf(study).contains(check.address())))
                        .map(study -> new DeadLink(
                                study,
                                check.address(),
                                Objects.requireNonNull(check.failingSince()),
                                Objects.requireNonNull(check.cause()))))
                .toList();
    }
}
