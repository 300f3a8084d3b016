package fdb.harvester.monitoring;

import fdb.harvester.harvest.Watermark;
import fdb.harvester.harvest.Watermarks;
import fdb.harvester.notices.Outbox;
import fdb.harvester.registration.Registrations;
import fdb.harvester.search.Indexer;
import fdb.harvester.sources.Source;
import fdb.harvester.sources.Sources;
import fdb.harvester.staging.RecordFilter;
import fdb.harvester.staging.StagingLists;
import fdb.harvester.staging.State;
import fdb.harvester.store.Loop;
import fdb.harvester.variables.Variables;
import io.micrometer.core.instrument.FunctionCounter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.MultiGauge;
import io.micrometer.core.instrument.Tags;
import java.time.Clock;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/** Every value is read when it is scraped. The loop only keeps the list of sources up to date. */
@Component
class Gauges extends Loop {

    private static final Duration SOURCES_EVERY = Duration.ofSeconds(2);

    private final Sources sources;
    private final Watermarks watermarks;
    private final Clock clock;
    private final MultiGauge ages;
    private long listedAt = System.nanoTime() - SOURCES_EVERY.toNanos();

    Gauges(
            MeterRegistry registry,
            Sources sources,
            Watermarks watermarks,
            StagingLists lists,
            Outbox outbox,
            Registrations registrations,
            Variables variables,
            Indexer indexer,
            List<Loop> others,
            Clock clock) {
        super("metrics");
        this.sources = sources;
        this.watermarks = watermarks;
        this.clock = clock;
        ages = MultiGauge.builder("harvester.source.last.success.age")
                .baseUnit("seconds")
                .description("Since a harvest of the source last finished; infinite if none has")
                .register(registry);
        for (State state : State.values()) {
            Gauge.builder("harvester.records", () -> lists.counts().get(state))
                    .tag("state", state.key())
                    .description("Records in the staging store")
                    .register(registry);
        }
        BiConsumer<String, Supplier<Number>> queue = (name, length) -> Gauge.builder("harvester.queue.length", length)
                .tag("queue", name)
                .description("Items that wait")
                .register(registry);
        queue.accept(
                "review",
                () -> Arrays.stream(State.values())
                        .filter(State::needsCurator)
                        .mapToLong(state -> lists.count(RecordFilter.open(state)))
                        .sum());
        queue.accept("mail", () -> outbox.unsent().size());
        queue.accept("registration", registrations::pending);
        queue.accept("resolve", variables::pending);
        queue.accept("index", indexer::backlog);
        Gauge.builder("harvester.index.skipped", () -> indexer.skipped().size())
                .description("Studies that could not be indexed")
                .register(registry);
        Stream.concat(others.stream(), Stream.of(this)).forEach(loop -> watch(loop, registry));
    }

    private static void watch(Loop loop, MeterRegistry registry) {
        Gauge.builder("harvester.background.failing", () -> loop.trouble().isPresent() ? 1 : 0)
                .tag("work", loop.name())
                .description("1 while a background thread fails and tries again")
                .register(registry);
        FunctionCounter.builder("harvester.background.failures", loop, Loop::failures)
                .tag("work", loop.name())
                .description("Failed steps of a background thread")
                .register(registry);
    }

    @Override
    protected boolean step() {
        if (System.nanoTime() - listedAt >= SOURCES_EVERY.toNanos()) {
            ages.register(sources.all().stream()
                    .filter(source -> !source.paused() && !source.isDelivered())
                    .<MultiGauge.Row<?>>map(
                            source -> MultiGauge.Row.of(Tags.of("source", source.name()), () -> age(source)))
                    .toList());
            listedAt = System.nanoTime();
        }
        return false;
    }

    private double age(Source source) {
        return watermarks
                .of(source.id())
                .map(Watermark::lastSuccessAt)
                .map(success ->
                        (double) Duration.between(success, clock.instant()).toSeconds())
                .orElse(Double.POSITIVE_INFINITY);
    }
}
