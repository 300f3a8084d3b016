package fdb.harvester.catalogue.prose;

import static java.util.stream.Collectors.joining;

import fdb.harvester.text.Plain;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Stored rich text for editing. The curator sees plain text, in which a blank line parts paragraphs and "- " or "1. " begins an
 * item. No other character has a meaning. Emphasis and links are not shown in it; they stay on their words.
 */
public final class Prose {
    private static final Pattern BLOCK = Pattern.compile("<(?:p|ul|ol|li)>");

    /** A single paragraph is stored without tags of its own. It has them here, since it may get a second. */
    private final boolean bare;

    private final LineReader.Text stored;

    /** @param html as {@code RichText} leaves it; may be empty */
    public Prose(String html) {
        bare = !BLOCK.matcher(html).find();
        stored = LineReader.read(bare && !html.isEmpty() ? "<p>" + html + "</p>" : html);
    }

    public String text() {
        return stored.lines().stream()
                .map(line -> (line.gap() ? "\n\n" : "\n") + " ".repeat(line.indent()) + line.text())
                .collect(joining())
                .strip();
    }

    /** The HTML for a changed {@link #text}. What the change has not touched stays the same to the byte. */
    public String retyped(String typed) {
        List<String> all = typed.lines().toList();
        int[] filled = IntStream.range(0, all.size())
                .filter(i -> !Plain.line(all.get(i)).isEmpty())
                .toArray();
        List<String> lines =
                IntStream.of(filled).mapToObj(i -> Plain.line(all.get(i))).toList();
        List<List<Letter>> letters = Alignment.of(stored.lines(), lines);
        Layout layout = new Layout(stored.lines(), lines);
        for (int i = 0; i < filled.length; i++) {
            String line = all.get(filled[i]).replace("\t", " ".repeat(Line.INDENT));
            layout.add(
                    letters.get(i),
                    line.length() - line.stripLeading().length(),
                    i == 0 || filled[i] > filled[i - 1] + 1);
        }
        return html(layout.lines(), layout.endsAsStored() ? stored.tail() : List.of());
    }

    /**
     * The HTML with some words of one line in another style; empty if the text does not have them.
     *
     * @param skipped how many places with these words come before the one that is meant
     * @param name of the element to put around them; empty to take all emphasis and links away
     * @param address for a link
     */
    public Optional<String> styled(String words, int skipped, String name, String address) {
        List<String> wanted =
                Letter.of(words, Letter.TYPED).stream().map(Letter::shown).toList();
        Tag tag = name.equals("a") ? new Tag(name, "<a href=\"" + Plain.escaped(address) + "\">") : new Tag(name);
        List<Line> lines = new ArrayList<>(stored.lines());
        int toSkip = skipped;
        for (int i = 0; i < lines.size() && !wanted.isEmpty(); i++) {
            List<Letter> letters = new ArrayList<>(lines.get(i).letters());
            List<String> shown = letters.stream().map(Letter::shown).toList();
            for (int at = 0; at + wanted.size() <= shown.size(); at++) {
                if (shown.subList(at, at + wanted.size()).equals(wanted) && toSkip-- == 0) {
                    style(letters.subList(at, at + wanted.size()), tag);
                    lines.set(i, lines.get(i).with(letters));
                    return Optional.of(html(lines, stored.tail()));
                }
            }
        }
        return Optional.empty();
    }

    private static void style(List<Letter> letters, Tag tag) {
        letters.replaceAll(letter -> letter.within(letter.tags().stream()
                .filter(other -> !tag.name.isEmpty() && !other.name.equals(tag.name))
                .toList()));
        if (!tag.name.isEmpty()) {
            List<Tag> outer =
                    letters.stream().map(Letter::tags).reduce(Tag::shared).orElseThrow();
            List<Tag> around = Tag.nested(outer, List.of(tag));
            letters.replaceAll(letter -> letter.within(Tag.nested(
                    around, letter.tags().subList(outer.size(), letter.tags().size()))));
        }
    }

    private String html(List<Line> lines, List<Letter.Piece> tail) {
        Writer writer = new Writer();
        for (Line line : lines) {
            line.lead().forEach(piece -> writer.write(piece.html(), piece.tags()));
            for (Letter letter : line.letters()) {
                letter.before().forEach(piece -> writer.write(piece.html(), Tag.nested(line.blocks(), piece.tags())));
                writer.write(letter.html(), Tag.nested(line.blocks(), letter.tags()));
            }
        }
        tail.forEach(piece -> writer.write(piece.html(), piece.tags()));
        writer.write("", List.of());
        String html = writer.html.toString();
        boolean single = html.startsWith("<p>") && !BLOCK.matcher(html).find(1);
        return bare && single ? html.substring("<p>".length(), html.length() - "</p>".length()) : html;
    }

    /** Opens and closes tags as the pieces need them, so the result is always well-formed. */
    private static final class Writer {
        private final StringBuilder html = new StringBuilder();
        private List<Tag> open = List.of();

        void write(String piece, List<Tag> tags) {
            int shared = Tag.shared(open, tags).size();
            for (int i = open.size() - 1; i >= shared; i--) {
                html.append("</").append(open.get(i).name).append('>');
            }
            tags.subList(shared, tags.size()).forEach(tag -> html.append(tag.opening));
            html.append(piece);
            open = tags;
        }
    }
}
