package fdb.harvester.provider;

import fdb.harvester.provider.formats.OutputFormat;
import fdb.harvester.text.Plain;
import io.gdcc.xoai.exceptions.BadResumptionTokenException;
import io.gdcc.xoai.model.oaipmh.Granularity;
import io.gdcc.xoai.model.oaipmh.ResumptionToken;
import io.gdcc.xoai.services.api.ResumptionTokenFormat;
import java.time.Instant;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Tokens that name the last study delivered, where XOAI's own count an offset that imports would shift. They need no
 * state on the server and never expire. One instance serves one request.
 */
final class KeysetTokens implements ResumptionTokenFormat {

    private static final Pattern TOKEN =
            Pattern.compile("(\\d{1,9}),(\\d{1,18}),(\\d{1,9}),(-?\\d{1,12}|),(-?\\d{1,12}|),(\\w{1,40}),([\\w.-]*)");

    /** The id of the last study delivered. */
    long afterId;

    /** The size of the list when it began; 0 on its first page. */
    int announced;

    @Override
    public ResumptionTokenFormat withGranularity(Granularity granularity) {
        return this;
    }

    @Override
    public String format(ResumptionToken.Value value) {
        if (value.isEmpty()) {
            return "";
        }
        return String.join(
                ",",
                String.valueOf(value.getOffset()),
                String.valueOf(afterId),
                String.valueOf(announced),
                value.hasFrom() ? String.valueOf(value.getFrom().getEpochSecond()) : "",
                value.hasUntil() ? String.valueOf(value.getUntil().getEpochSecond()) : "",
                value.getMetadataPrefix(),
                value.hasSetSpec() ? value.getSetSpec() : "");
    }

    @Override
    public ResumptionToken.Value parse(String token) throws BadResumptionTokenException {
        Matcher parts = TOKEN.matcher(token);
        if (!parts.matches() || OutputFormat.withPrefix(parts.group(6)).isEmpty()) {
            throw new BadResumptionTokenException("This is no token of this repository");
        }
        afterId = Long.parseLong(parts.group(2));
        announced = Integer.parseInt(parts.group(3));
        return new ResumptionToken.ValueBuilder()
                .withOffset(Long.parseLong(parts.group(1)))
                .withFrom(instant(parts.group(4)))
                .withUntil(instant(parts.group(5)))
                .withMetadataPrefix(parts.group(6))
                .withSetSpec(Plain.lineOrNull(parts.group(7)))
                .build();
    }

    private static @Nullable Instant instant(String seconds) {
        return seconds.isEmpty() ? null : Instant.ofEpochSecond(Long.parseLong(seconds));
    }
}
