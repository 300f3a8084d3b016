package fdb.harvester.metadata.reading;

import static java.util.Objects.requireNonNullElse;

import fdb.harvester.metadata.Description;
import fdb.harvester.metadata.Details;
import fdb.harvester.metadata.Doi;
import fdb.harvester.metadata.Field;
import fdb.harvester.metadata.Texts;
import fdb.harvester.metadata.Value;
import fdb.harvester.text.Plain;
import java.util.Optional;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Puts the parts of a name or reference together, the same way for every format. */
public final class Phrases {

    private Phrases() {}

    /** Joins the parts that are not blank. */
    public static String joined(String separator, @Nullable String... parts) {
        StringJoiner joined = new StringJoiner(separator);
        for (String part : parts) {
            String line = Plain.line(part);
            if (!line.isEmpty()) {
                joined.add(line);
            }
        }
        return joined.toString();
    }

    public static void addFunding(
            Description.Builder study,
            @Nullable String funder,
            @Nullable String funderId,
            @Nullable String number,
            @Nullable String uri,
            @Nullable String title) {
        Details.Funding funding = withGrant(new Details.Funding(
                Texts.part(funder), Texts.part(funderId), Texts.part(number), Texts.part(uri), Texts.part(title)));
        String text = funding.text();
        if (!text.isEmpty()) {
            study.put(Field.FUNDING, new Value(text, null, null, funding));
        }
    }

    /** DataCite 3 has no place for a grant, so its address stands where the funder's identifier would. */
    private static Details.Funding withGrant(Details.Funding given) {
        return GrantAgreement.parse(given.funderId())
                .map(grant -> new Details.Funding(
                        either(given.funder(), grant.funder()),
                        null,
                        either(given.awardNumber(), grant.number()),
                        requireNonNullElse(given.awardUri(), given.funderId()),
                        either(given.awardTitle(), grant.title())))
                .orElse(given);
    }

    private static @Nullable String either(@Nullable String given, String otherwise) {
        return given != null ? given : Texts.part(otherwise);
    }

    /** @param code its number in the thesaurus */
    public static void addKeyword(
            Description.Builder study,
            @Nullable String text,
            @Nullable String language,
            @Nullable String code,
            Details.Concept given) {
        Details.Concept concept =
                new Details.Concept(Texts.part(given.scheme()), Texts.part(given.schemeUri()), Texts.part(given.uri()));
        boolean saysNothing = concept.scheme() == null && concept.schemeUri() == null && concept.uri() == null;
        study.add(
                Field.KEYWORDS,
                Plain.line(text).isEmpty() ? concept.uri() : text,
                language,
                code,
                saysNothing ? null : concept);
    }

    /** Without a declared identifier, a DOI in the text is the publication's. */
    public static void addPublication(
            Description.Builder study,
            String text,
            @Nullable String language,
            @Nullable String type,
            @Nullable String identifier) {
        String declared = Texts.part(identifier);
        Optional<String> doi = declared == null ? Doi.find(Texts.normal(Field.PUBLICATION, text)) : Doi.parse(declared);
        Details.Identified id = doi.map(bare -> new Details.Identified("DOI", bare))
                .orElse(declared == null ? null : new Details.Identified(Texts.part(type), declared));
        study.add(Field.PUBLICATION, text.isBlank() ? declared : text, language, null, id);
    }

    public static void addRelation(
            Description.Builder study,
            @Nullable String identifier,
            @Nullable String identifierType,
            @Nullable String relationType) {
        String type = Texts.part(identifierType);
        study.add(
                Field.RELATION,
                identifier,
                null,
                relationType,
                type == null ? null : new Details.Identified(type, null));
    }

    /** A translation is a title in its own right; it is to be added after the main ones. */
    public static void addOtherTitle(Description.Builder study, String text, @Nullable String language, String type) {
        boolean translated = type.equalsIgnoreCase(Value.TRANSLATED) && Languages.code(language) != null;
        study.add(translated ? Field.TITLE : Field.OTHER_TITLE, text, language, translated ? Value.TRANSLATED : type);
    }

    /** @param degrees latitudes and longitudes in turn, each of which may have a decimal comma */
    public static void addCoordinates(Description.Builder study, @Nullable String... degrees) {
        study.add(Field.COORDINATES, joined(" ", degrees).replace(',', '.'));
    }
}
