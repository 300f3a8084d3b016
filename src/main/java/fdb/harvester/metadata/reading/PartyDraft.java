package fdb.harvester.metadata.reading;

import static java.util.Objects.requireNonNullElse;

import fdb.harvester.metadata.Description;
import fdb.harvester.metadata.Details;
import fdb.harvester.metadata.Field;
import fdb.harvester.metadata.Texts;
import fdb.harvester.text.Plain;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A person or organisation while a reader gathers what the record says about it. */
public final class PartyDraft {

    private static final Pattern ROR = Pattern.compile("(?i)(?:^|ror\\.org/)(0[a-z\\d]{8})/?$");

    private static final Pattern ISNI = Pattern.compile("(?i)(\\d{4})[- ]?(\\d{4})[- ]?(\\d{4})[- ]?(\\d{3}[\\dX])/?$");
    private static final Pattern GND =
            Pattern.compile("(?i)(?:^|gnd[/:]|DE-588\\))\\s?(\\d[\\d-]{1,12}[\\dX])(?:/(?:about.*)?)?$");

    private final Set<Details.Identifier> identifiers = new LinkedHashSet<>();
    private Details.@Nullable NameType type;
    private @Nullable String givenName;
    private @Nullable String familyName;
    private @Nullable String orcid;
    private @Nullable String ror;
    private @Nullable String role;
    private final Set<Details.Affiliation> affiliations = new LinkedHashSet<>();

    public PartyDraft type(Details.@Nullable NameType declared) {
        type = declared;
        return this;
    }

    public PartyDraft nameParts(@Nullable String given, @Nullable String family) {
        givenName = Texts.givenName(given);
        familyName = Texts.part(family);
        return this;
    }

    public PartyDraft role(@Nullable String declared) {
        role = Texts.part(declared);
        return this;
    }

    /** Takes an identifier of any kind. Either the scheme or the identifier itself may say which. */
    public PartyDraft identifier(@Nullable String scheme, @Nullable String identifier) {
        String id = Plain.line(identifier);
        // An address is surer than the scheme beside it.
        String kind = (id.matches("(?i).*(orcid\\.org|isni\\.org|d-nb\\.info)/.*") ? id : Plain.line(scheme) + " " + id)
                .toLowerCase(Locale.ROOT);
        Matcher isni = ISNI.matcher(id);
        Matcher gnd = GND.matcher(id);
        String asRor = ror(scheme, id);
        if (kind.contains("orcid")) {
            orcid = orcid == null && id.matches(".*\\d{4}.*") ? id : orcid;
        } else if (asRor != null) {
            ror = requireNonNullElse(ror, asRor);
        } else if (kind.contains("isni") && isni.find()) {
            identifiers.add(new Details.Identifier(
                    "ISNI",
                    "https://isni.org/isni/"
                            + isni.group().replaceAll("[- /]", "").toUpperCase(Locale.ROOT)));
        } else if ((kind.contains("gnd") || kind.contains("de-588")) && gnd.find()) {
            identifiers.add(new Details.Identifier(
                    "GND", "https://d-nb.info/gnd/" + gnd.group(1).toUpperCase(Locale.ROOT)));
        } else if (Texts.part(id) != null) {
            identifiers.add(new Details.Identifier(
                    requireNonNullElse(Texts.part(scheme), id.startsWith("http") ? "URL" : "Other"), id));
        }
        return this;
    }

    private static @Nullable String ror(@Nullable String scheme, String id) {
        Matcher found = ROR.matcher(id);
        return found.find() && (id.length() > 9 || Plain.line(scheme).equalsIgnoreCase("ROR"))
                ? "https://ror.org/" + found.group(1).toLowerCase(Locale.ROOT)
                : null;
    }

    public PartyDraft affiliation(@Nullable String name, @Nullable String scheme, @Nullable String identifier) {
        String line = Texts.part(name);
        if (line != null) {
            affiliations.add(new Details.Affiliation(line, ror(scheme, Plain.line(identifier))));
        }
        return this;
    }

    /** @param name blank to make it from its parts */
    public void addTo(Description.Builder study, Field field, @Nullable String name, @Nullable String language) {
        boolean isPerson = orcid != null || givenName != null;
        Details.NameType known = type != null
                ? type
                : isPerson ? Details.NameType.PERSON : ror != null ? Details.NameType.ORGANISATION : null;
        Details.Party party = new Details.Party(
                known, givenName, familyName, ror, List.copyOf(affiliations), role, List.copyOf(identifiers));
        boolean fromParts = Texts.part(name) == null && (familyName != null || givenName != null);
        study.add(
                field,
                fromParts ? Phrases.joined(", ", familyName, givenName) : name,
                language,
                orcid,
                party.equals(Details.Party.NONE) ? null : party);
        affiliations.forEach(affiliation -> study.add(Field.INSTITUTION, affiliation.name(), language));
    }
}
