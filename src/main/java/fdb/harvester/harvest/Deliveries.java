package fdb.harvester.harvest;

import static java.util.Objects.requireNonNullElse;

import fdb.harvester.bytes.Compression;
import fdb.harvester.coreset.CheckResult;
import fdb.harvester.coreset.Rules;
import fdb.harvester.files.Headings;
import fdb.harvester.files.RecordsInFile;
import fdb.harvester.metadata.Doi;
import fdb.harvester.oai.OaiRecord;
import fdb.harvester.oai.Payload;
import fdb.harvester.sources.RulesInForce;
import fdb.harvester.sources.Source;
import fdb.harvester.staging.Arrival;
import fdb.harvester.staging.Intake;
import fdb.harvester.staging.StagedRecord;
import fdb.harvester.store.Database;
import fdb.harvester.store.Packer;
import fdb.harvester.tables.Place;
import fdb.harvester.text.InvalidInput;
import fdb.harvester.text.Message;
import fdb.harvester.text.Refusal;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.time.Clock;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import org.springframework.util.function.SingletonSupplier;

/** What do-jobs is to a harvested source, for one without an endpoint. From the staging store on, both go the same way. */
@Component
public class Deliveries {
    public static final int MAX_BYTES = RecordsInFile.MAX_BYTES;
    public static final int MAX_RECORDS = RecordsInFile.MAX_RECORDS;

    private static final int BATCH = 500;
    private static final Pattern DECLARED_DOI =
            Pattern.compile("<(?:\\w+:)?(?:doiProposal|(?:identifier|IDNo) \\w+=.DOI.)>([^<]{1,500})<");

    /** No page has this id. A withdrawal comes without a file. */
    private static final long NO_PAGE = 0;

    private final Database database;
    private final Intake intake;
    private final DeliveredNames names;
    private final Pages pages;
    private final RulesInForce rulesInForce;
    private final Clock clock;
    private final PageStore store;
    private final ChosenColumns chosenColumns;

    Deliveries(
            Database database,
            Intake intake,
            DeliveredNames names,
            Pages pages,
            RulesInForce rulesInForce,
            Clock clock,
            PageStore store,
            ChosenColumns chosenColumns) {
        this.database = database;
        this.intake = intake;
        this.names = names;
        this.pages = pages;
        this.rulesInForce = rulesInForce;
        this.clock = clock;
        this.store = store;
        this.chosenColumns = chosenColumns;
    }

    /**
     * Stages a file's records, batch by batch. Delivering the same file again changes nothing, so one that was cut short can be repeated.
     *
     * @return a receipt for each record, in the file's order
     * @throws Refusal if the source takes no deliveries, or the file as a whole cannot be used; nothing is stored then
     */
    public List<Receipt> deliver(Source source, String fileName, ByteBuffer file) {
        return deliver(source, fileName, file, List.of());
    }

    /** @param columns for a table, each as HEADING=KEY. They come before the choices that the source remembers */
    public List<Receipt> deliver(Source source, String fileName, ByteBuffer file, List<String> columns) {
        requireDelivered(source);
        Rules rules = rulesInForce.of(source);
        RecordsInFile read = RecordsInFile.read(file, Headings.of(chosenColumns.of(source.id()), columns));
        List<RecordsInFile.Entry> records = read.entries();
        if (records.size() > MAX_RECORDS) {
            throw new Refusal("delivery.tooMany", records.size(), MAX_RECORDS);
        }
        List<Receipt> receipts = new ArrayList<>();
        Supplier<Long> page =
                SingletonSupplier.of(() -> pages.add(source.id(), fileName, null, Compression.pack(file.duplicate())));
        Map<String, Integer> places = new HashMap<>();
        Packer packer = store.packerFor(source);
        for (int from = 0; from < records.size(); from += BATCH) {
            List<RecordsInFile.Entry> entries = records.subList(from, Math.min(records.size(), from + BATCH));
            List<OaiRecord> batch =
                    entries.stream().map(RecordsInFile.Entry::record).toList();
            List<CheckResult> checks =
                    entries.stream().map(entry -> entry.check(rules)).toList();
            database.exclusively(() -> {
                Map<String, Arrival> arrivals = new LinkedHashMap<>();
                for (int i = 0; i < batch.size(); i++) {
                    CheckResult check = checks.get(i);
                    List<String> identifiers = identify(source, batch.get(i), check);
                    receipts.add(identifiers.isEmpty() ? withoutRecord(check) : new Receipt(check, null));
                    for (String identifier : identifiers) {
                        arrivals.put(identifier, Arrival.of(named(batch.get(i), identifier), false, packer::pack));
                        noteRepeat(receipts, places.put(identifier, receipts.size() - 1));
                    }
                }
                intake.receive(
                        source.id(), List.copyOf(arrivals.values()), Intake.Mode.DELIVERED, id -> false, page::get);
            });
            packer.learn();
        }
        read.notes()
                .forEach(note -> receipts.set(
                        0,
                        new Receipt(
                                receipts.get(0).check().warning(note),
                                receipts.get(0).refusal())));
        return receipts;
    }

    /** The records that it means: one, or for a deletion any number. None if it has no name. */
    private List<String> identify(Source source, OaiRecord record, CheckResult check) {
        String doi = check.format() != null || check.oaiId() == null ? check.doi() : doiOfUnread(record);
        if (record.isDeletion()) {
            return names.known(source.id(), doi, check.oaiId());
        }
        return doi == null && check.oaiId() == null
                ? List.of()
                : List.of(names.identify(source.id(), doi, check.oaiId()));
    }

    /** Broken XML mostly still shows its DOI, and the mended record may come with nothing else. */
    private static @Nullable String doiOfUnread(OaiRecord record) {
        Matcher declared = DECLARED_DOI.matcher(record.payload().text());
        return Doi.find(declared.find() ? declared.group(1) : record.identifier())
                .orElse(null);
    }

    private static Receipt withoutRecord(CheckResult check) {
        if (check.standing() == CheckResult.Standing.DELETED && check.oaiId() != null) {
            return new Receipt(check.warning(Message.of("delivery.nothingToDelete")), null);
        }
        // That a record cannot be read is the better reason, if that is why it shows no DOI.
        return new Receipt(
                check,
                check.standing() == CheckResult.Standing.UNREADABLE
                        ? check.warnings().get(0)
                        : Message.of(check.place() == null ? "delivery.nameless" : "delivery.namelessRow"));
    }

    /** Of two copies in one file, the later one counts. */
    private static void noteRepeat(List<Receipt> receipts, @Nullable Integer earlier) {
        if (earlier != null) {
            Place later = receipts.get(receipts.size() - 1).check().place();
            receipts.set(
                    earlier,
                    new Receipt(
                            receipts.get(earlier)
                                    .check()
                                    .warning(
                                            later == null
                                                    ? Message.of("delivery.repeated", receipts.size())
                                                    : Message.of("delivery.repeatedRow", later.label())),
                            null));
        }
    }

    private OaiRecord named(OaiRecord record, String identifier) {
        return new OaiRecord(
                identifier,
                requireNonNullElse(record.datestamp(), clock.instant()),
                record.sets(),
                record.deleted(),
                record.payload(),
                record.repairs(),
                record.defect());
    }

    /** Stages a deletion. False if the source has never delivered this DOI. */
    public boolean withdraw(Source source, String doi) {
        requireDelivered(source);
        List<String> identifiers = names.known(
                source.id(), Doi.parse(doi).orElseThrow(() -> new InvalidInput("delivery.badDoi", doi)), null);
        identifiers.forEach(known -> stageDeletion(source, known));
        return !identifiers.isEmpty();
    }

    public void withdraw(Source source, StagedRecord record) {
        requireDelivered(source);
        stageDeletion(source, record.oaiId());
    }

    private void stageDeletion(Source source, String identifier) {
        OaiRecord deletion = new OaiRecord(
                identifier, clock.instant(), List.of(), true, new Payload(CharBuffer.allocate(0), ""), List.of(), null);
        database.exclusively(() -> intake.receive(
                source.id(), List.of(Arrival.of(deletion, false)), Intake.Mode.DELIVERED, id -> false, () -> NO_PAGE));
    }

    public static void requireDelivered(Source source) {
        if (!source.isDelivered() || source.removed()) {
            throw new InvalidInput("delivery.harvested", source.name());
        }
    }
}
