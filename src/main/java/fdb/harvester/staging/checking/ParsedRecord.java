package fdb.harvester.staging.checking;

import static java.nio.charset.StandardCharsets.UTF_8;

import fdb.harvester.catalogue.Descriptions;
import fdb.harvester.catalogue.MatchKeys;
import fdb.harvester.coreset.Assessment;
import fdb.harvester.coreset.Rules;
import fdb.harvester.metadata.Description;
import fdb.harvester.metadata.Formats;
import fdb.harvester.staging.Content;
import fdb.harvester.staging.ledger.LedgerRecord;
import fdb.harvester.text.Message;
import fdb.harvester.text.Refusal;
import fdb.harvester.xml.Gist;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** What can be learnt about a new record without the database, and therefore ahead of its verdict and in parallel. */
sealed interface ParsedRecord {

    /** Deleted, or absent from the source's list. */
    record Gone() implements ParsedRecord {}

    /** @param agentsFault whether the XML is broken, as opposed to a format that we do not know */
    record Unreadable(Message cause, boolean agentsFault) implements ParsedRecord {}

    /** Keeps the stored form of its description, made while the batch before is being written. */
    final class Understood implements ParsedRecord {
        final Assessment assessment;
        /** Its own description with its source's defaults. */
        final Description completed;

        final Admission admission;
        private final MatchKeys keys;
        private final UnaryOperator<byte[]> packer;
        private final byte @Nullable [] packed;
        private final Supplier<byte[]> xml;

        private Understood(
                Assessment assessment,
                LedgerRecord record,
                Rules rules,
                UnaryOperator<byte[]> packer,
                Supplier<byte[]> xml) {
            this.assessment = assessment;
            this.completed = rules.withDefaults(assessment.description());
            this.admission = Admission.of(record, assessment, completed, rules);
            this.keys = MatchKeys.of(completed);
            this.packer = packer;
            this.packed = admission == Admission.WANTED ? packer.apply(Descriptions.json(completed)) : null;
            this.xml = xml;
        }

        /** Parses the XML once more, so it is asked for only for a notice. */
        String gist() {
            return Gist.of(new String(xml.get(), UTF_8));
        }

        /** @param description its own, or that with inherited fields */
        MatchKeys keys(Description description) {
            return description.equals(completed) ? keys : MatchKeys.of(description);
        }

        byte[] packed(Description description) {
            return packed != null && description.equals(completed)
                    ? packed
                    : packer.apply(Descriptions.json(description));
        }
    }

    /**
     * @param xml unpacks the record's XML; null if there is none
     * @param packer packs a description
     */
    static ParsedRecord of(
            LedgerRecord record, @Nullable Supplier<byte[]> xml, Rules rules, UnaryOperator<byte[]> packer) {
        Content content = record.content();
        if (content.presence() != Content.Presence.LIVE) {
            return new Gone();
        }
        if (content.defect() != null) {
            return new Unreadable(content.defect(), true);
        }
        if (xml == null) {
            return new Unreadable(Message.of("perform.noXml"), false);
        }
        return parse(xml, record, rules, packer);
    }

    static ParsedRecord parse(Supplier<byte[]> xml, LedgerRecord record, Rules rules, UnaryOperator<byte[]> packer) {
        try {
            return new Understood(rules.read(new String(xml.get(), UTF_8), record.oaiId()), record, rules, packer, xml);
        } catch (Refusal refusal) {
            return new Unreadable(refusal.reason(), !(refusal instanceof Formats.UnknownFormat));
        } catch (OutOfMemoryError tooLarge) {
            return new Unreadable(Message.of("perform.tooLarge"), false);
        } catch (RuntimeException | StackOverflowError fault) {
            // One record that trips a reader must not hold up all behind it, night after night.
            LoggerFactory.getLogger(ParsedRecord.class).error("Reading {} failed", record.oaiId(), fault);
            return new Unreadable(Message.of("run.fault", fault.toString()), false);
        }
    }
}
