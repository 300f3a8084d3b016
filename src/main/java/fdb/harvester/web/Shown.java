package fdb.harvester.web;

import static java.util.stream.Collectors.joining;

import fdb.harvester.coreset.Vocabulary;
import fdb.harvester.http.WebAddress;
import fdb.harvester.metadata.Doi;
import fdb.harvester.metadata.Field;
import fdb.harvester.metadata.Value;
import fdb.harvester.text.Plain;
import java.net.URI;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A value, ready for a page.
 *
 * @param html escaped text, or cleaned rich text
 * @param link only ever an HTTP or HTTPS address
 * @param note the type of an identifier or relation
 */
public record Shown(
        String html,
        @Nullable String language,
        @Nullable String link,
        @Nullable String note) {

    private static final Pattern DATE = Pattern.compile("(\\d{4})(?:-(\\d\\d)(?:-(\\d\\d))?)?");

    static Shown of(Field field, Value value, Locale locale) {
        if (field.holdsHtml(value)) {
            return new Shown(value.text(), value.language(), null, null);
        }
        String text = Vocabulary.label(field, value, locale.getLanguage());
        if (field == Field.PUBLICATION_DATE || field == Field.TEMPORAL_COVERAGE) {
            text = dates(text, locale);
        }
        String link = switch (field) {
            case DOI -> Doi.link(text);
            case LANDING_PAGE, RELATION ->
                Doi.parse(text)
                        .map(Doi::link)
                        .or(() -> WebAddress.parse(value.text()).map(URI::toString))
                        .orElse(null);
            default ->
                field.kind() == Field.Kind.NAME && value.code() != null ? "https://orcid.org/" + value.code() : null;
        };
        return new Shown(
                Plain.escaped(text), value.language(), link, field.kind() == Field.Kind.TYPED ? value.code() : null);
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
