package fdb.harvester.catalogue.prose;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Decides for each typed line which paragraph or list it stands in. A line that is where it was stays as it was stored. */
final class Layout {
    private static final Pattern MARKER = Pattern.compile("(?:[-•]|\\d{1,6}\\.) ");

    private final List<Line> stored;
    private final List<Line> lines = new ArrayList<>();
    private final Map<Tag, Integer> itemsSoFar = new HashMap<>();
    private final BitSet used = new BitSet();
    private List<Tag> previous = List.of();

    /** The index of the stored line that may follow with nothing changed between the two; -1 if none may. */
    private int next;

    /** Without a line that begins with "2. ", one that begins with "1. " is more likely a date than a list. */
    private final boolean hasSecondItem;

    Layout(List<Line> stored, List<String> typed) {
        hasSecondItem = typed.stream().anyMatch(line -> line.startsWith("2. "));
        this.stored = stored;
    }

    List<Line> lines() {
        return lines;
    }

    boolean endsAsStored() {
        return next == stored.size();
    }

    /** @param gap whether a blank line stands before it, or nothing */
    void add(List<Letter> letters, int indent, boolean gap) {
        String marker = markerOf(Letter.text(letters));
        int index = letters.stream()
                .skip(marker.length())
                .mapToInt(Letter::line)
                .filter(line -> line >= 0)
                .findFirst()
                .orElse(-1);
        Line origin = index < 0 || used.get(index) ? null : stored.get(index);
        Line line;
        if (origin != null
                && index == next
                && gap == origin.gap()
                && (lines.isEmpty() || indent == origin.indent())
                && marker.equals(markerOf(origin.text()))) {
            line = origin.with(letters.subList(origin.marker().length(), letters.size()));
        } else {
            List<Tag> item =
                    isMeantAsText(marker, origin, gap) ? List.of() : item(marker, indent / Line.INDENT, origin);
            line = item.isEmpty()
                    ? text(letters, indent, gap, origin)
                    : new Line(item, marker, gap, List.of(), letters.subList(marker.length(), letters.size()));
        }
        if (origin != null) {
            used.set(index);
        }
        if (!line.marker().isEmpty()) {
            itemsSoFar.merge(listOf(line.blocks()), 1, Integer::sum);
        }
        next = origin != null && line.blocks().equals(origin.blocks()) ? index + 1 : -1;
        previous = line.blocks();
        lines.add(line);
    }

    private static String markerOf(String text) {
        Matcher marker = MARKER.matcher(text);
        return marker.lookingAt() ? marker.group() : "";
    }

    private static Tag listOf(List<Tag> blocks) {
        return blocks.get(Tag.last(blocks, Tag::isList));
    }

    /** A record may have written its dashes and numbers as text. Those stay text, and so do the ones typed below them. */
    private boolean isMeantAsText(String marker, @Nullable Line origin, boolean gap) {
        Line model = origin != null || gap ? origin : lines.get(lines.size() - 1);
        return marker.isEmpty()
                || (model != null
                        && model.marker().isEmpty()
                        && !markerOf(model.text()).isEmpty());
    }

    /** The blocks for an item; empty if its number would not come out as typed, as that of "4. Klassen" would not. */
    private List<Tag> item(String marker, int level, @Nullable Line origin) {
        String kind = Character.isDigit(marker.charAt(0)) ? "ol" : "ul";
        boolean wasItem = origin != null && !origin.marker().isEmpty();
        List<Tag> blocks;
        if (origin != null
                && wasItem
                && origin.depth() == level + 1
                && listOf(origin.blocks()).name.equals(kind)
                && previous.contains(listOf(origin.blocks()))) {
            blocks = origin.blocks();
        } else {
            blocks = Tag.nested(listAt(level, kind), List.of(new Tag("li")));
        }
        boolean numberHolds = (hasSecondItem && marker.equals((itemsSoFar.getOrDefault(listOf(blocks), 0) + 1) + ". "))
                || (origin != null && marker.equals(origin.marker()));
        return kind.equals("ul") || numberHolds ? blocks : List.of();
    }

    /** The list that is open at that level, or a new one there. */
    private List<Tag> listAt(int level, String kind) {
        int[] lists = IntStream.range(0, previous.size())
                .filter(i -> previous.get(i).isList())
                .toArray();
        if (level < lists.length && previous.get(lists[level]).name.equals(kind)) {
            return previous.subList(0, lists[level] + 1);
        }
        return Tag.nested(
                level < lists.length ? previous.subList(0, lists[level]) : openItem(), List.of(new Tag(kind)));
    }

    private List<Tag> openItem() {
        return previous.subList(0, Tag.last(previous, Tag::isItem) + 1);
    }

    private Line text(List<Letter> letters, int indent, boolean gap, @Nullable Line origin) {
        boolean inList = !openItem().isEmpty();
        if (!gap && (!inList || indent > 0)) {
            return new Line(previous, "", false, List.of(new Letter.Piece("<br>", previous)), letters);
        }
        List<Tag> blocks = origin != null
                        && origin.gap()
                        && origin.depth() == 0
                        && !origin.blocks().equals(previous)
                        && indent == 0
                ? origin.blocks()
                : Tag.nested(indent > 0 ? openItem() : List.of(), List.of(new Tag("p")));
        return new Line(blocks, "", true, List.of(), letters);
    }
}
