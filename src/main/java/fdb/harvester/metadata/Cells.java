package fdb.harvester.metadata;

import fdb.harvester.metadata.reading.PartyDraft;
import fdb.harvester.metadata.reading.Phrases;
import fdb.harvester.text.InvalidInput;
import fdb.harvester.text.Plain;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a table's cell says about a field. */
public final class Cells {

    /** An entity ends in a semicolon that parts nothing. */
    private static final Pattern SEPARATOR = Pattern.compile("(?<!&[a-zA-Z]{2,6}|&#\\d{1,6});|[|\\n]");

    /** So may a DOI or an address have one. */
    private static final Pattern SEPARATOR_OF_IDENTIFIERS =
            Pattern.compile(";(?=\\s|$|https?:|10\\.\\d|[A-Za-z]++:)|[|\\n]");

    private static final Pattern WITH_ORCID = Pattern.compile(
            "(?i)(.*?\\S)[ ,]*+[(\\[<]?(?:ORCID(?: ?iD)?:? ?)?(?:https?://orcid\\.org/)?((?:\\d{4}-){3}\\d{3}[\\dX])[)\\]>]?");
    private static final Pattern WITH_TYPE = Pattern.compile("([\\p{L}\\d][\\p{L}\\d |._-]{0,60}): (.++)");
    private static final Pattern ERROR =
            Pattern.compile("#(?:N/A|NV|NAME\\?|(?:REF|BEZUG|VALUE|WERT|DIV/0|NUM|ZAHL|NULL)!)|Err:\\d{3}");

    private Cells() {}

    /** Whether a cell may list several of the field's values, with semicolons between them. */
    public static boolean isList(Field field) {
        return field.kind() != Field.Kind.RICH
                && (field.kind() != Field.Kind.CODE || field.is(Field.Trait.LIST))
                && !field.is(Field.Trait.WHOLE)
                && !field.is(Field.Trait.ONE_A_LINE);
    }

    /** The texts of the values in a cell. Prose and titles are never split, and citations only at line breaks. */
    public static List<String> split(Field field, String cell) {
        Stream<String> parts = Stream.of(cell);
        if (field.is(Field.Trait.ONE_A_LINE)) {
            parts = cell.lines();
        } else if (isList(field)
                || ((field == Field.SAMPLING || field == Field.COLLECTION_MODE)
                        && cell.contains("|")
                        && !cell.contains(". ")
                        && !cell.endsWith("."))) {
            parts = (field.kind() == Field.Kind.TYPED ? SEPARATOR_OF_IDENTIFIERS : SEPARATOR).splitAsStream(cell);
        }
        return parts.map(String::strip).filter(part -> !part.isEmpty()).toList();
    }

    /** @throws InvalidInput if the cell holds a spreadsheet's error in the place of a result */
    public static void requireNoError(String cell) {
        if (ERROR.matcher(cell).matches()) {
            throw new InvalidInput("cell.error", cell);
        }
    }

    /** One part of a cell as a value; empty if it is a placeholder. */
    public static Optional<Value> value(Field field, @Nullable String language, String part) {
        Description.Builder study = new Description.Builder();
        add(study, field, language, part);
        return study.build().get(field).stream().findFirst();
    }

    /** @throws InvalidInput if a date, a DOI or an address is none */
    static void add(Description.Builder study, Field field, @Nullable String language, String part) {
        if (Texts.isPlaceholder(field, Plain.line(Plain.abbreviate(part, 100)))) {
            study.add(field, part);
            return;
        }
        Matcher person = WITH_ORCID.matcher(field.kind() == Field.Kind.NAME && part.length() < 500 ? part : "");
        Matcher typed = WITH_TYPE.matcher(field.kind() == Field.Kind.TYPED ? part : "");
        boolean hasType = typed.matches();
        switch (field) {
            case DOI -> study.add(field, Doi.find(part).orElseThrow(() -> new InvalidInput("delivery.badDoi", part)));
            case PUBLICATION_DATE, EMBARGO, WITHDRAWN -> study.add(field, CellDates.date(part));
            case LANDING_PAGE -> {
                if (!part.contains(".")) {
                    throw new InvalidInput("cell.noAddress", Plain.abbreviate(part, 100));
                }
                study.add(field, part, language);
            }
            case TEMPORAL_COVERAGE -> study.add(field, CellDates.period(part), language);
            case RIGHTS, AVAILABILITY -> Licences.add(study, field, part, language, "", "");
            case PUBLICATION -> Phrases.addPublication(study, part, language, null, null);
            case ALTERNATIVE_ID -> Flags.add(study, hasType ? typed.group(2) : part, hasType ? typed.group(1) : null);
            case RELATION -> {
                String target = hasType ? typed.group(2) : part;
                Phrases.addRelation(
                        study,
                        target,
                        Doi.parse(target).isPresent() ? "DOI" : target.startsWith("http") ? "URL" : null,
                        hasType ? typed.group(1) : null);
            }
            default -> {
                if (person.matches()) {
                    new PartyDraft()
                            .identifier("ORCID", person.group(2))
                            .addTo(study, field, person.group(1), language);
                } else {
                    study.add(field, part, language);
                }
            }
        }
    }
}
