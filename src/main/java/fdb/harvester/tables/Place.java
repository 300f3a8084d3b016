package fdb.harvester.tables;

import fdb.harvester.text.Message;

/**
 * Where a row stands.
 *
 * @param sheet empty for a CSV file
 * @param row as a spreadsheet counts it, from 1
 */
public record Place(String sheet, int row) {
    public Message label() {
        return sheet.isEmpty()
                ? Message.of("table.row", String.valueOf(row))
                : Message.of("table.rowOfSheet", String.valueOf(row), sheet);
    }

    /** The same words behind the row's number. */
    public Message before(Message finding) {
        return Message.of("table.at", label(), finding);
    }
}
