package fdb.harvester.variables;

import static java.util.stream.Collectors.joining;

import fdb.harvester.bytes.Spool;
import fdb.harvester.text.Refusal;
import fdb.harvester.variables.lists.ListContent;
import java.nio.ByteBuffer;
import java.util.List;

/** What one or more files say about a release's variables. */
public final class VariableList {
    public static final int MAX_FILE_BYTES = 256 * Spool.MEGABYTE;

    /** A file's name as the user knows it, and its bytes. */
    public record Upload(String name, ByteBuffer content) {}

    final ListContent content;

    public VariableList() {
        this(new ListContent());
    }

    VariableList(ListContent content) {
        this.content = content;
    }

    /** Tells the formats apart by their content. */
    public static VariableList read(List<Upload> files) {
        VariableList list = new VariableList();
        files.forEach(list.content::read);
        if (list.content.isEmpty()) {
            throw new Refusal(
                    "list.noVariables", files.stream().map(Upload::name).collect(joining(", ")));
        }
        return list;
    }
}
