package fdb.harvester.centres;

import static java.util.Comparator.comparing;

import fdb.harvester.catalogue.AgentNames;
import fdb.harvester.catalogue.Studies;
import fdb.harvester.metadata.Field;
import fdb.harvester.settings.Settings;
import fdb.harvester.sources.Centre;
import fdb.harvester.sources.Source;
import fdb.harvester.sources.Sources;
import fdb.harvester.sources.SourcesById;
import fdb.harvester.staging.OpenRecords;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import org.springframework.stereotype.Component;

/** What each data centre has contributed, year by year. */
@Component
public class Report {
    private static final int FIELDS_NAMED = 5;

    private final Studies studies;
    private final OpenRecords openRecords;
    private final Sources sources;
    private final AgentNames agentNames;
    private final Settings settings;
    private final Clock clock;
    private final Usage usage;

    Report(
            Studies studies,
            OpenRecords openRecords,
            Sources sources,
            AgentNames agentNames,
            Settings settings,
            Clock clock,
            Usage usage) {
        this.studies = studies;
        this.openRecords = openRecords;
        this.sources = sources;
        this.agentNames = agentNames;
        this.settings = settings;
        this.clock = clock;
        this.usage = usage;
    }

    /**
     * @param open the records that arrived in that year and are still incomplete or unreadable
     * @param missing what those lack most often
     */
    public record Entry(
            int year,
            Centre centre,
            String name,
            long published,
            long updated,
            long withdrawn,
            long open,
            List<Gap> missing,
            Usage.Counts usage) {
        public Entry(
                int year,
                Centre centre,
                String name,
                long published,
                long updated,
                long withdrawn,
                long open,
                List<Gap> missing) {
            this(year, centre, name, published, updated, withdrawn, open, missing, Usage.Counts.NONE);
        }

        public long total() {
            return published + updated + withdrawn + open;
        }
    }

    public record Gap(Field field, long records) {}

    private record Key(int year, Centre centre) {}

    private static final class Sums {
        long published;
        long updated;
        long withdrawn;
        long open;
        Usage.Counts usage = Usage.Counts.NONE;
        final Map<Field, Long> missing = new EnumMap<>(Field.class);

        List<Gap> commonestGaps() {
            return missing.entrySet().stream()
                    .map(gap -> new Gap(gap.getKey(), gap.getValue()))
                    .sorted(comparing(Gap::records).reversed())
                    .limit(FIELDS_NAMED)
                    .toList();
        }
    }

    /** The latest year first, then by name. */
    public List<Entry> entries() {
        SourcesById known = sources.byId();
        BinaryOperator<String> names = agentNames.lookup();
        // A centre's page takes its key in any letter case, so its row has to as well.
        Map<String, String> spellings = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        BiFunction<Source, String, Centre> spelt =
                (source, agent) -> source.centreOf(spellings.computeIfAbsent(agent, first -> first));
        Map<Key, Sums> sums = new HashMap<>();
        int today = settings.today(clock).getYear();
        for (int year = studies.firstPublished().map(this::yearOf).orElse(today); year <= today; year++) {
            for (Studies.Activity activity : studies.activity(startOf(year), startOf(year + 1))) {
                Sums sum = sums.computeIfAbsent(
                        new Key(
                                year,
                                spelt.apply(
                                        known.get(activity.by().sourceId()),
                                        activity.by().agent())),
                        absent -> new Sums());
                sum.published += activity.published();
                sum.updated += activity.updated();
                sum.withdrawn += activity.withdrawn();
            }
        }
        openRecords.forEach(open -> {
            Sums sum = sums.computeIfAbsent(
                    new Key(yearOf(open.since()), spelt.apply(known.get(open.sourceId()), open.agent())),
                    absent -> new Sums());
            sum.open++;
            open.missing().forEach(field -> sum.missing.merge(field, 1L, Long::sum));
        });

        for (Usage.OfYear used : usage.byYearAndAgent()) {
            Sums sum = sums.computeIfAbsent(
                    new Key(used.year(), spelt.apply(known.get(used.sourceId()), used.agent())), absent -> new Sums());
            sum.usage = sum.usage.plus(used.counts());
        }
        List<Entry> entries = new ArrayList<>();
        sums.forEach((key, sum) -> entries.add(new Entry(
                key.year(),
                key.centre(),
                names.apply(key.centre().source().endpoint(), key.centre().key()),
                sum.published,
                sum.updated,
                sum.withdrawn,
                sum.open,
                sum.commonestGaps(),
                sum.usage)));
        return entries.stream()
                .filter(entry -> entry.total() > 0 || !entry.usage().equals(Usage.Counts.NONE))
                .sorted(comparing(Entry::year)
                        .reversed()
                        .thenComparing(Entry::name, String.CASE_INSENSITIVE_ORDER)
                        .thenComparing(entry -> entry.centre().source().name()))
                .toList();
    }

    private int yearOf(Instant time) {
        return time.atZone(settings.zone()).getYear();
    }

    private Instant startOf(int year) {
        return LocalDate.of(year, 1, 1).atStartOfDay(settings.zone()).toInstant();
    }
}
