package fdb.harvester.catalogue;

import fdb.harvester.bytes.Spool;
import fdb.harvester.catalogue.editing.RowEdit;
import fdb.harvester.coreset.Vocabularies;
import fdb.harvester.files.Headings;
import fdb.harvester.metadata.Description;
import fdb.harvester.metadata.Doi;
import fdb.harvester.metadata.Field;
import fdb.harvester.rules.VocabularyStore;
import fdb.harvester.tables.TableFile;
import fdb.harvester.tables.TableRow;
import fdb.harvester.text.Message;
import fdb.harvester.text.Refusal;
import java.nio.ByteBuffer;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Applies a table, such as a changed export, as curators' edits. A row with a problem is left out, and the others go on. */
@Component
public class TableEdits {
    /** Of the file, and of what a workbook unpacks to. */
    public static final int MAX_BYTES = 1024 * Spool.MEGABYTE;

    private final Studies studies;
    private final StudyRecords studyRecords;
    private final Descriptions descriptions;
    private final VocabularyStore vocabularies;
    private final BulkEdits bulk;

    TableEdits(
            Studies studies,
            StudyRecords studyRecords,
            Descriptions descriptions,
            VocabularyStore vocabularies,
            BulkEdits bulk) {
        this.studies = studies;
        this.studyRecords = studyRecords;
        this.descriptions = descriptions;
        this.vocabularies = vocabularies;
        this.bulk = bulk;
    }

    /** @param notes the columns and sheets that were left out */
    public record Outcome(BulkEdits.Summary summary, List<Message> notes) {}

    /**
     * @param curator null to work out what would change, and save nothing
     * @throws Refusal if the file cannot be read to its end; nothing is changed then
     */
    public Outcome apply(
            String fileName,
            ByteBuffer content,
            Headings headings,
            @Nullable String curator,
            Consumer<BulkEdits.Result> results) {
        Set<Message> notes = new LinkedHashSet<>();
        AtomicLong rows = new AtomicLong();
        read(content, headings, notes::add, (layout, row) -> {
            rows.incrementAndGet();
            layout.leftOutOf(row).forEach(notes::add);
        });
        if (rows.get() == 0) {
            throw new Refusal("bulk.noRows");
        }
        Vocabularies terms = vocabularies.current();
        BulkEdits.Run run = bulk.begin(curator, changed -> Message.of("deed.tableEdit", fileName, changed), results);
        read(
                content,
                headings,
                note -> {},
                (layout, row) -> run.add(new BulkEdits.Step(
                        row.place(),
                        () -> studyOf(layout, row),
                        (study, now) -> edited(layout, row, study, now, terms))));
        return new Outcome(run.end(), List.copyOf(notes));
    }

    private static void read(
            ByteBuffer content,
            Headings headings,
            Consumer<Message> notes,
            BiConsumer<Headings.Layout, TableRow> rows) {
        try {
            TableFile.read(content, MAX_BYTES, headings::isKnown, first -> {
                        Headings.Layout layout = headings.layout(first);
                        boolean namesStudies = layout.has(Headings.ID) || layout.has(Field.DOI.key());
                        if (!namesStudies) {
                            notes.accept(Message.of("table.sheetLeftOut", first.sheet()));
                        }
                        return row -> {
                            if (namesStudies && !layout.isRepeatedBy(row)) {
                                rows.accept(layout, row);
                            }
                        };
                    })
                    .forEach(sheet -> notes.accept(Message.of("table.sheetLeftOut", sheet)));
        } catch (OutOfMemoryError sharedStrings) {
            throw new Refusal("bulk.tooLarge");
        }
    }

    private Study studyOf(Headings.Layout layout, TableRow row) {
        String id = layout.cell(row, Headings.ID).replaceFirst("[.,]0+$", "");
        String doi = layout.cell(row, Field.DOI.key());
        if (id.isEmpty() && doi.isEmpty()) {
            throw new Refusal("bulk.nameless");
        }
        Optional<Study> found =
                id.matches("\\d{1,18}") ? studies.find(Long.parseLong(id)) : studyRecords.find(id.isEmpty() ? doi : id);
        return found.orElseThrow(() -> new Refusal("bulk.noStudy", id.isEmpty() ? doi : id));
    }

    private Description edited(Headings.Layout layout, TableRow row, Study study, Description now, Vocabularies terms) {
        Message overflow = layout.overflowOf(row);
        if (overflow != null) {
            throw new Refusal(overflow);
        }
        Description base = exported(layout.cell(row, Headings.REVISION), study, now);
        requireItsDoi(layout.cell(row, Field.DOI.key()), study, base);
        Description edited = new RowEdit(layout, row, terms).applyTo(base, EditForm.fields());
        if (base.equals(now) || edited.equals(base)) {
            return base.equals(now) ? edited : now;
        }
        ThreeWay versions = new ThreeWay(base, edited, now);
        versions.conflicts().stream().findFirst().ifPresent(field -> {
            throw new Refusal("bulk.overlap", field.label());
        });
        return versions.combined();
    }

    /** What the study said when the row was exported. */
    private Description exported(String revision, Study study, Description now) {
        String number = revision.replaceFirst("[.,]0+$", "");
        if (number.isEmpty() || number.equals(String.valueOf(study.revision()))) {
            return now;
        }
        return studies.revisions(study.id()).stream()
                .filter(any -> number.equals(String.valueOf(any.number())))
                .findFirst()
                .map(then -> descriptions.get(then.descriptionId()))
                .orElseThrow(() -> new Refusal("bulk.noRevision", revision));
    }

    /** A column of ids that was sorted apart from the others, or comes from elsewhere, would otherwise overwrite the wrong studies. */
    private void requireItsDoi(String cell, Study study, Description base) {
        String doi = Doi.parse(cell).orElse(cell);
        if (!cell.isEmpty()
                && !cell.equals(base.doi())
                && !doi.equalsIgnoreCase(base.doi())
                && studyRecords.dois(study).stream().noneMatch(doi::equalsIgnoreCase)) {
            throw new Refusal("bulk.otherDoi", cell);
        }
    }
}
