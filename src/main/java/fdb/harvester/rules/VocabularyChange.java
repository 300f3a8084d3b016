package fdb.harvester.rules;

import static java.util.stream.Collectors.toSet;

import fdb.harvester.coreset.Term;
import fdb.harvester.coreset.TermEntry;
import fdb.harvester.coreset.TermMapping;
import fdb.harvester.coreset.Vocabularies;
import fdb.harvester.coreset.Vocabulary;
import fdb.harvester.metadata.Field;
import fdb.harvester.metadata.Value;
import fdb.harvester.rules.files.TermLimits;
import fdb.harvester.text.InvalidInput;
import fdb.harvester.text.Message;
import fdb.harvester.text.Plain;
import fdb.harvester.text.Refusal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * Something that an admin wants done to one field's vocabulary. It is checked when it is applied, so it can be shown first and saved later.
 *
 * @param deed says it in a sentence, for the preview and the log
 * @param step throws a {@link Refusal} if it cannot be done to the vocabulary that it is given
 */
public record VocabularyChange(Field field, Message deed, UnaryOperator<Vocabulary> step) {

    /** @param term a label or a code */
    public static VocabularyChange map(Field field, String text, String term) {
        String wording = Plain.line(text);
        if (TermMapping.keyOf(wording).isEmpty()) {
            throw new InvalidInput("vocabulary.noText");
        }
        if (wording.length() > TermEntry.LONGEST) {
            throw new InvalidInput("vocabulary.tooLong", Plain.abbreviate(wording, 60), TermEntry.LONGEST);
        }
        if (Vocabularies.isCoded(field) && wording.contains(";")) {
            throw new InvalidInput("vocabulary.severalTexts", wording);
        }
        return new VocabularyChange(
                field,
                Message.of("deed.mapped", field.label(), wording, term),
                before -> new Vocabulary(
                        field,
                        before.own(),
                        Stream.concat(
                                        without(before, wording).stream(),
                                        Stream.of(new TermMapping(
                                                wording, named(before, term).code())))
                                .toList()));
    }

    private static Term named(Vocabulary vocabulary, String typed) {
        String name = Plain.line(typed);
        return vocabulary
                .named(name)
                .orElseThrow(() -> vocabulary
                        .nearest(name)
                        .map(near -> new InvalidInput(
                                "vocabulary.noSuchTermBut",
                                name,
                                vocabulary.field().label(),
                                near.german()))
                        .orElse(new InvalidInput(
                                "vocabulary.noSuchTerm",
                                name,
                                vocabulary.field().label())));
    }

    public static VocabularyChange unmap(Field field, String text) {
        return new VocabularyChange(field, Message.of("deed.unmapped", field.label(), text), before -> {
            List<TermMapping> left = without(before, text);
            if (left.size() == before.mappings().size()) {
                throw new Refusal("vocabulary.notMapped", text, field.label());
            }
            return new Vocabulary(field, before.own(), left);
        });
    }

    private static List<TermMapping> without(Vocabulary vocabulary, String text) {
        String key = TermMapping.keyOf(text);
        return vocabulary.mappings().stream()
                .filter(mapping -> !mapping.key().equals(key))
                .toList();
    }

    /** Adds a term, or changes the one with that code. */
    public static VocabularyChange put(Field field, TermEntry entry) {
        return new VocabularyChange(
                field,
                Message.of("deed.term", field.label(), entry.term().german()),
                before -> with(before, List.of(entry)));
    }

    /** Adds a term that has no code of its own yet. */
    public static VocabularyChange add(Field field, TermEntry entry) {
        VocabularyChange put = put(field, entry);
        return new VocabularyChange(field, put.deed(), before -> {
            before.match(entry.term().german())
                    .filter(known -> !known.equals(entry.term()))
                    .ifPresent(known -> {
                        throw new InvalidInput("vocabulary.exists", entry.term().german(), known.german());
                    });
            return put.step().apply(before);
        });
    }

    /** @param retired false to use the term again */
    public static VocabularyChange retire(Field field, String term, boolean retired) {
        return new VocabularyChange(
                field,
                Message.of(retired ? "deed.retired" : "deed.revived", field.label(), term),
                before -> with(
                        before,
                        List.of(before.entry(term)
                                .or(() -> before.entry(named(before, term).code()))
                                .orElseThrow()
                                .retired(retired))));
    }

    /** @param alone whether to retire all terms that the file does not have */
    public static VocabularyChange load(Field field, TermFile file, boolean alone) {
        return new VocabularyChange(
                field,
                Message.of(
                        alone ? "deed.termsReplaced" : "deed.termsLoaded",
                        field.label(),
                        file.entries().size(),
                        file.name()),
                before -> {
                    List<TermEntry> listed = new ArrayList<>(file.against(before));
                    Set<String> codes =
                            listed.stream().map(entry -> entry.term().code()).collect(toSet());
                    before.entries().stream()
                            .filter(entry -> !codes.contains(entry.term().code()))
                            .filter(entry ->
                                    file.deprecated().contains(entry.term().code())
                                            || (alone && !entry.term().code().equals(Value.EMBARGOED)))
                            .forEach(entry -> listed.add(entry.retired(true)));
                    return with(before, listed);
                });
    }

    /** The same change, told with the term's label where it was named by its code. */
    public VocabularyChange withLabels(Vocabulary vocabulary) {
        Stream<Message> words = deed.arguments().stream()
                .map(word -> vocabulary
                        .byCode(word.english())
                        .filter(term -> word.english().contains("/"))
                        .map(term -> Message.verbatim(term.german()))
                        .orElse(word));
        return new VocabularyChange(field, Message.of(deed.key(), words.toArray()), step);
    }

    private static Vocabulary with(Vocabulary before, List<TermEntry> entries) {
        Map<String, TermEntry> own = new LinkedHashMap<>();
        before.own().forEach(entry -> own.put(entry.term().code(), entry));
        for (TermEntry entry : entries) {
            if (entry.retired() && entry.term().code().equals(Value.EMBARGOED)) {
                throw new InvalidInput("vocabulary.needed", entry.term().german());
            }
            own.put(entry.term().code(), entry);
        }
        TermLimits.require(
                own.size(),
                own.values().stream()
                        .mapToLong(entry -> 2 + entry.synonyms().size())
                        .sum());
        return new Vocabulary(before.field(), List.copyOf(own.values()), before.mappings());
    }
}
