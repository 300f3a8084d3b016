package fdb.harvester.catalogue.prose;

import fdb.harvester.text.Plain;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.parser.Parser;

/** Takes stored HTML apart into lines. It keeps every byte, which an HTML parser would not. */
final class LineReader {
    private static final Pattern TOKEN = Pattern.compile("(?s)<(/?)([a-z]++)(?: href=\"[^\"]*+\")?>|&#?\\w++;|.");

    private final List<Line> lines = new ArrayList<>();
    private final Map<Tag, Integer> itemsSoFar = new HashMap<>();
    private List<Tag> open = List.of();
    private List<Tag> inline = List.of();
    private List<Letter.Piece> unseen = new ArrayList<>();
    private boolean justOpened;
    private boolean newBlock = true;
    private int breaks;

    private LineReader() {}

    /** @param tail what stands unseen behind the last line */
    record Text(List<Line> lines, List<Letter.Piece> tail) {}

    static Text read(String html) {
        LineReader reader = new LineReader();
        for (Matcher token = TOKEN.matcher(html); token.find(); ) {
            String name = token.group(2);
            if (name == null) {
                reader.character(token.group());
            } else if (name.equals("br")) {
                reader.breaks++;
                reader.unseen(token.group());
            } else if (token.group(1).isEmpty()) {
                reader.open(new Tag(name, token.group()));
            } else {
                reader.close();
            }
        }
        return new Text(reader.lines, reader.unseen);
    }

    private void open(Tag tag) {
        int list = Tag.last(open, Tag::isList);
        if (tag.isItem() && list >= 0) {
            itemsSoFar.merge(open.get(list), 1, Integer::sum);
        }
        enter(Tag.nested(open, List.of(tag)), tag);
        justOpened = true;
    }

    private void close() {
        if (justOpened) {
            unseen("");
        }
        if (!open.isEmpty()) {
            enter(List.copyOf(open.subList(0, open.size() - 1)), open.get(open.size() - 1));
        }
    }

    private void enter(List<Tag> tags, Tag passed) {
        open = tags;
        inline = withoutBlocks(tags);
        newBlock |= passed.isBlock();
    }

    private static List<Tag> withoutBlocks(List<Tag> tags) {
        return tags.subList(Tag.last(tags, Tag::isBlock) + 1, tags.size());
    }

    private void unseen(String html) {
        unseen.add(new Letter.Piece(html, open));
        justOpened = false;
    }

    private void character(String html) {
        String shown = html.startsWith("&") ? Parser.unescapeEntities(html, false) : html;
        if (Plain.line(shown).isEmpty()) {
            unseen(html);
            return;
        }
        if (newBlock || breaks > 0) {
            beginLine();
        }
        int index = lines.size() - 1;
        List<Letter> letters = lines.get(index).letters();
        List<Letter.Piece> before = new ArrayList<>();
        boolean spaced = false;
        for (Letter.Piece piece : unseen) {
            if (spaced || piece.html().isEmpty()) {
                before.add(new Letter.Piece(piece.html(), withoutBlocks(piece.tags())));
            } else {
                letters.add(new Letter(" ", piece.html(), withoutBlocks(piece.tags()), List.copyOf(before), index));
                before.clear();
                spaced = true;
            }
        }
        letters.add(new Letter(shown, html, inline, List.copyOf(before), index));
        unseen.clear();
        justOpened = false;
    }

    private void beginLine() {
        List<Tag> blocks = open.subList(0, open.size() - inline.size());
        List<Tag> shared = lines.isEmpty()
                ? List.of()
                : Tag.shared(lines.get(lines.size() - 1).blocks(), blocks);
        int list = Tag.last(blocks, Tag::isList);
        boolean item = list >= 0 && Tag.last(blocks, Tag::isItem) >= Math.max(list, shared.size());
        String marker =
                !item ? "" : blocks.get(list).name.equals("ol") ? itemsSoFar.get(blocks.get(list)) + ". " : "- ";
        boolean gap = item ? Tag.last(shared, Tag::isList) < 0 : newBlock || breaks > 1;
        lines.add(new Line(blocks, marker, gap, unseen, new ArrayList<>()));
        unseen = new ArrayList<>();
        newBlock = false;
        breaks = 0;
    }
}
