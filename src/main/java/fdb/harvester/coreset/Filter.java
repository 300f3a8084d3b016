package fdb.harvester.coreset;

import fdb.harvester.metadata.Description;
import fdb.harvester.metadata.Doi;
import fdb.harvester.metadata.Field;
import fdb.harvester.metadata.Value;
import fdb.harvester.text.InvalidInput;
import fdb.harvester.text.Plain;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tells whether a description matches any of some texts. */
final class Filter {
    private static final Pattern RESOLVER = Pattern.compile("(?i)^(?:https?://(?:dx\\.|www\\.)?doi\\.org/|doi:\\s*)");

    private final Set<String> dois = new HashSet<>();
    private final List<String> doiBeginnings = new ArrayList<>();
    private final Map<Field, List<Words>> searched = new EnumMap<>(Field.class);
    private final Vocabularies vocabularies;

    /** @param code of the term that the text means; null if it means none */
    private record Words(
            String phrase, List<String> each, @Nullable String code) {
        /** The phrase may stand inside a longer word, but "Welle 1" is not in "Welle 10". */
        boolean areIn(String folded) {
            for (int at = folded.indexOf(phrase); at >= 0; at = folded.indexOf(phrase, at + 1)) {
                if (!splitsNumber(folded, at) && !splitsNumber(folded, at + phrase.length())) {
                    return true;
                }
            }
            return each.size() > 1 && each.stream().allMatch(word -> (" " + folded + " ").contains(" " + word + " "));
        }

        private static boolean splitsNumber(String text, int at) {
            return at > 0
                    && at < text.length()
                    && Character.isDigit(text.charAt(at - 1))
                    && Character.isDigit(text.charAt(at));
        }
    }

    Filter(List<FieldText> texts, Vocabularies vocabularies) {
        this.vocabularies = vocabularies;
        for (FieldText text : texts) {
            String wanted = wanted(text);
            Field field = text.field();
            if (field != Field.DOI) {
                Optional<Term> term =
                        Vocabularies.isCoded(field) ? vocabularies.of(field).match(text.text()) : Optional.empty();
                List<Words> all = searched.computeIfAbsent(field, absent -> new ArrayList<>());
                all.add(new Words(
                        wanted, Plain.split(wanted, " "), term.map(Term::code).orElse(null)));
                if (field == Field.ARCHIVE) {
                    // The records' own spelling has given way to the term's.
                    vocabularies.concept(field, text.text()).stream()
                            .flatMap(name -> Stream.of(name.german(), name.english()))
                            .forEach(name -> all.add(new Words(Plain.folded(name), List.of(), null)));
                }
            } else if (text.text().endsWith("*")) {
                doiBeginnings.add(wanted);
            } else {
                dois.add(wanted);
            }
        }
    }

    /**
     * The text as it is compared.
     *
     * @throws InvalidInput if it could match nothing
     */
    static String wanted(FieldText given) {
        String text = given.text();
        if (given.field() != Field.DOI) {
            return Optional.of(Plain.folded(text))
                    .filter(words -> !words.isEmpty())
                    .orElseThrow(() -> new InvalidInput("rules.noWords", text));
        }
        Optional<String> doi = text.endsWith("*")
                ? Optional.of(RESOLVER.matcher(text.substring(0, text.length() - 1))
                                .replaceFirst(""))
                        .filter(beginning -> beginning.startsWith("10."))
                : Doi.parse(text);
        return Doi.key(doi.orElseThrow(() -> new InvalidInput("rules.badDoi", text)));
    }

    boolean matches(Description description) {
        String doi = Doi.key(Plain.line(description.doi()));
        return dois.contains(doi)
                || doiBeginnings.stream().anyMatch(doi::startsWith)
                || searched.entrySet().stream()
                        .anyMatch(entry -> description.get(entry.getKey()).stream()
                                .anyMatch(value -> matches(entry.getKey(), value, entry.getValue())));
    }

    private boolean matches(Field field, Value value, List<Words> wanted) {
        String code = value.code();
        // The code of a licence, a person or an identifier says something too. That of a term does not.
        String further = Vocabularies.isCoded(field) && code != null
                ? vocabularies.label(field, value, "en")
                : field == Field.RIGHTS || field.kind() == Field.Kind.NAME || field.kind() == Field.Kind.TYPED
                        ? code
                        : null;
        List<String> texts = Stream.of(field.plain(value), further)
                .filter(Objects::nonNull)
                .map(Plain::folded)
                .toList();
        return wanted.stream()
                .anyMatch(words -> (code != null && code.equals(words.code()))
                        || texts.stream().anyMatch(words::areIn));
    }
}
