package fdb.harvester.catalogue.prose;

import fdb.harvester.text.Diff;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** One element of a text. Two paragraphs are different tags, so tags are compared by identity. */
final class Tag {
    final String name;
    final String opening;

    Tag(String name, String opening) {
        this.name = name;
        this.opening = opening;
    }

    Tag(String name) {
        this(name, "<" + name + ">");
    }

    boolean isList() {
        return name.equals("ul") || name.equals("ol");
    }

    boolean isItem() {
        return name.equals("li");
    }

    boolean isBlock() {
        return isList() || isItem() || name.equals("p");
    }

    /** The index of the last one of that kind, or -1. */
    static int last(List<Tag> tags, Predicate<Tag> kind) {
        int index = tags.size() - 1;
        while (index >= 0 && !kind.test(tags.get(index))) {
            index--;
        }
        return index;
    }

    /** The outer tags that both have. */
    static List<Tag> shared(List<Tag> one, List<Tag> other) {
        return one.subList(0, Diff.middle(one, other).start());
    }

    static List<Tag> nested(List<Tag> outer, List<Tag> inner) {
        return inner.isEmpty()
                ? outer
                : Stream.concat(outer.stream(), inner.stream()).toList();
    }
}
