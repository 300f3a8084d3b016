package fdb.harvester.rules.files;

import fdb.harvester.coreset.TermEntry;
import fdb.harvester.tables.TableFile;
import fdb.harvester.tables.TableRow;
import fdb.harvester.text.Message;
import fdb.harvester.text.Plain;
import fdb.harvester.text.Refusal;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;

/** Reads a table with one term a row. */
public final class TermTable {
    private static final Pattern SEPARATOR = Pattern.compile("[;|\\n]");

    private enum Column {
        CODE("code", "id", "notation", "kuerzel"),
        GERMAN("de", "deutsch", "german", "label de"),
        ENGLISH("en", "englisch", "english", "label en"),
        SYNONYMS("synonyms", "synonyme", "synonym"),
        RETIRED("retired", "stillgelegt");

        private final String headings;

        Column(String... headings) {
            this.headings = String.join("|", headings);
        }

        static Optional<Column> of(String heading) {
            String folded = Plain.folded(heading);
            return Arrays.stream(values())
                    .filter(column -> Plain.split(column.headings, "|").contains(folded))
                    .findFirst();
        }
    }

    private final Map<String, TermEntry> entries = new LinkedHashMap<>();
    private final Set<String> uncoded = new HashSet<>();
    private final List<Message> notes = new ArrayList<>();
    private boolean hasHeadings;

    /** @throws Refusal naming the line */
    public TermTable(ByteBuffer content, int unpackedLimit) {
        List<String> leftOut = TableFile.read(
                content, unpackedLimit, heading -> Column.of(heading).isPresent(), this::below);
        if (!hasHeadings) {
            throw new Refusal("vocabulary.atLine", 1, Message.of("vocabulary.noHeadings"));
        }
        leftOut.forEach(sheet -> notes.add(Message.of("table.sheetLeftOut", sheet)));
    }

    private Consumer<TableRow> below(TableRow headings) {
        hasHeadings = true;
        Map<Column, Integer> columns = new EnumMap<>(Column.class);
        for (int i = 0; i < headings.cells().size(); i++) {
            String heading = headings.cell(i);
            Column column = Column.of(heading).orElse(null);
            if (column == null && !heading.isEmpty()) {
                notes.add(Message.of("table.columnLeftOut", heading));
            } else if (column != null && columns.put(column, i) != null) {
                throw at(headings, Message.of("vocabulary.columnTwice", heading));
            }
        }
        if (!columns.containsKey(Column.GERMAN) && !columns.containsKey(Column.ENGLISH)) {
            throw at(headings, Message.of("vocabulary.noHeadings"));
        }
        return row -> {
            if (row.cells().size() > headings.cells().size()) {
                throw at(
                        row,
                        Message.of(
                                "table.extraCells",
                                row.cells().size(),
                                headings.cells().size()));
            }
            try {
                add(column -> row.cell(columns.getOrDefault(column, -1)));
            } catch (Refusal refusal) {
                throw at(row, refusal.reason());
            }
        };
    }

    private void add(Function<Column, String> cell) {
        TermEntry entry = TermEntry.of(
                cell.apply(Column.CODE),
                cell.apply(Column.GERMAN),
                cell.apply(Column.ENGLISH),
                SEPARATOR.splitAsStream(cell.apply(Column.SYNONYMS)).toList(),
                isYes(cell.apply(Column.RETIRED)));
        TermEntry earlier = entries.put(entry.term().code(), entry);
        if (earlier != null && !earlier.equals(entry)) {
            throw new Refusal("vocabulary.codeTwice", entry.term().code());
        }
        if (cell.apply(Column.CODE).isEmpty()) {
            uncoded.add(entry.term().code());
        }
        TermLimits.require(entries.size(), 0);
    }

    private static boolean isYes(String cell) {
        if (!cell.matches("(?i)|no|nein|false|falsch|0|yes|ja|true|wahr|1|x")) {
            throw new Refusal("vocabulary.yesOrNo", cell);
        }
        return cell.matches("(?i)yes|ja|true|wahr|1|x");
    }

    private static Refusal at(TableRow row, Message cause) {
        return new Refusal(
                "vocabulary.atLine", row.sheet().isEmpty() ? row.line() : row.line() + " (" + row.sheet() + ")", cause);
    }

    public List<TermEntry> entries() {
        return List.copyOf(entries.values());
    }

    public Set<String> uncoded() {
        return uncoded;
    }

    public List<Message> notes() {
        return notes;
    }
}
