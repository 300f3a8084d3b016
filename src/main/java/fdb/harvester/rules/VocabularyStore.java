package fdb.harvester.rules;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;

import fdb.harvester.coreset.Term;
import fdb.harvester.coreset.TermEntry;
import fdb.harvester.coreset.TermMapping;
import fdb.harvester.coreset.Vocabularies;
import fdb.harvester.coreset.Vocabulary;
import fdb.harvester.metadata.Field;
import fdb.harvester.store.Database;
import fdb.harvester.store.Row;
import fdb.harvester.store.VersionedCache;
import fdb.harvester.text.Plain;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.springframework.stereotype.Component;

/** All SQL on the tables {@code term} and {@code term_mapping}. Each node keeps the vocabularies in memory until their edition rises. */
@Component
public class VocabularyStore {
    private static final String EDITION = "edition-vocabulary";

    private final Database database;
    private final VersionedCache<String, Vocabularies> cache = new VersionedCache<>(1);

    VocabularyStore(Database database) {
        this.database = database;
    }

    /** Rises with each change. Whoever needs both reads this first, and the vocabularies are then at least as new. */
    public long edition() {
        return database.counter(EDITION);
    }

    public Vocabularies current() {
        return cache.get(EDITION, edition(), this::load);
    }

    private Vocabularies load() {
        Map<String, List<TermEntry>> terms = byField(
                "select * from term order by field, place",
                row -> new TermEntry(
                        new Term(row.text("code"), row.text("german"), row.text("english")),
                        Plain.split(row.text("synonyms"), "\n"),
                        row.is("retired")));
        Map<String, List<TermMapping>> mappings =
                byField("select * from term_mapping", row -> new TermMapping(row.text("wording"), row.text("code")));
        Vocabularies all = Vocabularies.BUILT_IN;
        for (Field field : Vocabularies.FIELDS) {
            if (terms.containsKey(field.key()) || mappings.containsKey(field.key())) {
                all = all.with(new Vocabulary(
                        field,
                        terms.getOrDefault(field.key(), List.of()),
                        mappings.getOrDefault(field.key(), List.of())));
            }
        }
        return all;
    }

    private <T> Map<String, List<T>> byField(String sql, Row.Mapper<T> mapper) {
        return database.list(sql, row -> Map.entry(row.text("field"), mapper.map(row))).stream()
                .collect(groupingBy(Map.Entry::getKey, mapping(Map.Entry::getValue, toList())));
    }

    /** Writes what differs between the two. To be called inside {@link Database#exclusively}. */
    public void replace(Vocabulary before, Vocabulary after) {
        String field = after.field().key();
        List<TermEntry> old = before.own();
        List<TermEntry> next = after.own();
        List<Integer> changed = IntStream.range(0, Math.max(old.size(), next.size()))
                .filter(place -> place >= old.size()
                        || place >= next.size()
                        || !old.get(place).equals(next.get(place)))
                .boxed()
                .toList();
        database.batch(
                "delete from term where field = ? and code = ?",
                changed.stream().filter(place -> place < old.size()).toList(),
                place -> Database.values(field, old.get(place).term().code()));
        database.batch(
                "insert into term (field, code, place, german, english, synonyms, retired) values (?, ?, ?, ?, ?, ?, ?)",
                changed.stream().filter(place -> place < next.size()).toList(),
                place -> {
                    TermEntry entry = next.get(place);
                    return Database.values(
                            field,
                            entry.term().code(),
                            place,
                            entry.term().german(),
                            entry.term().english(),
                            String.join("\n", entry.synonyms()),
                            entry.retired());
                });
        database.update("delete from term_mapping where field = ?", field);
        database.batch(
                "insert into term_mapping (field, wording, code) values (?, ?, ?)",
                after.mappings(),
                mapping -> Database.values(field, mapping.text(), mapping.code()));
        database.draw(EDITION, 1);
    }
}
