package fdb.harvester.web;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import fdb.harvester.coreset.Vocabularies;
import fdb.harvester.metadata.Coordinates;
import fdb.harvester.metadata.Details;
import fdb.harvester.metadata.Doi;
import fdb.harvester.metadata.Field;
import fdb.harvester.metadata.Value;
import fdb.harvester.text.Message;
import fdb.harvester.text.Plain;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A value, ready for a page.
 *
 * @param html escaped text, or cleaned rich text
 * @param link only ever an HTTP or HTTPS address
 * @param note the type of an identifier or relation, or what else the record says about the value
 */
public record Shown(
        String html,
        @Nullable String language,
        @Nullable String link,
        @Nullable String note) {

    private static final Pattern DATE = Pattern.compile("(\\d{4})(?:-(\\d\\d)(?:-(\\d\\d))?)?");

    static Shown of(Field field, Value value, Locale locale, Vocabularies vocabularies) {
        if (field.holdsHtml(value)) {
            return new Shown(value.text(), value.language(), null, null);
        }
        String text = vocabularies.label(field, value, locale.getLanguage());
        if (field == Field.PUBLICATION_DATE || field == Field.TEMPORAL_COVERAGE) {
            text = dates(text, locale);
        }
        if (field == Field.COORDINATES) {
            text = Coordinates.parse(text)
                    .map(place -> place.inWords().in(locale))
                    .orElse(text);
        }
        if (field == Field.LANGUAGE && text.matches("[a-z]{2,3}")) {
            text = Locale.forLanguageTag(text).getDisplayLanguage(locale);
        }
        return new Shown(
                Plain.escaped(text),
                value.language(),
                link(field, value).orElse(null),
                Plain.lineOrNull(note(field, value)));
    }

    /** Stands for the access level while the data cannot be had. */
    static Shown embargo(String until, Locale locale) {
        return new Shown(
                Plain.escaped(Message.of("portal.embargo", dates(until, locale)).in(locale)), null, null, null);
    }

    private static Optional<String> link(Field field, Value value) {
        Details details = value.details();
        String address = switch (field) {
            case DOI -> Doi.link(value.text());
            case LANDING_PAGE, RELATION -> value.text();
            default ->
                field.kind() == Field.Kind.NAME && value.code() != null
                        ? "https://orcid.org/" + value.code()
                        : details == null ? null : details.address();
        };
        if (address == null) {
            return Optional.empty();
        }
        return Addresses.of(address, details instanceof Details.Identified id ? id.identifierType() : null);
    }

    private static String note(Field field, Value value) {
        if (field.kind() == Field.Kind.TYPED || field == Field.SERIES) {
            return requireNonNullElse(value.code(), "");
        }
        return value.details() == null ? "" : value.details().summary();
    }

    private static String dates(String text, Locale locale) {
        List<String> ends = Plain.split(text, "/");
        if (ends.isEmpty() || ends.size() > 2 || !ends.stream().allMatch(DATE.asMatchPredicate())) {
            return text;
        }
        return ends.stream()
                .map(end -> {
                    List<String> parts = new ArrayList<>(Plain.split(end, "-"));
                    Collections.reverse(parts);
                    return locale.getLanguage().equals("de") ? String.join(parts.size() == 2 ? "/" : ".", parts) : end;
                })
                .collect(joining(" – "));
    }
}
