package fdb.harvester.coreset;

import fdb.harvester.metadata.AccessLevel;
import fdb.harvester.metadata.Field;
import fdb.harvester.metadata.Value;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The terms of one field: the built-in ones, with what the network has added, retired and mapped. A text is matched by a
 * mapping first, then by the network's labels, its synonyms, and the built-in spellings. It is immutable.
 */
public final class Vocabulary {
    private static final Map<Field, Vocabulary> BUILT_IN = new ConcurrentHashMap<>();
    private static final Pattern DOTTED_CODE = Pattern.compile("[A-Za-z/]++(?:\\.[A-Za-z/]++){1,5}");
    private static final Pattern TERM_ADDRESS =
            Pattern.compile("(?i)(?:info:eu-repo/semantics|https?://purl\\.org/coar/\\w+)/([\\w-]+)/?");

    private final Field field;
    private final List<TermEntry> own;
    private final List<TermMapping> mappings;
    private final Map<String, TermEntry> byCode = new LinkedHashMap<>();
    private final Spellings spellings = new Spellings();

    /** @param own an entry with the code of a built-in term takes its place */
    public Vocabulary(Field field, List<TermEntry> own, List<TermMapping> mappings) {
        this.field = field;
        this.own = List.copyOf(own);
        this.mappings = List.copyOf(mappings);
        List<TermEntry> builtIn = BuiltInTerms.of(field);
        Stream.concat(builtIn.stream(), own.stream())
                .forEach(entry -> byCode.put(entry.term().code(), entry));
        mappings.forEach(mapping -> inUse(mapping.code()).ifPresent(term -> spellings.add(mapping.text(), term)));
        List<TermEntry> live = own.stream().filter(entry -> !entry.retired()).toList();
        spellings.addAll(live, TermEntry::labels);
        spellings.addAll(live, TermEntry::synonyms);
        for (TermEntry entry : builtIn) {
            inUse(entry.term().code())
                    .ifPresent(term -> Stream.concat(entry.labels().stream(), entry.synonyms().stream())
                            .forEach(spelling -> spellings.add(spelling, term)));
        }
    }

    /** The built-in vocabulary, for the fields that have one. {@link Vocabularies} has the network's own. */
    public static Optional<Vocabulary> of(Field field) {
        return BuiltInTerms.FIELDS.contains(field) ? Optional.of(builtIn(field)) : Optional.empty();
    }

    static Vocabulary builtIn(Field field) {
        return BUILT_IN.computeIfAbsent(field, absent -> new Vocabulary(field, List.of(), List.of()));
    }

    /**
     * A value's text for a reader: a built-in term in that language, anything else as it is.
     *
     * @deprecated {@link Vocabularies#label} knows the network's own terms too
     */
    @Deprecated
    public static String label(Field field, Value value, String language) {
        return Vocabularies.BUILT_IN.label(field, value, language);
    }

    public static boolean isPlace(String name) {
        return builtIn(Field.GEOGRAPHIC_COVERAGE).match(name).isPresent();
    }

    public Field field() {
        return field;
    }

    /** A retired term too. */
    public Optional<Term> byCode(String code) {
        return entry(code).map(TermEntry::term);
    }

    public Optional<TermEntry> entry(String code) {
        return Optional.ofNullable(byCode.get(code))
                .or(() -> field == Field.GEOGRAPHIC_COVERAGE
                        ? BuiltInTerms.countryWithCode(code).map(term -> new TermEntry(term, List.of(), false))
                        : Optional.empty());
    }

    private Optional<Term> inUse(String code) {
        return entry(code).filter(entry -> !entry.retired()).map(TermEntry::term);
    }

    /** Those that are not retired. The countries of the world are matched, but not listed. */
    public List<Term> terms() {
        return byCode.values().stream()
                .filter(entry -> !entry.retired())
                .map(TermEntry::term)
                .toList();
    }

    /** The built-in ones first, and retired ones too. */
    public List<TermEntry> entries() {
        return List.copyOf(byCode.values());
    }

    /** The entries that the network has added or changed. */
    public List<TermEntry> own() {
        return own;
    }

    public List<TermMapping> mappings() {
        return mappings;
    }

    /** How many spellings several terms share. They match none of them until they are mapped. */
    public long ambiguousSpellings() {
        return spellings.ambiguous();
    }

    /** The term that a person has named by its code or by a spelling. */
    public Optional<Term> named(String codeOrLabel) {
        return inUse(codeOrLabel).or(() -> match(codeOrLabel));
    }

    /** "Parent: Child" is the child; a dotted code that is finer than the vocabulary is its parent. Neither holds for names, keywords and places. */
    public Optional<Term> match(String text) {
        if (text.length() > TermEntry.LONGEST) {
            return Optional.empty();
        }
        Optional<Term> term = spellings.find(text);
        if (term.isPresent() || !BuiltInTerms.FIELDS.contains(field)) {
            return term;
        }
        if (field == Field.GEOGRAPHIC_COVERAGE) {
            return BuiltInTerms.country(text).flatMap(country -> inUse(country.code()));
        }
        Optional<AccessLevel> level = field == Field.AVAILABILITY ? AccessLevel.ofAddress(text) : Optional.empty();
        if (level.isPresent()) {
            return inUse(level.get().code());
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

    /** The term that is most like an unknown text; empty if none is much like it. It is a suggestion, and never a match. */
    public Optional<Term> nearest(String text) {
        return spellings.nearest(text.substring(text.lastIndexOf(':') + 1));
    }

    /** The codes of the terms that lose or change a spelling or a label in the other vocabulary. */
    Set<String> termsChangedIn(Vocabulary other) {
        Set<String> codes = new HashSet<>();
        Stream.concat(spellings.all(), other.spellings.all())
                .forEach(spelling -> match(spelling)
                        .filter(term -> !other.match(spelling).equals(Optional.of(term)))
                        .ifPresent(term -> codes.add(term.code())));
        other.own.stream()
                .filter(entry -> !entry(entry.term().code()).equals(Optional.of(entry)))
                .forEach(entry -> codes.add(entry.term().code()));
        return codes;
    }
}
