package fdb.harvester.coreset;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import fdb.harvester.bytes.Decoded;
import fdb.harvester.metadata.Advice;
import fdb.harvester.metadata.Description;
import fdb.harvester.metadata.Field;
import fdb.harvester.oai.OaiRecord;
import fdb.harvester.oai.RecordFile;
import fdb.harvester.tables.Place;
import fdb.harvester.text.Message;
import fdb.harvester.text.Plain;
import fdb.harvester.text.Refusal;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** What perform would say about a record, short of duplicates and updates.
 *
 * @param hints what looks like a slip
 * @param place null unless the record is a table's row
 */
public record CheckResult(
        @Nullable String oaiId,
        @Nullable String doi,
        @Nullable String title,
        @Nullable String format,
        Standing standing,
        List<Field> missing,
        List<Message> warnings,
        List<Message> hints,
        @Nullable Place place) {
    /** The time zone in which each day begins first. A date that is still to come there is in the future everywhere. */
    private static final ZoneOffset EARLIEST = ZoneOffset.ofHours(14);

    public CheckResult(
            @Nullable String oaiId,
            @Nullable String doi,
            @Nullable String title,
            @Nullable String format,
            Standing standing,
            List<Field> missing,
            List<Message> warnings) {
        this(oaiId, doi, title, format, standing, missing, warnings, List.of());
    }

    public CheckResult(
            @Nullable String oaiId,
            @Nullable String doi,
            @Nullable String title,
            @Nullable String format,
            Standing standing,
            List<Field> missing,
            List<Message> warnings,
            List<Message> hints) {
        this(oaiId, doi, title, format, standing, missing, warnings, hints, null);
    }

    public CheckResult at(@Nullable Place row) {
        return new CheckResult(oaiId, doi, title, format, standing, missing, warnings, hints, row);
    }

    public enum Standing {
        COMPLETE,
        INCOMPLETE,
        UNFLAGGED,
        DELETED,
        UNREADABLE,
        /** A filter of its source leaves it out. */
        FILTERED
    }

    /** The keys that scripts rely on. */
    public record Line(
            @Nullable String file,
            @Nullable String oaiId,
            @Nullable String doi,
            @Nullable String title,
            @Nullable String format,
            String state,
            List<String> missing,
            List<String> warnings,
            List<String> hints,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            Integer row,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            String sheet) {
        public Line(
                @Nullable String file,
                @Nullable String oaiId,
                @Nullable String doi,
                @Nullable String title,
                @Nullable String format,
                String state,
                List<String> missing,
                List<String> warnings,
                List<String> hints) {
            this(file, oaiId, doi, title, format, state, missing, warnings, hints, null, null);
        }

        public Line(
                @Nullable String file,
                @Nullable String oaiId,
                @Nullable String doi,
                @Nullable String title,
                @Nullable String format,
                String state,
                List<String> missing,
                List<String> warnings) {
            this(file, oaiId, doi, title, format, state, missing, warnings, List.of());
        }
    }

    /** Of an XML file, by the built-in vocabularies. One that cannot be split into records gives one unreadable result. */
    public static List<CheckResult> ofFile(Decoded file, Profile profile, @Nullable String flag) {
        try {
            return RecordFile.parse(file).stream()
                    .map(record -> of(record, profile, flag))
                    .toList();
        } catch (Refusal refusal) {
            return List.of(unreadable(null, refusal.reason()));
        }
    }

    /** By the built-in vocabularies, and without a source's defaults and filters. */
    public static CheckResult of(OaiRecord record, Profile profile, @Nullable String flag) {
        return of(record, new Rules(profile, flag, Vocabularies.BUILT_IN, IntakeRules.NONE));
    }

    public static CheckResult of(OaiRecord record, Rules rules) {
        Profile profile = rules.profile();
        String id = Plain.lineOrNull(record.identifier());
        if (record.deleted()) {
            return new CheckResult(
                    id,
                    null,
                    null,
                    null,
                    Standing.DELETED,
                    List.of(),
                    record.defect() != null ? List.of(record.defect()) : record.repairs());
        }
        if (record.defect() != null) {
            return unreadable(id, record.defect());
        }
        try {
            // The blank lines make a fault's line that of the file.
            Assessment assessment = rules.read(
                    "\n".repeat(record.payload().linesBefore())
                            + record.payload().xml(),
                    record.identifier());
            Description description = rules.withDefaults(assessment.description());
            String withdrawn = description.first(Field.WITHDRAWN);
            if (withdrawn != null) {
                return new CheckResult(
                        id,
                        description.doi(),
                        description.title(),
                        assessment.format().name(),
                        Standing.DELETED,
                        profile.missing(description),
                        List.of(Message.of("coreset.withdrawn", withdrawn)));
            }
            List<Field> missing = profile.missing(description);
            Standing standing = !assessment.isFlagged(rules.flag())
                    ? Standing.UNFLAGGED
                    : !rules.passesFilters(description)
                            ? Standing.FILTERED
                            : missing.isEmpty() ? Standing.COMPLETE : Standing.INCOMPLETE;
            List<Message> warnings = Stream.concat(record.repairs().stream(), rules.warnings(description).stream())
                    .toList();
            return new CheckResult(
                    id,
                    description.doi(),
                    description.title(),
                    assessment.format().name(),
                    standing,
                    missing,
                    warnings,
                    Hints.about(description, LocalDate.now(EARLIEST)));
        } catch (Refusal refusal) {
            return unreadable(id, refusal.reason());
        } catch (RuntimeException | StackOverflowError fault) {
            // One record that trips a reader must not cost a file its other records.
            LoggerFactory.getLogger(CheckResult.class).error("Checking {} failed", id, fault);
            return unreadable(id, Message.of("run.fault", Message.causeOf(fault)));
        }
    }

    public static CheckResult unreadable(@Nullable String oaiId, Message cause) {
        return new CheckResult(oaiId, null, null, null, Standing.UNREADABLE, List.of(), List.of(cause));
    }

    public boolean passes() {
        return standing == Standing.COMPLETE || standing == Standing.DELETED;
    }

    /** The same result with one more warning. */
    public CheckResult warning(Message added) {
        return new CheckResult(
                oaiId,
                doi,
                title,
                format,
                standing,
                missing,
                Stream.concat(warnings.stream(), Stream.of(added)).distinct().toList(),
                hints,
                place);
    }

    /** Something that the record needs, and how its format says it. */
    public record Addition(Message label, Advice advice) {}

    public List<Addition> additions() {
        return additions(null, Locale.ENGLISH);
    }

    /** @param wanted the flag that was asked for; null for the usual one */
    public List<Addition> additions(@Nullable String wanted, Locale locale) {
        String word = requireNonNullElse(wanted, Profiles.DEFAULT_FLAG);
        String known = requireNonNullElse(format, "");
        Stream<Addition> flag = standing == Standing.UNFLAGGED
                ? Stream.of(new Addition(
                        Message.of("check.flag", word),
                        Advice.of(known, "flag").replacing(Profiles.DEFAULT_FLAG, word)))
                : Stream.empty();
        return Stream.concat(
                        flag,
                        missing.stream().map(field -> new Addition(field.label(), Advice.of(known, field, locale))))
                .toList();
    }

    public Line line(@Nullable String file) {
        return new Line(
                file,
                oaiId,
                doi,
                title,
                format,
                Plain.key(standing),
                missing.stream().map(Field::key).toList(),
                warnings.stream().map(Message::english).toList(),
                hints.stream().map(Message::english).toList(),
                place == null ? null : place.row(),
                place == null ? null : Plain.lineOrNull(place.sheet()));
    }
}
