package fdb.harvester.catalogue;

import fdb.harvester.coreset.TermMapping;
import fdb.harvester.coreset.Vocabularies;
import fdb.harvester.metadata.Field;
import fdb.harvester.rules.VocabularyStore;
import fdb.harvester.store.VersionedCache;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** The texts in published studies that match no term. */
@Component
public class UnknownTerms {
    private static final int EXAMPLES = 5;

    private final PublishedDescriptions published;
    private final Studies studies;
    private final VocabularyStore vocabularies;
    private final VersionedCache<List<Field>, List<Unknown>> found = new VersionedCache<>(2);

    UnknownTerms(PublishedDescriptions published, Studies studies, VocabularyStore vocabularies) {
        this.published = published;
        this.studies = studies;
        this.vocabularies = vocabularies;
    }

    /**
     * Texts that differ only in case, spacing and punctuation are one, since one mapping covers them.
     *
     * @param examples the ids of the first few studies
     */
    public record Unknown(Field field, String text, int studies, List<Long> examples) {
        private Unknown plus(Unknown other) {
            return new Unknown(
                    field,
                    text,
                    studies + other.studies,
                    examples.size() < EXAMPLES
                            ? Stream.concat(examples.stream(), other.examples.stream())
                                    .toList()
                            : examples);
        }
    }

    private record Key(Field field, String folded) {}

    /**
     * The most frequent first.
     *
     * @param only null for all fields that have terms. Keywords and archives have none until the network adds some
     */
    public List<Unknown> in(@Nullable Field only) {
        // Both numbers only ever rise, so their sum is another whenever one is.
        long version = studies.lastChangeNumber() + vocabularies.edition();
        Vocabularies terms = vocabularies.current();
        List<Field> fields = only != null
                ? List.of(only)
                : Vocabularies.FIELDS.stream()
                        .filter(field -> Vocabularies.isCoded(field) || terms.isChanged(field))
                        .toList();
        return found.get(fields, version, () -> count(fields, terms));
    }

    private List<Unknown> count(List<Field> fields, Vocabularies terms) {
        Map<Key, Unknown> all = new HashMap<>();
        published.ask(
                (study, description) -> {
                    Map<Key, Unknown> own = new HashMap<>();
                    fields.forEach(field -> terms.unknown(field, description)
                            .forEach(text -> own.putIfAbsent(
                                    new Key(field, TermMapping.keyOf(text)),
                                    new Unknown(field, text, 1, List.of(study.id())))));
                    return own;
                },
                (study, own) -> own.forEach((key, unknown) -> all.merge(key, unknown, Unknown::plus)));
        return all.values().stream()
                .sorted(Comparator.comparingInt(Unknown::studies)
                        .reversed()
                        .thenComparing(Unknown::field)
                        .thenComparing(Unknown::text))
                .toList();
    }
}
