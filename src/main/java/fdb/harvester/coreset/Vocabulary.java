package fdb.harvester.coreset;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import fdb.harvester.metadata.Field;
import fdb.harvester.metadata.Value;
import fdb.harvester.text.Plain;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** The terms of one field, matched without regard to case, spacing and punctuation. */
public final class Vocabulary {

    private static final Set<Field> CONTROLLED = EnumSet.of(
            Field.RESOURCE_TYPE,
            Field.DATA_TYPE,
            Field.AVAILABILITY,
            Field.TIME_DIMENSION,
            Field.RESEARCH_DESIGN,
            Field.SAMPLING,
            Field.UNIT,
            Field.COLLECTION_MODE,
            Field.GEOGRAPHIC_COVERAGE);
    private static final Map<Field, Vocabulary> LOADED = new ConcurrentHashMap<>();
    private static final Pattern DOTTED_CODE = Pattern.compile("[A-Za-z/]++(?:\\.[A-Za-z/]++){1,5}");
    private static final Pattern TERM_ADDRESS =
            Pattern.compile("(?i)(?:info:eu-repo/semantics|https?://purl\\.org/coar/\\w+)/([\\w-]+)/?");
    private static final int LONGEST_TERM = 200;

    private final Map<String, Term> byCode = new LinkedHashMap<>();
    private final Map<String, Term> bySpelling = new HashMap<>();
    /** Most records write a term just as the vocabulary does, and need no folding. */
    private final Map<String, Term> byExactSpelling = new HashMap<>();

    private final boolean areas;

    private Vocabulary(Field field) {
        areas = field == Field.GEOGRAPHIC_COVERAGE;
        try (InputStream in =
                requireNonNull(Vocabulary.class.getResourceAsStream("/vocabularies/" + field.key() + ".txt"))) {
            new String(in.readAllBytes(), UTF_8)
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .map(line -> Plain.split(line, "|"))
                    .forEach(cells -> {
                        Term term = new Term(cells.get(0), cells.get(1), cells.get(2));
                        List<String> others = cells.size() > 3 ? Plain.split(cells.get(3), ";") : List.of();
                        add(term, byCode, bySpelling, others);
                        Stream.concat(Stream.of(term.german(), term.english()), others.stream())
                                .forEach(spelling ->
                                        byExactSpelling.put(spelling, requireNonNull(bySpelling.get(key(spelling)))));
                    });
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Loaded only when an area is not a German one, because the runtime's locale data is slow to start. */
    private static final class Countries {
        static final Map<String, Term> BY_CODE = new HashMap<>();
        static final Map<String, Term> BY_SPELLING = new HashMap<>();

        static {
            for (String code : Locale.getISOCountries()) {
                Locale country = new Locale.Builder().setRegion(code).build();
                add(
                        new Term(
                                "iso/" + code,
                                country.getDisplayCountry(Locale.GERMAN),
                                country.getDisplayCountry(Locale.ENGLISH)),
                        BY_CODE,
                        BY_SPELLING,
                        List.of(code));
            }
        }
    }

    private static void add(Term term, Map<String, Term> byCode, Map<String, Term> bySpelling, List<String> others) {
        byCode.put(term.code(), term);
        Stream.concat(Stream.of(term.german(), term.english()), others.stream())
                .forEach(spelling -> bySpelling.putIfAbsent(key(spelling), term));
    }

    public static Optional<Vocabulary> of(Field field) {
        return CONTROLLED.contains(field)
                ? Optional.of(LOADED.computeIfAbsent(field, Vocabulary::new))
                : Optional.empty();
    }

    /** A value's text for a reader: a term in that language, anything else as it is. */
    public static String label(Field field, Value value, String language) {
        String code = value.code();
        return code == null
                ? value.text()
                : of(field)
                        .flatMap(terms -> terms.byCode(code))
                        .map(term -> term.label(language))
                        .orElse(value.text());
    }

    public static boolean isPlace(String name) {
        return of(Field.GEOGRAPHIC_COVERAGE).orElseThrow().match(name).isPresent();
    }

    public Optional<Term> byCode(String code) {
        Term term = byCode.get(code);
        return Optional.ofNullable(term == null && areas ? Countries.BY_CODE.get(code) : term);
    }

    public List<Term> terms() {
        return List.copyOf(byCode.values());
    }

    /** "Parent: Child" is the child; a dotted code that is finer than the vocabulary is its parent. */
    Optional<Term> match(String text) {
        if (text.length() > LONGEST_TERM) {
            return Optional.empty();
        }
        if (byExactSpelling.containsKey(text)) {
            return Optional.of(byExactSpelling.get(text));
        }
        String key = key(text);
        Term term = bySpelling.get(key);
        if (areas) {
            // Two letters are a country's code only if nothing stands between them.
            return Optional.ofNullable(
                    term == null && (key.length() > 2 || text.length() == 2) ? Countries.BY_SPELLING.get(key) : term);
        }
        if (term != null) {
            return Optional.of(term);
        }
        Matcher address = TERM_ADDRESS.matcher(text);
        if (address.matches()) {
            return match(address.group(1));
        }
        if (DOTTED_CODE.matcher(text).matches()) {
            return match(text.substring(0, text.lastIndexOf('.')));
        }
        int colon = text.indexOf(':');
        return colon < 0 ? Optional.empty() : match(text.substring(colon + 1).strip());
    }

    Term nearest(String text) {
        String key = key(text.substring(text.lastIndexOf(':') + 1));
        Map.Entry<String, Term> best = Collections.min(
                bySpelling.entrySet(),
                Comparator.<Map.Entry<String, Term>>comparingDouble(known -> LevenshteinDistance.getDefaultInstance()
                                        .apply(key, known.getKey())
                                / (double) Math.max(key.length(), known.getKey().length()))
                        .thenComparing(Map.Entry::getKey));
        return best.getValue();
    }

    private static String key(String text) {
        return Plain.folded(text).replace(" ", "");
    }
}
