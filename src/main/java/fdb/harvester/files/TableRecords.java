package fdb.harvester.files;

import fdb.harvester.metadata.Field;
import fdb.harvester.metadata.TableRowFormat;
import fdb.harvester.oai.OaiRecord;
import fdb.harvester.oai.Payload;
import fdb.harvester.tables.Formulas;
import fdb.harvester.tables.TableFile;
import fdb.harvester.tables.TableRow;
import fdb.harvester.text.Message;
import fdb.harvester.xml.Xml;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** Makes a record of each row of a table. */
final class TableRecords {
    private final Headings headings;
    private final Consumer<RecordsInFile.Entry> records;
    private final Set<Message> notes = new LinkedHashSet<>();
    private boolean anySheet;

    TableRecords(Headings headings, Consumer<RecordsInFile.Entry> records) {
        this.headings = headings;
        this.records = records;
    }

    /** Gives whether any sheet has known headings. */
    boolean read(ByteBuffer content) {
        TableFile.read(content, RecordsInFile.MAX_BYTES, headings::isKnown, this::below)
                .forEach(this::leaveOut);
        return anySheet;
    }

    /** The columns and sheets that were left out. */
    List<Message> notes() {
        return List.copyOf(notes);
    }

    private void leaveOut(String sheet) {
        if (!Template.isOwnSheet(sheet)) {
            notes.add(Message.of("table.sheetLeftOut", sheet));
        }
    }

    private Consumer<TableRow> below(TableRow row) {
        Headings.Layout layout = headings.layout(row);
        // A sheet of explanations or terms may well name a field in one of its cells.
        boolean namesStudies = layout.columns().values().stream()
                .anyMatch(column -> column.field() == Field.TITLE || column.field() == Field.DOI);
        boolean isHeadingRow = layout.columns().size() > 1
                || row.cells().size() == 1
                || row.sheet().isEmpty()
                || layout.has(Headings.ID);
        if (Template.isOwnSheet(row.sheet())
                || !isHeadingRow
                || (!namesStudies && layout.columns().size() < 3)) {
            leaveOut(row.sheet());
            return ignored -> {};
        }
        anySheet = true;
        return cells -> {
            if (!layout.isRepeatedBy(cells)) {
                add(layout, cells);
            }
        };
    }

    private void add(Headings.Layout layout, TableRow row) {
        layout.leftOutOf(row).forEach(notes::add);
        List<TableRowFormat.Cell> cells = layout.columns().entrySet().stream()
                .filter(column -> !row.cell(column.getKey()).isEmpty())
                .map(column -> new TableRowFormat.Cell(
                        layout.heading(column.getKey()),
                        column.getValue().field(),
                        column.getValue().language(),
                        Formulas.unguarded(row.cell(column.getKey()))))
                .toList();
        if (cells.isEmpty()) {
            return;
        }
        String xml = TableRowFormat.xml(cells);
        String portal = layout.cell(row, Headings.PORTAL);
        Message defect = xml.length() > Xml.MAX_RECORD_CHARS
                ? Xml.recordTooLarge()
                : layout.has(Headings.REVISION) && !portal.isEmpty() && !portal.equals(Headings.PUBLIC)
                        ? Message.of("file.notPublic", portal)
                        : Template.isExample(cells) ? Message.of("file.exampleRow") : layout.overflowOf(row);
        // A row with a defect has no name, so that it is refused and replaces nothing.
        String identifier = defect == null ? layout.cell(row, Headings.ID) : "";
        records.accept(new RecordsInFile.Entry(
                new OaiRecord(
                        identifier, null, List.of(), false, new Payload(CharBuffer.wrap(xml), ""), List.of(), defect),
                row.place()));
    }
}
