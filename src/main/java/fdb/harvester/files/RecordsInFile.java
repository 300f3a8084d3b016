package fdb.harvester.files;

import fdb.harvester.bytes.Decoded;
import fdb.harvester.bytes.Spool;
import fdb.harvester.coreset.CheckResult;
import fdb.harvester.coreset.Rules;
import fdb.harvester.oai.OaiRecord;
import fdb.harvester.oai.RecordFile;
import fdb.harvester.tables.Place;
import fdb.harvester.tables.TableFile;
import fdb.harvester.text.Message;
import fdb.harvester.text.Refusal;
import fdb.harvester.xml.Xml;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The records of a file that a person supplies: XML, DataCite JSON, CSV or XLSX. Its content tells which, and its name does not count.
 *
 * @param notes the columns and sheets that were left out
 */
public record RecordsInFile(List<Entry> entries, List<Message> notes) {
    /** Of a delivered file, and of what a workbook unpacks to. */
    public static final int MAX_BYTES = 128 * Spool.MEGABYTE;

    /** Of a delivered file, and of any table or JSON file. */
    public static final int MAX_RECORDS = 20_000;

    private static final Pattern XML = Pattern.compile("\\s*+<");

    /** @param place null unless it is a table's row */
    public record Entry(OaiRecord record, @Nullable Place place) {
        public CheckResult check(Rules rules) {
            return CheckResult.of(record, rules).at(place);
        }
    }

    /** Whether it is neither XML nor JSON, so that it can only be a table. */
    public static boolean mayBeTable(ByteBuffer content) {
        if (TableFile.isWorkbook(content)) {
            return true;
        }
        // The beginning shows enough. Its length is a multiple of four, so that no wide character is cut.
        CharBuffer start = Decoded.file(content.slice(content.position(), Math.min(content.remaining(), 1 << 16)))
                .text();
        return !XML.matcher(start).lookingAt()
                && !DataCiteJson.begins(start)
                && Xml.indexOf(start, "<?xml", 0) < 0
                && Xml.indexOf(start, "<OAI-PMH", 0) < 0;
    }

    /** @throws Refusal if the file as a whole cannot be used */
    public static RecordsInFile read(ByteBuffer content, Headings headings) {
        List<Entry> entries = new ArrayList<>();
        Consumer<Entry> limited = entry -> {
            if (entries.size() == MAX_RECORDS) {
                throw new Refusal("file.tooMany", MAX_RECORDS);
            }
            entries.add(entry);
        };
        boolean tabular = mayBeTable(content);
        TableRecords table = new TableRecords(headings, limited);
        if (tabular && table.read(content)) {
            return nonEmpty(entries, table.notes());
        }
        Decoded file = TableFile.isWorkbook(content) ? null : Decoded.file(content.duplicate());
        if (file == null || (tabular && Xml.indexOf(file.text(), "xmlns", 0) < 0)) {
            throw new Refusal("file.unknown");
        }
        if (DataCiteJson.begins(file.text())) {
            DataCiteJson.read(file, record -> limited.accept(new Entry(record, null)));
            return nonEmpty(entries, List.of());
        }
        return new RecordsInFile(
                RecordFile.parse(file).stream()
                        .map(record -> new Entry(record, null))
                        .toList(),
                List.of());
    }

    private static RecordsInFile nonEmpty(List<Entry> entries, List<Message> notes) {
        if (entries.isEmpty()) {
            throw new Refusal("file.noRecords");
        }
        return new RecordsInFile(entries, notes);
    }

    /** What perform would say about each record. The first result also has the notes, and a file that cannot be used gives one unreadable result. */
    public static List<CheckResult> check(ByteBuffer content, Headings headings, Rules rules) {
        try {
            RecordsInFile file = read(content, headings);
            List<CheckResult> results = new ArrayList<>(
                    file.entries().stream().map(entry -> entry.check(rules)).toList());
            file.notes().forEach(note -> results.set(0, results.get(0).warning(note)));
            return results;
        } catch (Refusal refusal) {
            return List.of(CheckResult.unreadable(null, refusal.reason()));
        }
    }
}
