package fdb.harvester.search;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toSet;

import fdb.harvester.metadata.Doi;
import fdb.harvester.text.Plain;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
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
    private static final int SNIPPET = 260;

    private final List<Part> parts;
    private final Map<String, Set<String>> stems = new HashMap<>();

    private record Part(String text, boolean excluded, boolean phrase) {

        boolean isPrefix() {
            return !phrase && text.matches("[\\p{L}\\p{N}]{3,}\\*");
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
        for (String language : Analysis.LANGUAGES) {
            stems.put(
                    language,
                    parts.stream()
                            .filter(part -> !part.excluded())
                            .flatMap(part -> Analysis.words(language, part.text()).stream())
                            .map(Analysis.Word::stem)
                            .collect(toSet()));
        }
    }

    public boolean isEmpty() {
        return parts.isEmpty();
    }

    /** A study with every word in its title comes before all others. */
    Query query() {
        BooleanQuery.Builder query = new BooleanQuery.Builder();
        BooleanQuery.Builder inTitle = new BooleanQuery.Builder();
        for (Part part : parts) {
            Optional<String> doi = Doi.parse(part.text());
            Query anywhere = doi.isPresent()
                    ? doi(doi.get())
                    : new BooleanQuery.Builder()
                            .add(new BoostQuery(in(StudyDocument.TITLE, part), 5), BooleanClause.Occur.SHOULD)
                            .add(in(StudyDocument.TEXT, part), BooleanClause.Occur.SHOULD)
                            .add(new BoostQuery(in(StudyDocument.VARIABLES, part), 0.3f), BooleanClause.Occur.SHOULD)
                            .build();
            query.add(anywhere, part.excluded() ? BooleanClause.Occur.MUST_NOT : BooleanClause.Occur.MUST);
            if (!part.excluded()) {
                inTitle.add(in(StudyDocument.TITLE, part), BooleanClause.Occur.FILTER);
            }
        }
        if (parts.stream().allMatch(Part::excluded)) {
            return query.add(new MatchAllDocsQuery(), BooleanClause.Occur.FILTER)
                    .build();
        }
        return query.add(new BoostQuery(new ConstantScoreQuery(inTitle.build()), 100), BooleanClause.Occur.SHOULD)
                .build();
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

    private static Query in(String field, Part part) {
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
        return new DisjunctionMaxQuery(languages, 0);
    }

    public List<Piece> highlighted(String text) {
        return pieces(text, hits(text), 0, text.length());
    }

    /** The beginning of a text, or the stretch around its first hit. */
    public List<Piece> snippet(String whole) {
        String text = Plain.abbreviate(whole, 20_000);
        BitSet hits = hits(text);
        int first = hits.nextSetBit(0);
        int start = first < SNIPPET * 2 / 3 ? 0 : Math.min(first, text.indexOf(' ', first - SNIPPET / 3) + 1);
        int space = text.indexOf(' ', start + SNIPPET);
        int end = Math.min(space < 0 ? text.length() : space, start + 2 * SNIPPET);
        List<Piece> pieces = pieces(text, hits, start, end);
        if (start > 0) {
            pieces.add(0, new Piece("… ", false));
        }
        if (end < text.length()) {
            pieces.add(new Piece(" …", false));
        }
        return pieces;
    }

    private BitSet hits(String text) {
        BitSet hits = new BitSet();
        boolean completing = parts.stream().anyMatch(Part::isPrefix);
        stems.forEach((language, wanted) -> {
            for (Analysis.Word word : wanted.isEmpty() ? List.<Analysis.Word>of() : Analysis.words(language, text)) {
                if (wanted.contains(word.stem())
                        || (completing && wanted.stream().anyMatch(word.stem()::startsWith))) {
                    hits.set(word.start(), word.end());
                }
            }
        });
        return hits;
    }

    private static List<Piece> pieces(String text, BitSet hits, int from, int to) {
        List<Piece> pieces = new ArrayList<>();
        for (int start = from, end; start < to; start = end) {
            end = hits.get(start) ? hits.nextClearBit(start) : hits.nextSetBit(start);
            end = end < 0 ? to : Math.min(end, to);
            pieces.add(new Piece(text.substring(start, end), hits.get(start)));
        }
        return pieces;
    }
}
