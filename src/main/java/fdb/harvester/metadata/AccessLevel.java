package fdb.harvester.metadata;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** How open a study's data are, in the four levels that aggregators know. Each is stricter than the one before it. */
public enum AccessLevel {
    OPEN("openAccess", "vf/2"),
    RESTRICTED("restrictedAccess", "own/restricted"),
    CLOSED("closedAccess", "vf/4"),
    EMBARGOED("embargoedAccess", Value.EMBARGOED);

    /** The terms that say how restricted data can be had: on request, or after registration. */
    public static final Set<String> FINER_THAN_RESTRICTED = Set.of("vf/1", "vf/3");

    /** The vocabularies of OpenAIRE, COAR, Eprints and the European Union. The group is the level's name in any of them. */
    private static final Pattern ADDRESS = Pattern.compile("(?i)(?:info:eu-repo/semantics|https?://(?:www\\.)?(?:"
            + "purl\\.org/(?:(?:info:)?eu-repo/semantics|coar/access_rights?|eprint/accessRights)"
            + "|vocabularies\\.coar-repositories\\.org/(?:documentation/)?access_rights"
            + "|publications\\.europa\\.eu/resource/authority/access-right))/([\\w-]++)/?");

    private final String name;
    private final String code;

    AccessLevel(String name, String code) {
        this.name = name;
        this.code = code;
    }

    /** The address by which OpenAIRE and B2FIND know it. */
    public String address() {
        return "info:eu-repo/semantics/" + name;
    }

    /** The code of its term in the field "availability". */
    public String code() {
        return code;
    }

    /** The level that a standard address stands for; empty for any other text. */
    public static Optional<AccessLevel> ofAddress(String text) {
        Matcher address = ADDRESS.matcher(text);
        return Optional.ofNullable(
                !address.matches()
                        ? null
                        : switch (address.group(1).toLowerCase(Locale.ROOT)) {
                            case "openaccess", "c_abf2", "public" -> OPEN;
                            case "restrictedaccess", "c_16ec", "restricted", "sensitive" -> RESTRICTED;
                            case "closedaccess", "c_14cb", "non_public", "confidential" -> CLOSED;
                            case "embargoedaccess", "c_f1cf" -> EMBARGOED;
                            default -> null;
                        });
    }

    /** The study's level on that day: the strictest, if it names several. Empty if it has only words, or nothing, about access. */
    public static Optional<AccessLevel> of(Description study, LocalDate today) {
        if (study.embargoOn(today).isPresent()) {
            return Optional.of(EMBARGOED);
        }
        Stream<AccessLevel> onSite = study.get(Field.ACCESS).stream()
                .filter(note -> Value.ON_SITE.equals(note.code()))
                .map(note -> RESTRICTED);
        return Stream.concat(
                        onSite,
                        study.inForce(today).get(Field.AVAILABILITY).stream().flatMap(term -> ofTerm(term).stream()))
                .max(Comparator.naturalOrder());
    }

    private static Optional<AccessLevel> ofTerm(Value term) {
        String code = requireNonNullElse(term.code(), "");
        return FINER_THAN_RESTRICTED.contains(code)
                ? Optional.of(RESTRICTED)
                : Stream.of(values()).filter(level -> level.code.equals(code)).findFirst();
    }
}
