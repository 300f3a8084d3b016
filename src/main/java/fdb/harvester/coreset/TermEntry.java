package fdb.harvester.coreset;

import static java.util.Objects.requireNonNullElse;

import fdb.harvester.text.InvalidInput;
import fdb.harvester.text.Plain;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;

/**
 * A term as a vocabulary lists it.
 *
 * @param synonyms other spellings that mean it
 * @param retired whether it is no longer matched or offered. Earlier revisions still show its labels
 */
public record TermEntry(Term term, List<String> synonyms, boolean retired) {
    /** Of a code, a label or a synonym, in characters. */
    public static final int LONGEST = 200;

    /**
     * An entry from what somebody has typed or listed. One label stands in for the other, and gives the code if there is none.
     *
     * @throws InvalidInput if there is no label, or a text is too long
     */
    public static TermEntry of(
            String code, String german, String english, Collection<String> synonyms, boolean retired) {
        String de = Plain.line(german);
        String en = Plain.line(english);
        String label = de.isEmpty() ? en : de;
        if (Spellings.key(label).isEmpty()) {
            throw new InvalidInput("vocabulary.noLabel");
        }
        Term term = new Term(
                requireNonNullElse(
                        Plain.lineOrNull(code),
                        Plain.abbreviate("own/" + Plain.folded(label).replace(' ', '-'), LONGEST)),
                label,
                en.isEmpty() ? de : en);
        List<String> others = synonyms.stream()
                .map(Plain::line)
                .filter(other -> !other.isEmpty() && !other.equals(term.german()) && !other.equals(term.english()))
                .distinct()
                .toList();
        Stream.concat(Stream.of(term.code(), de, en), others.stream())
                .filter(text -> text.length() > LONGEST)
                .findFirst()
                .ifPresent(text -> {
                    throw new InvalidInput("vocabulary.tooLong", Plain.abbreviate(text, 60), LONGEST);
                });
        return new TermEntry(term, others, retired);
    }

    public TermEntry retired(boolean now) {
        return new TermEntry(term, synonyms, now);
    }

    List<String> labels() {
        return List.of(term.german(), term.english());
    }
}
