package fdb.harvester.provider.formats;

import static java.util.Objects.requireNonNull;

import fdb.harvester.http.WebAddress;
import fdb.harvester.metadata.Field;
import fdb.harvester.metadata.RichText;
import fdb.harvester.metadata.Value;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A value as plain text, for the formats that have no markup, or no element for its field. */
final class Wording {
    private Wording() {}

    /** Paragraphs have an empty line between them. */
    static String plain(Field field, Value value) {
        return (field.holdsHtml(value) ? RichText.plainWithLinks(value.text()) : value.text()).replace("\n", "\n\n");
    }

    /** Behind the field's name and a colon, which is how our own readers find it again. */
    static String labelled(Field field, Value value) {
        return field.label().in("en".equals(value.language()) ? Locale.ENGLISH : Locale.GERMAN) + ": "
                + plain(field, value);
    }

    /** A licence's name, with its address behind it. */
    static String licence(Value rights) {
        String address = rights.details() == null ? null : rights.details().address();
        return address == null || address.equals(rights.text()) ? rights.text() : rights.text() + " (" + address + ")";
    }

    /** Null for what a schema would not take as an address. Spaces and the like are encoded. */
    static @Nullable String uri(@Nullable String address) {
        try {
            return address == null || address.isEmpty() ? null : new URI(address).toString();
        } catch (URISyntaxException notOne) {
            String given = requireNonNull(address);
            return WebAddress.parse(given)
                    .map(URI::toString)
                    .orElseGet(() -> given.contains(" ") ? uri(given.replace(" ", "%20")) : null);
        }
    }
}
