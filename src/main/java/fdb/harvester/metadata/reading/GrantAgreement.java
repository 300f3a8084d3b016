package fdb.harvester.metadata.reading;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * OpenAIRE's address of a grant: {@code info:eu-repo/grantAgreement/Funder/Programme/Number/Jurisdiction/Title/Acronym}. The last
 * three are optional, and a part that is left out is empty here.
 */
public record GrantAgreement(String funder, String programme, String number, String title) {
    private static final String START = "info:eu-repo/grantAgreement/";

    public static Optional<GrantAgreement> parse(@Nullable String address) {
        if (address == null || !address.regionMatches(true, 0, START, 0, START.length())) {
            return Optional.empty();
        }
        List<String> parts = Stream.concat(
                        Stream.of(address.substring(START.length()).split("/", -1)), Stream.generate(() -> ""))
                .limit(6)
                .map(part -> part.replaceAll("(?i)%2F", "/").replace("%20", " ").strip())
                .toList();
        return Optional.of(new GrantAgreement(
                parts.get(0), parts.get(1), parts.get(2), parts.get(4).isEmpty() ? parts.get(5) : parts.get(4)));
    }
}
