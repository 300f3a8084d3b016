package fdb.harvester.catalogue.prose;

import static java.util.stream.Collectors.joining;

import fdb.harvester.text.Plain;
import java.util.List;

/**
 * One character as the curator sees it.
 *
 * @param html as it is stored
 * @param tags the emphasis and links around it, the outermost first
 * @param before what stands unseen before it, such as a second space
 * @param line the index of the stored line that it comes from; {@link #TYPED} if there is none
 */
record Letter(String shown, String html, List<Tag> tags, List<Piece> before, int line) {
    static final int TYPED = -1;

    /** Stored markup that shows no character of its own: a line break, a spare space or an empty element. */
    record Piece(String html, List<Tag> tags) {}

    static List<Letter> of(String text, int line) {
        return text.codePoints()
                .mapToObj(Character::toString)
                .map(shown -> new Letter(
                        shown, shown.equals("\"") ? shown : Plain.escaped(shown), List.of(), List.of(), line))
                .toList();
    }

    static String text(List<Letter> letters) {
        return letters.stream().map(Letter::shown).collect(joining());
    }

    Letter within(List<Tag> others) {
        return new Letter(shown, html, others, before, line);
    }

    boolean isOfWord() {
        return Character.isLetterOrDigit(shown.codePointAt(0));
    }
}
