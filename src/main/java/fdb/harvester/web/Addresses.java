package fdb.harvester.web;

import static java.util.Objects.requireNonNullElse;

import fdb.harvester.handle.Handles;
import fdb.harvester.http.WebAddress;
import fdb.harvester.metadata.Details;
import fdb.harvester.metadata.Doi;
import fdb.harvester.metadata.Value;
import java.net.URI;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Identifiers as addresses that a browser can follow. */
public final class Addresses {
    private Addresses() {}

    /**
     * Empty unless it is a DOI, a Handle, a national library's URN or a web address.
     *
     * @param type as the record names it, or null. A Handle cannot be told by its form alone
     */
    public static Optional<String> of(String identifier, @Nullable String type) {
        boolean isHandle = "Handle".equalsIgnoreCase(type) || identifier.matches("(?i)hdl[:.].*");
        return Doi.parse(identifier)
                .map(Doi::link)
                .or(() -> WebAddress.parse(identifier).map(URI::toString))
                .or(() -> Handles.parse(identifier).filter(handle -> isHandle).map(Handles::link))
                .or(() -> Optional.of(identifier)
                        .filter(urn -> urn.matches("(?i)urn:nbn:[\\w:.-]+"))
                        .map(urn -> "https://nbn-resolving.org/" + urn));
    }

    /** Of a relation's target, or of a publication. */
    public static Optional<String> of(Value value) {
        Details.Identified id =
                value.details() instanceof Details.Identified given ? given : new Details.Identified(null, null);
        return of(requireNonNullElse(id.identifier(), value.text()), id.identifierType());
    }
}
