package fdb.harvester.coreset;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import fdb.harvester.metadata.Field;
import fdb.harvester.text.Plain;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The term lists that come with the product. */
final class BuiltInTerms {
    static final Set<Field> FIELDS = EnumSet.of(
            Field.RESOURCE_TYPE,
            Field.DATA_TYPE,
            Field.AVAILABILITY,
            Field.TIME_DIMENSION,
            Field.RESEARCH_DESIGN,
            Field.SAMPLING,
            Field.UNIT,
            Field.COLLECTION_MODE,
            Field.GEOGRAPHIC_COVERAGE);

    private BuiltInTerms() {}

    static List<TermEntry> of(Field field) {
        if (!FIELDS.contains(field)) {
            return List.of();
        }
        try (InputStream in =
                requireNonNull(BuiltInTerms.class.getResourceAsStream("/vocabularies/" + field.key() + ".txt"))) {
            return new String(in.readAllBytes(), UTF_8)
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .map(line -> Plain.split(line, "|"))
                    .map(cells -> new TermEntry(
                            new Term(cells.get(0), cells.get(1), cells.get(2)),
                            cells.size() > 3 ? Plain.split(cells.get(3), ";") : List.of(),
                            false))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Optional<Term> countryWithCode(String code) {
        return Optional.ofNullable(code.startsWith("iso/") ? Countries.BY_CODE.get(code) : null);
    }

    /** Two letters are a country's code only if nothing stands between them. */
    static Optional<Term> country(String text) {
        return Spellings.key(text).length() > 2 || text.length() == 2
                ? Countries.SPELLINGS.find(text)
                : Optional.empty();
    }

    /** Loaded only when an area is not a German one, because the runtime's locale data is slow to start. */
    private static final class Countries {
        static final Map<String, Term> BY_CODE = new HashMap<>();
        static final Spellings SPELLINGS = new Spellings();

        static {
            for (String code : Locale.getISOCountries()) {
                Locale country = new Locale.Builder().setRegion(code).build();
                Term term = new Term(
                        "iso/" + code,
                        country.getDisplayCountry(Locale.GERMAN),
                        country.getDisplayCountry(Locale.ENGLISH));
                BY_CODE.put(term.code(), term);
                List.of(term.german(), term.english(), code).forEach(spelling -> SPELLINGS.add(spelling, term));
            }
        }
    }
}
