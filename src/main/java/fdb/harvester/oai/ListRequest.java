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
        String whole = needsBrackets(query) ? "(" + query + ")" : query;
        String padded = whole + " ".repeat(Math.floorMod(-whole.getBytes(UTF_8).length, 3));
        return requireNonNullElse(set, "") + "~" + Base64.getUrlEncoder().encodeToString(padded.getBytes(UTF_8));
    }

    /**
     * DataCite appends " AND updated:[…]" to a query as it is, and that would narrow only the last of several alternatives.
     * da|ra takes Solr parameters such as {@code fq=…}, which are left alone.
     */
    private static boolean needsBrackets(String query) {
        if (query.matches("\\w+=.*")) {
            return false;
        }
        int depth = 0;
        for (int at = 0; at < query.length(); at++) {
            depth += query.charAt(at) == '(' ? 1 : query.charAt(at) == ')' ? -1 : 0;
            if (depth == 0 && query.startsWith(" OR ", at)) {
                return true;
            }
        }
        return false;
    }
}
