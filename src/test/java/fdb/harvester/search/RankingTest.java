package fdb.harvester.search;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fdb.harvester.search.words.Analysis;
import fdb.harvester.search.words.Token;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.Field.Store;
import org.apache.lucene.document.StringField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.NoMergePolicy;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.ScoreDoc;
import org.apache.lucene.search.Sort;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.apache.lucene.util.FixedBitSet;
import org.junit.jupiter.api.Test;

/** {@link Matches} and {@link Ranking} take short cuts. They have to find and order as Lucene would on its own. */
class RankingTest {
    private static final List<String> WORDS = List.of(
            "Schule",
            "Schulen",
            "Grundschule",
            "Schulleistung",
            "Mathematik",
            "Mathematikunterricht",
            "Unterricht",
            "Eltern",
            "Elternbefragung",
            "Befragung",
            "Home",
            "Office",
            "Homeoffice",
            "Work-Life",
            "Weber",
            "Web",
            "Kinder",
            "reading",
            "2019",
            "der");
    private static final int STUDIES = 400;

    private final Random random = new Random(18);

    private String word() {
        return WORDS.get(random.nextInt(WORDS.size()));
    }

    private String words(int most, Supplier<String> each) {
        return Stream.generate(each).limit(1 + random.nextInt(most)).collect(joining(" "));
    }

    private String wanted() {
        return switch (random.nextInt(9)) {
            case 0 -> "-" + word();
            case 1 -> "\"" + word() + " " + word() + "\"";
            case 2 -> word() + " OR " + word();
            case 3 -> word() + "*";
            default -> word();
        };
    }

    /** In several segments, each with deleted documents. */
    private void fill(Directory directory) throws IOException {
        try (IndexWriter writer = new IndexWriter(
                directory,
                new IndexWriterConfig(Analysis.INSTANCE)
                        .setMaxBufferedDocs(70)
                        .setMergePolicy(NoMergePolicy.INSTANCE))) {
            for (int id = 0; id < STUDIES; id++) {
                Document document = new Document();
                document.add(new StringField(StudyDocument.ID, String.valueOf(id % 10), Store.NO));
                document.add(new StringField(
                        Queries.IDENTIFIER, id % 50 == 0 ? Wanted.identifier(word()) : "za" + id, Store.NO));
                for (WeightedField field : StudyDocument.SEARCHED) {
                    List<Token> tokens = Token.of(words(3, this::word));
                    document.add(Analysis.field(field.name(), tokens));
                    Lexicon.add(document, tokens);
                }
                writer.addDocument(document);
            }
            writer.deleteDocuments(new Term(StudyDocument.ID, "7"));
        }
    }

    @Test
    void anySearchFindsAndOrdersAsLuceneDoes() throws IOException {
        try (Directory directory = new ByteBuffersDirectory()) {
            fill(directory);
            try (DirectoryReader reader = DirectoryReader.open(directory)) {
                IndexSearcher searcher = new IndexSearcher(reader);
                Matches matches = new Matches(searcher);
                int hits = 0;
                for (int search = 0; search < 300; search++) {
                    String typed = words(3, this::wanted);
                    Queries queries = new Queries(new SearchText(typed), new Lexicon(reader));
                    List<ScoreDoc> all =
                            List.of(searcher.search(queries.ranking(StudyDocument.SEARCHED), STUDIES).scoreDocs);
                    FixedBitSet found = matches.of(queries.matching(StudyDocument.SEARCHED));
                    assertThat(IntStream.range(0, STUDIES)
                                    .filter(found::get)
                                    .boxed()
                                    .toList())
                            .as(typed)
                            .isEqualTo(all.stream().map(hit -> hit.doc).sorted().toList());

                    int size = 1 + random.nextInt(40);
                    Map<Integer, Float> scores = all.stream().collect(toMap(hit -> hit.doc, hit -> hit.score));
                    ScoreDoc[] first = new Ranking(searcher, matches).first(size, found, Sort.RELEVANCE, queries);
                    assertThat(first).as(typed).hasSize(Math.min(size, all.size()));
                    for (int place = 0; place < first.length; place++) {
                        assertThat(scores.get(first[place].doc))
                                .as(typed)
                                .isCloseTo(all.get(place).score, within(0.001f));
                    }
                    hits += first.length;
                }
                assertThat(hits).isGreaterThan(1000);
            }
        }
    }
}
