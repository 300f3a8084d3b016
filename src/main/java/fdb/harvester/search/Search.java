package fdb.harvester.search;

import static java.util.Comparator.comparing;

import fdb.harvester.rules.VocabularyStore;
import fdb.harvester.search.words.Token;
import fdb.harvester.text.Plain;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.lucene.document.Document;
import org.apache.lucene.index.StoredFields;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Sort;
import org.apache.lucene.search.SortField;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import org.springframework.util.StringUtils;

/** Searches the published studies. */
@Component
public class Search {

    private static final int FOLDED_MEMBERS = 8;
    private static final int NAMED_PARTS = 3;
    private static final int LISTED_MEMBERS = 300;

    private final Indexer indexer;
    private final FollowingIndex index;
    private final VocabularyStore vocabularies;
    private @Nullable Snapshot snapshot;

    Search(Indexer indexer, VocabularyStore vocabularies) {
        this.vocabularies = vocabularies;
        this.indexer = indexer;
        index = indexer.index;
    }

    public enum Order {
        RELEVANCE,
        NEWEST,
        OLDEST,
        TITLE
    }

    /** One value of a facet. */
    public record Choice(Facet facet, String value) {}

    /** @param choices all of which a study must have */
    public record Request(SearchText text, List<Choice> choices, Order order, String language, Narrowing narrowing) {
        /** For all studies that have these values. */
        public static Request of(String language, Choice... choices) {
            return new Request(new SearchText(""), List.of(choices), Order.TITLE, language);
        }

        public Request(SearchText text, List<Choice> choices, Order order, String language) {
            this(text, choices, order, language, Narrowing.NONE);
        }

        private Snapshot.Selection selection() {
            return new Snapshot.Selection(text, choices, narrowing, false);
        }

        private Sort sort() {
            SortField first = switch (order) {
                case RELEVANCE ->
                    text.required.isEmpty()
                            ? new SortField(StudyDocument.DATE, SortField.Type.STRING, true)
                            : SortField.FIELD_SCORE;
                case NEWEST, OLDEST -> new SortField(StudyDocument.DATE, SortField.Type.STRING, order == Order.NEWEST);
                case TITLE -> new SortField(StudyDocument.SORT_TITLE + language, SortField.Type.STRING);
            };
            return new Sort(first, new SortField(StudyDocument.ID, SortField.Type.LONG));
        }
    }

    public record Count(Choice choice, int studies) {}

    public record Result(int total, List<Long> studyIds) {}

    /** A study of a series. */
    public record Member(long id, String title) {}

    /**
     * The best study that is found of a series, or one that has none.
     *
     * @param others how many more of the series are found
     * @param someOthers the latest few of those, by title
     */
    public record Fold(long studyId, int others, List<Member> someOthers) {}

    /** @param folds of all pages */
    public record FoldedResult(int studies, int folds, List<Fold> page) {}

    /** Another search that finds something. */
    public record Offer(String text, int studies, boolean respelt) {}

    private interface Reading<T> {
        T with(Snapshot current) throws IOException;
    }

    /** Studies and collections side by side, each found by its own words. */
    public Result find(Request request, int offset, int limit) {
        return find(
                new Snapshot.Selection(request.text(), request.choices(), request.narrowing(), true),
                request.sort(),
                offset,
                limit);
    }

    /** Only studies, which are found by their collections' words and facets too. */
    public Result findStudies(Request request, int offset, int limit) {
        return find(request.selection(), request.sort(), offset, limit);
    }

    private Result find(Snapshot.Selection selection, Sort sort, int offset, int limit) {
        return read(
                new Result(0, List.of()),
                current -> new Result(
                        current.census(selection).total(),
                        current.first(selection, sort, offset + limit).stream()
                                .skip(offset)
                                .map(Snapshot.Ranked::studyId)
                                .toList()));
    }

    /** The few collections of a study that have all of the words or, if none has, one of them. */
    public List<Member> partsFinding(long studyId, Request request) {
        return request.text().required.isEmpty()
                ? List.of()
                : read(List.of(), current -> {
                    List<Integer> withAll = current.partsFinding(studyId, request.text(), NAMED_PARTS);
                    return members(
                            current,
                            withAll.isEmpty()
                                    ? current.partsFinding(
                                            studyId,
                                            new SearchText(request.text().anyWord()),
                                            NAMED_PARTS)
                                    : withAll,
                            NAMED_PARTS,
                            request.language());
                });
    }

    /** Every value of a facet among the studies that are found, the commonest first. */
    public List<Count> allValues(Facet facet, Request request) {
        return read(List.of(), current -> current.allValues(facet, request.selection()));
    }

    /** As {@link #findStudies}, with each series under one hit, unless the request is for one series. */
    public FoldedResult findFolded(Request request, int offset, int limit) {
        if (request.narrowing().seriesOf() != null) {
            Result flat = findStudies(request, offset, limit);
            return new FoldedResult(
                    flat.total(),
                    flat.total(),
                    flat.studyIds().stream()
                            .map(id -> new Fold(id, 0, List.of()))
                            .toList());
        }
        return read(new FoldedResult(0, 0, List.of()), current -> {
            Snapshot.Census census = current.census(request.selection());
            Series series = current.series();
            int folds = series.countAmong(census.documents());
            List<Fold> page = new ArrayList<>();
            for (Snapshot.Ranked best : offset >= folds
                    ? List.<Snapshot.Ranked>of()
                    : bestOfEachSeries(current, request, Math.min(folds, offset + limit)).stream()
                            .skip(offset)
                            .toList()) {
                List<Integer> others = series.membersWith(best.document()).stream()
                        .filter(document -> document != best.document()
                                && census.documents().get(document))
                        .toList();
                page.add(new Fold(
                        best.studyId(), others.size(), members(current, others, FOLDED_MEMBERS, request.language())));
            }
            return new FoldedResult(census.total(), folds, page);
        });
    }

    /** How far down the ranking the last of them stands is not known beforehand, so this looks at ever more of it. */
    private static List<Snapshot.Ranked> bestOfEachSeries(Snapshot current, Request request, int wanted)
            throws IOException {
        for (long size = 3L * wanted / 2; ; size *= 8) {
            List<Snapshot.Ranked> ranked =
                    current.first(request.selection(), request.sort(), (int) Math.min(size, Integer.MAX_VALUE));
            Set<Integer> met = new HashSet<>();
            List<Snapshot.Ranked> best = ranked.stream()
                    .filter(one -> met.add(current.series().leaderOf(one.document())))
                    .limit(wanted)
                    .toList();
            if (best.size() == wanted || ranked.size() < size) {
                return best;
            }
        }
    }

    /** The waves and versions of a study, itself among them, by title; of very many, those that changed last. None if it stands alone. */
    public List<Member> seriesOf(long studyId, String language) {
        return read(List.of(), current -> {
            List<Integer> documents = current.seriesOf(studyId);
            return documents.size() < 2 ? List.of() : members(current, documents, LISTED_MEMBERS, language);
        });
    }

    private static List<Member> members(Snapshot current, List<Integer> documents, int most, String language)
            throws IOException {
        StoredFields stored = current.searcher.storedFields();
        List<Member> members = new ArrayList<>();
        for (int document : documents.subList(Math.max(0, documents.size() - most), documents.size())) {
            Document fields = stored.document(document);
            members.add(new Member(
                    Long.parseLong(fields.get(StudyDocument.ID)), fields.get(StudyDocument.SHOWN_TITLE + language)));
        }
        return members.stream()
                .sorted(comparing((Member member) -> Plain.sortable(member.title()))
                        .thenComparing(Member::id))
                .toList();
    }

    /** For each facet its commonest values among the studies that are found. Values of which any will do are counted as if none of their facet were chosen. */
    public List<Count> counts(Request request) {
        return read(List.of(), current -> {
            List<Count> counts = new ArrayList<>();
            for (Facet facet : Facet.values()) {
                Snapshot.Selection selection = new Snapshot.Selection(
                        request.text(), request.choices(), request.narrowing().without(facet), false);
                counts.addAll(current.census(selection)
                        .counts()
                        .getOrDefault(facet.dimension(request.language()), List.of()));
            }
            return counts;
        });
    }

    public Highlighter highlighter(SearchText text) {
        return new Highlighter(
                read(Optional.<Queries>empty(), current -> Optional.of(current.queries(text)))
                        .orElseGet(() -> new Queries(text, Lexicon.empty())),
                vocabularies.current());
    }

    /** For a request that finds nothing: another spelling, and a search for any of its words, as far as these find something. */
    public List<Offer> offers(Request request) {
        return read(List.of(), current -> {
            String respelt = respelt(request.text(), current);
            List<Offer> offers = new ArrayList<>();
            for (String text :
                    new LinkedHashSet<>(List.of(respelt, request.text().anyWord()))) {
                int studies = text.isEmpty()
                        ? 0
                        : current.census(new Snapshot.Selection(
                                        new SearchText(text), request.choices(), request.narrowing(), false))
                                .total();
                if (studies > 0) {
                    offers.add(new Offer(text, studies, text.equals(respelt)));
                }
            }
            return offers;
        });
    }

    /** Only words that find nothing on their own are corrected. */
    private static String respelt(SearchText text, Snapshot current) throws IOException {
        String line = text.line;
        for (Wanted wanted : text.required.stream()
                .flatMap(List::stream)
                .filter(one -> !one.isDoi())
                .toList()) {
            if (current.searcher.count(new Queries(new SearchText(wanted.asTyped()), current.lexicon)
                            .matching(StudyDocument.SEARCHED))
                    == 0) {
                for (Token token : wanted.tokens()) {
                    String typed = wanted.text().substring(token.start(), token.end());
                    String better = token.isNumber()
                            ? typed
                            : current.lexicon
                                    .correction(token.word())
                                    .map(word -> Character.isUpperCase(typed.charAt(0))
                                            ? StringUtils.capitalize(word)
                                            : word)
                                    .orElse(typed);
                    line = line.replaceFirst(
                            "(?<!\\p{L})" + Pattern.quote(typed) + "(?!\\p{L})", Matcher.quoteReplacement(better));
                }
            }
        }
        return line;
    }

    /** Whether the index is so far behind that a search lacks much, as after an upgrade. */
    public boolean isBuilding() {
        return index.isBuilding();
    }

    private <T> T read(T meanwhile, Reading<T> reading) {
        indexer.awaitFirstAnswers();
        return index.read(meanwhile, searcher -> reading.with(snapshot(searcher)));
    }

    private synchronized Snapshot snapshot(IndexSearcher searcher) throws IOException {
        if (snapshot == null || !snapshot.searcher.getIndexReader().equals(searcher.getIndexReader())) {
            snapshot = new Snapshot(searcher, vocabularies.current());
        }
        return snapshot;
    }
}
