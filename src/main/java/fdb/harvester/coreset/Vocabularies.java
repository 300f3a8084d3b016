package fdb.harvester.coreset;

import fdb.harvester.metadata.Description;
import fdb.harvester.metadata.Field;
import fdb.harvester.metadata.Formats;
import fdb.harvester.metadata.Value;
import fdb.harvester.text.InvalidInput;
import fdb.harvester.text.Message;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The vocabulary of each field, as the network has them at one moment. It is immutable. */
public final class Vocabularies {
    public static final Vocabularies BUILT_IN = new Vocabularies(Map.of());

    /** The fields that can have terms. Keywords and archives have none until the network adds some. */
    public static final List<Field> FIELDS = Field.ALL.stream()
            .filter(field -> BuiltInTerms.FIELDS.contains(field) || field == Field.KEYWORDS || field == Field.ARCHIVE)
            .toList();

    private final Map<Field, Vocabulary> changed;

    private Vocabularies(Map<Field, Vocabulary> changed) {
        this.changed = changed;
    }

    /** @throws InvalidInput if no field with terms has that key */
    public static Field field(String key) {
        return Field.byKey(key)
                .filter(FIELDS::contains)
                .orElseThrow(() -> new InvalidInput(
                        "vocabulary.noField", key, Field.join(FIELDS).replace(",", ", ")));
    }

    /** Whether the field's values carry their term's code. A keyword keeps the centre's wording, and an archive gets its term's. */
    public static boolean isCoded(Field field) {
        return BuiltInTerms.FIELDS.contains(field);
    }

    /** Whether a change of some vocabulary can change what is stored in the field. */
    public static boolean canChange(Field field) {
        return field == Field.ARCHIVE
                || BuiltInTerms.FIELDS.stream()
                        .anyMatch(coded -> Terms.homesOf(coded).contains(field));
    }

    public Vocabularies with(Vocabulary vocabulary) {
        Map<Field, Vocabulary> next = new HashMap<>(changed);
        next.put(vocabulary.field(), vocabulary);
        return new Vocabularies(next);
    }

    /** Empty for a field without terms. */
    public Vocabulary of(Field field) {
        Vocabulary own = changed.get(field);
        return own != null ? own : Vocabulary.builtIn(field);
    }

    /** Whether the network has added, retired or mapped anything in that field. */
    public boolean isChanged(Field field) {
        return changed.containsKey(field);
    }

    /** A value's text for a reader: a term in that language, anything else as it is. */
    public String label(Field field, Value value, String language) {
        String code = value.code();
        return code == null || !isCoded(field)
                ? value.text()
                : of(field).byCode(code).map(term -> term.label(language)).orElse(value.text());
    }

    /** The term that a keyword or an archive's name stands for. */
    public Optional<Term> concept(Field field, String text) {
        return isChanged(field) ? of(field).match(text) : Optional.empty();
    }

    /** Puts terms in the place of the texts that mean them. A value that has its term already stays. */
    public List<Value> map(Field field, List<Value> values) {
        if (field == Field.ARCHIVE) {
            return values.stream()
                    .map(name -> concept(field, name.text())
                            .map(term -> new Value(
                                    term.label("en".equals(name.language()) ? "en" : "de"),
                                    name.language(),
                                    name.code(),
                                    name.details()))
                            .orElse(name))
                    .toList();
        }
        return isCoded(field) ? Terms.map(of(field), values) : values;
    }

    public Description map(Description read) {
        Description mapped = read;
        for (Field field : FIELDS) {
            if (read.has(field) && (isCoded(field) || isChanged(field))) {
                mapped = mapped.with(field, map(field, read.get(field)));
            }
        }
        return mapped;
    }

    /** The texts in a field that match no term, without prose. */
    public List<String> unknown(Field field, Description description) {
        return description.get(field).stream()
                .flatMap(value -> !isCoded(field)
                        ? Stream.of(value.text())
                        : value.code() == null ? Terms.termLikeParts(field, value).stream() : Stream.empty())
                .filter(text -> text.length() <= TermEntry.LONGEST
                        && !Spellings.key(text).isEmpty()
                        && of(field).match(text).isEmpty())
                .distinct()
                .toList();
    }

    /** Names each of the defaults that is no term of its field. */
    public List<Message> warningsAbout(List<FieldText> defaults) {
        return Terms.warnings(new Defaults(defaults, this).fill(Description.EMPTY), this);
    }

    /** A centre's words, and the network's term that stands in their place. */
    public record Wording(Field field, String text, Term term) {}

    /** @param xml of a record that can be read */
    public List<Wording> mappedIn(String xml) {
        if (changed.isEmpty()) {
            return List.of();
        }
        Description said = Formats.read(xml, "").description();
        return FIELDS.stream()
                .filter(field -> isChanged(field) && field != Field.KEYWORDS)
                .flatMap(field -> Terms.homesOf(field).stream()
                        .flatMap(home -> said.get(home).stream().flatMap(value -> Terms.candidates(field, home, value)))
                        .distinct()
                        .flatMap(text -> of(field)
                                .match(text)
                                .filter(term -> !term.german().equals(text)
                                        && !BUILT_IN.of(field).match(text).equals(Optional.of(term)))
                                .map(term -> new Wording(field, text, term))
                                .stream()))
                .toList();
    }

    /**
     * Tells the descriptions, made with these vocabularies, that may read, show or be counted differently with the other one. It may
     * name a few more than do, and saves reading all the others' XML.
     */
    public Predicate<Description> affectedBy(Vocabulary other) {
        Field field = other.field();
        Vocabulary before = of(field);
        Set<String> codes = before.termsChangedIn(other);
        Predicate<String> differs = text -> {
            Optional<Term> term = before.match(text);
            return !term.equals(other.match(text))
                    || term.filter(known -> codes.contains(known.code())).isPresent();
        };
        return description -> Terms.homesOf(field).stream()
                .anyMatch(home -> description.get(home).stream()
                        .anyMatch(value -> (value.code() != null && isCoded(home))
                                ? (home == field && codes.contains(value.code()))
                                : Terms.candidates(field, home, value).anyMatch(differs)));
    }
}
