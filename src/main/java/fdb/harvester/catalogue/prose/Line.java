package fdb.harvester.catalogue.prose;

import java.util.List;

/**
 * One line of a text: a paragraph, an item of a list, or what follows a line break.
 *
 * @param blocks the paragraph, lists and items around it, the outermost first
 * @param marker "- " or a number with its dot if the line begins an item, else empty
 * @param gap whether a blank line is shown before it; true for the first
 * @param lead what stands unseen between the line before and this one
 */
record Line(List<Tag> blocks, String marker, boolean gap, List<Letter.Piece> lead, List<Letter> letters) {
    static final int INDENT = 2;

    /** In how many lists it stands. */
    int depth() {
        return (int) blocks.stream().filter(Tag::isList).count();
    }

    /** The spaces before it. An item's marker stands one step further left than the lines that continue the item. */
    int indent() {
        return INDENT * Math.max(0, marker.isEmpty() ? depth() : depth() - 1);
    }

    String text() {
        return marker + Letter.text(letters);
    }

    Line with(List<Letter> others) {
        return new Line(blocks, marker, gap, lead, others);
    }
}
