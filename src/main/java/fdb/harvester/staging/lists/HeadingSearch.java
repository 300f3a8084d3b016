package fdb.harvester.staging.lists;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import fdb.harvester.staging.ledger.RecordTables;
import fdb.harvester.text.Plain;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * The titles, DOIs and identifiers of one state's records, in memory. Neither database has an index for a part of a
 * word, and reading every row for each search is far slower than looking through these.
 */
public final class HeadingSearch {

    private static final int MOST_WORDS = 12;

    private final List<Chunk> chunks = new ArrayList<>();

    public HeadingSearch(Iterable<List<RecordTables.Summary>> records) {
        records.forEach(batch -> chunks.add(new Chunk(batch)));
    }

    /** The ids of the records that have each word of the line somewhere, in any letter case. */
    public BitSet containing(String line) {
        BitSet all = null;
        for (String word : Plain.split(line, " ").stream().limit(MOST_WORDS).toList()) {
            BitSet found = new BitSet();
            chunks.forEach(chunk -> chunk.find(searchable(word), found));
            if (all != null) {
                found.and(all);
            }
            all = found;
        }
        return all == null ? new BitSet() : all;
    }

    private static String headingOf(RecordTables.Summary record) {
        return Stream.of(record.title(), record.doi(), record.oaiId())
                .filter(Objects::nonNull)
                .collect(joining("\n"));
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

        Chunk(List<RecordTables.Summary> records) {
            StringBuilder all = new StringBuilder();
            ids = records.stream().mapToLong(RecordTables.Summary::id).toArray();
            ends = new int[ids.length];
            for (int i = 0; i < ends.length; i++) {
                ends[i] = all.append(searchable(headingOf(records.get(i))))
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
