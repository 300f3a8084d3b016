package fdb.harvester.oai;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import fdb.harvester.http.WebAddress;
import java.util.Base64;
import org.jspecify.annotations.Nullable;

/** The arguments of the first request of a list. */
public record ListRequest(
        String prefix,
        @Nullable String set,
        @Nullable String query,
        @Nullable String from) {

    String arguments() {
        String spec = setSpec();
        return "verb=ListRecords&metadataPrefix=" + WebAddress.encode(prefix)
                + (spec == null ? "" : "&set=" + WebAddress.encode(spec))
                + (from == null ? "" : "&from=" + WebAddress.encode(from));
    }

    /**
     * A query travels as {@code SET~BASE64URL}. da|ra was seen to take it without padding and DataCite needs the
     * padding, so spaces are appended until there is none to write.
     */
    private @Nullable String setSpec() {
        if (query == null) {
            return set;
        }
        String padded = query + " ".repeat(Math.floorMod(-query.getBytes(UTF_8).length, 3));
        return requireNonNullElse(set, "") + "~" + Base64.getUrlEncoder().encodeToString(padded.getBytes(UTF_8));
    }
}
