package fdb.harvester.search;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import fdb.harvester.metadata.Field;
import fdb.harvester.search.words.Token;
import fdb.harvester.text.Message;
import fdb.harvester.text.Plain;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What someone typed into the search box. All words must occur, unless OR stands between them; "quotes" make a phrase, a leading minus excludes, a closing star completes, and "creator:" or the like names a field. Everything else is text, so nothing can be a syntax error.
 */
public final class SearchText {
    /** The names that people try before a colon. Any other word with a colon is text. */
    private static final Map<String, Field> FIELDS = Stream.of(
                    "creator author autor autorin person",
                    "title titel",
                    "keywords keyword schlagwort subject",
                    "abstract",
                    "archive archiv")
            .map(names -> Plain.split(names, " "))
            .flatMap(names -> names.stream()
                    .map(name -> Map.entry(name, Field.byKey(names.get(0)).orElseThrow())))
            .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));

    private static final Pattern PART = Pattern.compile("(-?)(?:((?iu)" + String.join("|", FIELDS.keySet())
            + "):(?!innen))?(?:[\"„“”]([^\"„“”]+)[\"„“”]|([^\\s\"„“”]+))");
    private static final Set<String> OR = Set.of("OR", "ODER");
    private static final int MAX_PARTS = 24;
    private static final int MAX_LENGTH = 600;

    final String line;
    private final boolean cut;

    /** Each entry must be found, in one of its alternatives. */
    final List<List<Wanted>> required;

    final List<Wanted> excluded = new ArrayList<>();

    /** A stretch of text, and whether the search has found it. */
    public record Piece(String text, boolean hit) {}

    public SearchText(String typed) {
        line = Normalizer.normalize(Plain.abbreviate(Plain.line(typed), MAX_LENGTH), Normalizer.Form.NFC)
                .replaceAll("(?i)\\bdoi:? (?=10\\.|http)", "doi:");
        List<List<Wanted>> all = new ArrayList<>();
        boolean alternative = false;
        List<MatchResult> parts = PART.matcher(line).results().toList();
        cut = Plain.line(typed).length() > MAX_LENGTH
                || parts.size() > MAX_PARTS
                || parts.stream().anyMatch(part -> Token.of(part.group()).size() > Wanted.MOST_TOKENS);
        for (MatchResult part : parts.subList(0, Math.min(MAX_PARTS, parts.size()))) {
            Wanted wanted = Wanted.of(
                    requireNonNullElse(part.group(3), part.group(4)),
                    part.group(3) != null,
                    FIELDS.get(Plain.line(part.group(2)).toLowerCase(Locale.ROOT)));
            if (OR.contains(part.group()) && !all.isEmpty()) {
                alternative = true;
            } else if (!wanted.tokens().isEmpty()) {
                if (!part.group(1).isEmpty()) {
                    excluded.add(wanted);
                } else if (alternative) {
                    all.get(all.size() - 1).add(wanted);
                } else {
                    all.add(new ArrayList<>(List.of(wanted)));
                }
                alternative = false;
            }
        }
        List<List<Wanted>> telling = all.stream()
                .filter(any -> any.size() > 1 || !any.get(0).isStopWord())
                .toList();
        required = telling.isEmpty() ? all : telling;
    }

    /** Says so if only a part of what was typed is searched for. */
    public Optional<Message> cutNotice() {
        return cut
                ? Optional.of(Message.of("search.cut", MAX_PARTS, MAX_LENGTH, Wanted.MOST_TOKENS))
                : Optional.empty();
    }

    public boolean isEmpty() {
        return required.isEmpty() && excluded.isEmpty();
    }

    /** The same search, content with any one of its words. */
    String anyWord() {
        Stream<String> alternatives = required.stream().flatMap(List::stream).map(Wanted::asTyped);
        return Plain.line(alternatives.collect(joining(" OR "))
                + excluded.stream().map(wanted -> " -" + wanted.asTyped()).collect(joining()));
    }

    /** {@link Search#highlighter} also marks what only the index's words lead to. */
    public List<Piece> highlighted(String text) {
        return new Highlighter(new Queries(this, Lexicon.empty())).whole(text);
    }

    /** The beginning of a text, or the stretch around its first hit. */
    public List<Piece> snippet(String whole) {
        return new Highlighter(new Queries(this, Lexicon.empty())).snippet(whole);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SearchText that && line.equals(that.line);
    }

    @Override
    public int hashCode() {
        return line.hashCode();
    }
}
