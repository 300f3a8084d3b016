package fdb.harvester.staging;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import fdb.harvester.store.Batches;
import fdb.harvester.store.Database;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;

/**
 * The titles, DOIs and identifiers of one state's records, in memory. Neither database has an index for a part of a
 * word, and reading every row for each search takes a hundred times as long as looking through these.
 */
final class Headings {
    private static final int CHUNK = 2000;

    /** @param ends where each record's text ends */
    private record Chunk(String text, long[] ids, int[] ends) {}

    private record Heading(long id, String text) {}

    private final List<Chunk> chunks = new ArrayList<>();

    Headings(Database database, State state) {
        for (List<Heading> batch : Batches.after(
                0,
                after -> database.list(
                        "select id, concat_ws(chr(10), title, doi, oai_id) as heading from record where state = ? and id > ? order by state, id limit "
                                + CHUNK,
                        row -> new Heading(row.number("id"), row.text("heading")),
                        state,
                        after),
                Heading::id)) {
            StringBuilder text = new StringBuilder();
            int[] ends = new int[batch.size()];
            for (int i = 0; i < ends.length; i++) {
                ends[i] = text.append(searchable(batch.get(i).text()))
                        .append('\n')
                        .length();
            }
            chunks.add(new Chunk(
                    text.toString(), batch.stream().mapToLong(Heading::id).toArray(), ends));
        }
    }

    /** One character for each byte of UTF-8, so that a single dash does not double the size of a whole chunk. */
    private static String searchable(String text) {
        return new String(text.toLowerCase(Locale.ROOT).getBytes(UTF_8), ISO_8859_1);
    }

    /** The ids of the records that have this line somewhere, in any letter case. */
    BitSet containing(String line) {
        String wanted = searchable(line);
        BitSet found = new BitSet();
        for (Chunk chunk : chunks) {
            int index = 0;
            for (int at = chunk.text().indexOf(wanted);
                    at >= 0 && at < chunk.text().length();
                    at = chunk.text().indexOf(wanted, chunk.ends()[index])) {
                while (chunk.ends()[index] <= at) {
                    index++;
                }
                found.set(Math.toIntExact(chunk.ids()[index]));
            }
        }
        return found;
    }
}
