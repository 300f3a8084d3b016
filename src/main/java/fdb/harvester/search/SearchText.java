package fdb.harvester.search;

import static java.util.Objects.requireNonNullElse;

import fdb.harvester.metadata.Doi;
import fdb.harvester.text.Plain;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.BooleanClause;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.BoostQuery;
import org.apache.lucene.search.ConstantScoreQuery;
import org.apache.lucene.search.DisjunctionMaxQuery;
import org.apache.lucene.search.MatchAllDocsQuery;
import org.apache.lucene.search.PhraseQuery;
import org.apache.lucene.search.PrefixQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.TermInSetQuery;
import org.apache.lucene.search.TermQuery;
import org.apache.lucene.util.BytesRef;

/**
 * What someone typed into the search box. All words must occur; "quotes" make a phrase, a leading minus excludes, a
 * closing star completes. Everything else is text, so nothing can be a syntax error.
 */
public final class SearchText {

    private static final Pattern PART = Pattern.compile("(-?)(?:[\"„“”]([^\"„“”]+)[\"„“”]|([^\\s\"„“”]+))");
    private static final int MAX_PARTS = 24;
    private static final int MAX_LENGTH = 600;

    private final List<Part> parts;
    private final Highlighter highlighter;

    private record Part(String text, boolean excluded, boolean phrase) {

        boolean isPrefix() {
            return !phrase && text.endsWith("*") && text.matches("[\\p{L}\\p{N}]{3,}\\*");
        }
    }

    /** A stretch of text, and whether the search has found it. */
    public record Piece(String text, boolean hit) {}

    public SearchText(String typed) {
        String line = Normalizer.normalize(Plain.abbreviate(Plain.line(typed), MAX_LENGTH), Normalizer.Form.NFC)
                .replaceAll("(?i)\\bdoi:? (?=10\\.|http)", "doi:");
        List<Part> all = PART.matcher(line)
                .results()
                .limit(MAX_PARTS)
                .map(part -> new Part(
                        requireNonNullElse(part.group(2), part.group(3)),
                        !part.group(1).isEmpty(),
                        part.group(2) != null))
                .filter(part -> !Analysis.words("de", part.text()).isEmpty())
                .toList();
        List<Part> telling = all.stream()
                .filter(part -> part.phrase()
                        || !(Analysis.isStopWord(part.text()) || part.text().equals("OR")))
                .toList();
        parts = telling.isEmpty() ? all : telling;
        highlighter = new Highlighter(
                parts.stream().filter(part -> !part.excluded()).map(Part::text).toList(),
                parts.stream().anyMatch(Part::isPrefix));
    }

    public boolean isEmpty() {
        return parts.isEmpty();
    }

    /** Scores the studies that it finds. One with every word in its title comes before all others. */
    Query ranking() {
        BooleanQuery.Builder query = eachPart(part -> new BooleanQuery.Builder()
                .add(new BoostQuery(best(in(StudyDocument.TITLE, part)), 5), BooleanClause.Occur.SHOULD)
                .add(best(in(StudyDocument.TEXT, part)), BooleanClause.Occur.SHOULD)
                .add(new BoostQuery(best(in(StudyDocument.VARIABLES, part)), 0.3f), BooleanClause.Occur.SHOULD)
                .build());
        return query.add(new BoostQuery(new ConstantScoreQuery(allInTitle()), 100), BooleanClause.Occur.SHOULD)
                .build();
    }

    /** Finds the same studies as {@link #ranking}, in a flatter form that is quicker where no scores are needed. */
    Query matching() {
        return eachPart(part -> any(Stream.of(StudyDocument.TITLE, StudyDocument.TEXT, StudyDocument.VARIABLES)
                        .flatMap(field -> in(field, part).stream())
                        .toList()))
                .build();
    }

    /** Finds nothing if no word is asked for. */
    Query allInTitle() {
        BooleanQuery.Builder query = new BooleanQuery.Builder();
        parts.stream()
                .filter(part -> !part.excluded())
                .forEach(part -> query.add(any(in(StudyDocument.TITLE, part)), BooleanClause.Occur.FILTER));
        return query.build();
    }

    private BooleanQuery.Builder eachPart(Function<Part, Query> anywhere) {
        BooleanQuery.Builder query = new BooleanQuery.Builder();
        for (Part part : parts) {
            query.add(
                    Doi.parse(part.text()).map(SearchText::doi).orElseGet(() -> anywhere.apply(part)),
                    part.excluded() ? BooleanClause.Occur.MUST_NOT : BooleanClause.Occur.MUST);
        }
        return parts.stream().allMatch(Part::excluded)
                ? query.add(new MatchAllDocsQuery(), BooleanClause.Occur.FILTER)
                : query;
    }

    private static Query best(List<Query> queries) {
        return new DisjunctionMaxQuery(queries, 0);
    }

    private static Query any(List<Query> queries) {
        BooleanQuery.Builder any = new BooleanQuery.Builder();
        queries.forEach(query -> any.add(query, BooleanClause.Occur.SHOULD));
        return any.build();
    }

    /** One copied from a citation may have the sentence's full stop on it. */
    private static Query doi(String doi) {
        return new TermInSetQuery(
                StudyDocument.DOI,
                Stream.of(doi, doi.replaceFirst("[.,;]$", ""))
                        .map(Doi::key)
                        .map(BytesRef::new)
                        .toList());
    }

    /** A query for each language. */
    private static List<Query> in(String field, Part part) {
        List<Query> languages = new ArrayList<>();
        for (String language : Analysis.LANGUAGES) {
            // Variables are indexed in their folded form, where an underscore is a space.
            String[] words = Analysis.words(
                            language, field.equals(StudyDocument.VARIABLES) ? Plain.folded(part.text()) : part.text())
                    .stream()
                    .limit(40)
                    .map(Analysis.Word::stem)
                    .toArray(String[]::new);
            if (words.length == 1) {
                languages.add(
                        part.isPrefix()
                                ? new PrefixQuery(new Term(field + language, words[0]))
                                : new TermQuery(new Term(field + language, words[0])));
            } else if (words.length > 1) {
                languages.add(new PhraseQuery(field + language, words));
            }
        }
        return languages;
    }

    public List<Piece> highlighted(String text) {
        return highlighter.whole(text);
    }

    /** The beginning of a text, or the stretch around its first hit. */
    public List<Piece> snippet(String whole) {
        return highlighter.snippet(whole);
    }
}
