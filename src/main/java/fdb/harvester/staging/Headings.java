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
 * word, and reading every row for each search is far slower than looking through these.
 */
final class Headings {
    private record Heading(long id, String text) {}

    private final List<Chunk> chunks = new ArrayList<>();

    Headings(Database database, State state) {
        Batches.after(
                        0,
                        after -> database.list(
                                """
                select id, concat_ws(chr(10), title, doi, oai_id) as heading from record
                where state = ? and id > ? order by state, id limit 2000""", row -> new Heading(row.number("id"), row.text("heading")), state, after),
                        Heading::id)
                .forEach(batch -> chunks.add(new Chunk(batch)));
    }

    /** The ids of the records that have this line somewhere, in any letter case. */
    BitSet containing(String line) {
        String wanted = searchable(line);
        BitSet found = new BitSet();
        chunks.forEach(chunk -> chunk.find(wanted, found));
        return found;
    }

    /** One character for each byte of UTF-8, so that a single dash does not double the size of a whole chunk. */
    private static String searchable(String text) {
        return new String(text.toLowerCase(Locale.ROOT).getBytes(UTF_8), ISO_8859_1);
    }

    /** Many headings as one text, which is smaller and quicker to search than each on its own. */
    private static final class Chunk {
        private final String text;
        private final long[] ids;
        private final int[] ends;

        Chunk(List<Heading> headings) {
            StringBuilder all = new StringBuilder();
            ids = headings.stream().mapToLong(Heading::id).toArray();
            ends = new int[ids.length];
            for (int i = 0; i < ends.length; i++) {
                ends[i] = all.append(searchable(headings.get(i).text()))
                        .append('\n')
                        .length();
            }
            text = all.toString();
        }

        void find(String wanted, BitSet found) {
            int index = 0;
            for (int at = text.indexOf(wanted); at >= 0 && at < text.length(); at = text.indexOf(wanted, ends[index])) {
                while (ends[index] <= at) {
                    index++;
                }
                found.set(Math.toIntExact(ids[index]));
            }
        }
    }
}
