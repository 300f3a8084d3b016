package fdb.harvester.search;

import fdb.harvester.metadata.Field;
import java.util.List;
import java.util.function.Function;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.BooleanClause;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.BoostQuery;
import org.apache.lucene.search.ConstantScoreQuery;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.MatchAllDocsQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.TermQuery;

/** Makes Lucene's queries from a search text, for one state of an index. */
final class Queries {
    /** Holds identifiers whole, in lower case. */
    static final String IDENTIFIER = "identifier";

    // These lie so far above any score for words that they sort the hits into ranks.
    private static final float BY_IDENTIFIER = 400;
    private static final float ALL_IN_TITLE = 200;
    private static final float ALL_WHOLE = 100;

    /** Stemming takes "Weber" for "Web". This is of the size of a word's score, and so only tips the balance. */
    private static final float AS_TYPED = 3;

    static {
        // The longest text that SearchText takes, in all its spellings and fields, passes Lucene's usual limit.
        IndexSearcher.setMaxClauseCount(16_384);
    }

    final List<List<Expansion>> required;
    private final List<Expansion> excluded;

    Queries(SearchText text, Lexicon lexicon) {
        required = text.required.stream()
                .map(any -> any.stream()
                        .map(wanted -> new Expansion(wanted, lexicon, true))
                        .toList())
                .toList();
        excluded = text.excluded.stream()
                .map(wanted -> new Expansion(wanted, lexicon, false))
                .toList();
    }

    BooleanQuery matching(List<WeightedField> fields) {
        BooleanQuery.Builder query = all(expansion -> anywhere(expansion, fields));
        excluded.forEach(expansion -> query.add(anywhere(expansion, fields), BooleanClause.Occur.MUST_NOT));
        return required.isEmpty()
                ? query.add(new MatchAllDocsQuery(), BooleanClause.Occur.FILTER).build()
                : query.build();
    }

    /** What a hit gets on top of the score of its words, if it meets the condition. */
    record Rank(BooleanQuery condition, float score) {
        /** Whether it puts a hit before all that have only later ranks. */
        boolean isDecisive() {
            return score >= ALL_WHOLE;
        }
    }

    /** The highest first: an identifier, every word whole in the first of the fields, every word whole anywhere, and every word as it was typed. */
    List<Rank> ranks(List<WeightedField> fields) {
        return List.of(
                new Rank(all(Queries::identifier).build(), BY_IDENTIFIER),
                new Rank(
                        all(expansion -> expansion.exactlyIn(fields.get(0).name()))
                                .build(),
                        ALL_IN_TITLE),
                new Rank(
                        all(expansion -> WeightedField.sum(fields, expansion::exactlyIn))
                                .build(),
                        ALL_WHOLE),
                new Rank(all(Expansion::asTyped).build(), AS_TYPED));
    }

    /** Finds the same as {@link #matching}, and adds the {@link #ranks} to the scores. */
    Query ranking(List<WeightedField> fields) {
        BooleanQuery.Builder query = new BooleanQuery.Builder().add(matching(fields), BooleanClause.Occur.MUST);
        ranks(fields)
                .forEach(rank -> query.add(
                        new BoostQuery(new ConstantScoreQuery(rank.condition()), rank.score()),
                        BooleanClause.Occur.SHOULD));
        return query.build();
    }

    private BooleanQuery.Builder all(Function<Expansion, Query> finding) {
        BooleanQuery.Builder all = new BooleanQuery.Builder();
        for (List<Expansion> alternatives : required) {
            BooleanQuery.Builder any = new BooleanQuery.Builder();
            alternatives.forEach(expansion -> any.add(finding.apply(expansion), BooleanClause.Occur.SHOULD));
            all.add(any.build(), BooleanClause.Occur.MUST);
        }
        return all;
    }

    /** A DOI is not looked for in texts, where it would find every study that cites it. */
    private static Query anywhere(Expansion expansion, List<WeightedField> all) {
        Field only = expansion.wanted.field();
        List<WeightedField> fields =
                only != null && all.equals(StudyDocument.SEARCHED) ? List.of(StudyDocument.namedBy(only)) : all;
        if (expansion.wanted.isDoi()) {
            return identifier(expansion);
        }
        BooleanQuery.Builder any = new BooleanQuery.Builder()
                .add(identifier(expansion), BooleanClause.Occur.SHOULD)
                .add(WeightedField.sum(fields, expansion::in), BooleanClause.Occur.SHOULD);
        expansion.apartIn(fields).ifPresent(apart -> any.add(apart, BooleanClause.Occur.SHOULD));
        return any.build();
    }

    private static Query identifier(Expansion expansion) {
        return new TermQuery(new Term(IDENTIFIER, expansion.wanted.identifier()));
    }
}
