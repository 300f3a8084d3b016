package fdb.harvester.centres;

import fdb.harvester.settings.Settings;
import fdb.harvester.sources.Centre;
import fdb.harvester.store.Database;
import fdb.harvester.store.Row;
import fdb.harvester.text.Plain;
import java.sql.SQLException;
import java.time.Clock;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.springframework.stereotype.Component;

/** How often studies are used, by month. Uses are added up in memory and stored together, and nothing is kept about who it was. */
@Component
public class Usage {
    private static final String SUMS = "sum(views) as views, sum(to_data) as to_data, sum(citations) as citations";

    private final Map<Key, Counts> unsaved = new ConcurrentHashMap<>();
    private final Database database;
    private final Settings settings;
    private final Clock clock;

    Usage(Database database, Settings settings, Clock clock) {
        this.database = database;
        this.settings = settings;
        this.clock = clock;
    }

    /** @param toData how often a visitor went on to the data centre */
    public record Counts(long views, long toData, long citations) {
        public static final Counts NONE = new Counts(0, 0, 0);
        public static final Counts VIEW = new Counts(1, 0, 0);
        public static final Counts TO_DATA = new Counts(0, 1, 0);
        public static final Counts CITATION = new Counts(0, 0, 1);

        public Counts plus(Counts more) {
            return new Counts(views + more.views, toData + more.toData, citations + more.citations);
        }

        private static Counts of(Row row) throws SQLException {
            return new Counts(row.number("views"), row.number("to_data"), row.number("citations"));
        }
    }

    public record Month(YearMonth month, Counts counts) {}

    public record OfStudy(long studyId, Counts counts) {}

    record OfYear(int year, long sourceId, String agent, Counts counts) {}

    private record Key(int month, long studyId) {}

    public void add(long studyId, Counts counts) {
        add(studyId, thisMonth(), counts);
    }

    public void add(long studyId, YearMonth month, Counts counts) {
        unsaved.merge(new Key(number(month), studyId), counts, Counts::plus);
    }

    public YearMonth thisMonth() {
        return YearMonth.from(settings.today(clock));
    }

    private static int number(YearMonth month) {
        return month.getYear() * 100 + month.getMonthValue();
    }

    /** What cannot be stored is kept for the next time. Rows are written in one order, so that two nodes cannot block each other. */
    synchronized void save() {
        List<Map.Entry<Key, Counts>> taken = unsaved.keySet().stream()
                .sorted(Comparator.comparingInt(Key::month).thenComparingLong(Key::studyId))
                .map(key -> Map.entry(key, Objects.requireNonNull(unsaved.remove(key))))
                .toList();
        if (taken.isEmpty()) {
            return;
        }
        try {
            database.transaction(() -> {
                database.batch(
                        """
        insert into study_usage (year_month, study_id, views, to_data, citations) select cast(? as int), cast(? as bigint), 0, 0, 0
        where not exists (select 1 from study_usage where year_month = ? and study_id = ?)""",
                        taken,
                        one -> Database.values(
                                one.getKey().month(),
                                one.getKey().studyId(),
                                one.getKey().month(),
                                one.getKey().studyId()));
                database.batch(
                        """
        update study_usage set views = views + ?, to_data = to_data + ?, citations = citations + ?
        where year_month = ? and study_id = ?""",
                        taken,
                        one -> Database.values(
                                one.getValue().views(),
                                one.getValue().toData(),
                                one.getValue().citations(),
                                one.getKey().month(),
                                one.getKey().studyId()));
            });
        } catch (RuntimeException failure) {
            taken.forEach(one -> unsaved.merge(one.getKey(), one.getValue(), Counts::plus));
            throw failure;
        }
    }

    /** Each month of that year up to today, the latest first. */
    public List<Month> months(Centre centre, int year) {
        Map<Integer, Counts> found = select(
                        "year_month",
                        "order by year_month",
                        centre,
                        year,
                        row -> Map.entry(row.integer("year_month"), Counts.of(row)))
                .stream()
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
        return IntStream.range(0, 12)
                .mapToObj(back -> YearMonth.of(year, 12 - back))
                .filter(month -> !month.isAfter(thisMonth()))
                .map(month -> new Month(month, found.getOrDefault(number(month), Counts.NONE)))
                .toList();
    }

    /** The centre's studies that were used in that year, those with the most views first. */
    public List<OfStudy> studies(Centre centre, int year, int offset, int limit) {
        return select(
                "study_id",
                "order by sum(views) desc, study_id limit " + limit + " offset " + offset,
                centre,
                year,
                row -> new OfStudy(row.number("study_id"), Counts.of(row)));
    }

    private <T> List<T> select(String group, String order, Centre centre, int year, Row.Mapper<T> mapper) {
        save();
        return database.list(
                """
      select %s, %s from study_usage u join study s on s.id = u.study_id
      where year_month between ? and ? and s.source_id = ? and (? or lower(s.agent) = lower(?))
      group by %1$s %3$s""".formatted(group, SUMS, order),
                mapper,
                year * 100,
                year * 100 + 12,
                centre.source().id(),
                centre.agent() == null,
                centre.key());
    }

    /** From this year back to the first in which anything was counted. */
    public List<Integer> years() {
        save();
        int today = thisMonth().getYear();
        long first = database.number("select min(year_month) from study_usage") / 100;
        return IntStream.iterate(today, year -> year == today || (first > 0 && year >= first), year -> year - 1)
                .boxed()
                .toList();
    }

    List<OfYear> byYearAndAgent() {
        save();
        return database.list(
                """
      select usage_year, s.source_id, s.agent, %s
      from (select v.*, year_month / 100 as usage_year from study_usage v) u join study s on s.id = u.study_id
      group by usage_year, s.source_id, s.agent""".formatted(SUMS),
                row -> new OfYear(
                        row.integer("usage_year"),
                        row.number("source_id"),
                        Plain.line(row.textOrNull("agent")),
                        Counts.of(row)));
    }
}
