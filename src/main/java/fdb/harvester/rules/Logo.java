package fdb.harvester.rules;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import fdb.harvester.bytes.Spool;
import fdb.harvester.text.InvalidInput;
import java.nio.ByteBuffer;

/** A picture whose type has been told from its content. */
public record Logo(String mediaType, ByteBuffer content) {
    public static final int MAX_BYTES = Spool.MEGABYTE;

    /** @throws InvalidInput if it is no picture that browsers show */
    public static Logo of(ByteBuffer content) {
        String start = ISO_8859_1
                .decode(content.duplicate().limit(Math.min(content.limit(), 4096)))
                .toString();
        String type = start.startsWith("\u0089PNG")
                ? "png"
                : start.startsWith("\u00ff\u00d8\u00ff")
                        ? "jpeg"
                        : start.startsWith("GIF8")
                                ? "gif"
                                : start.startsWith("RIFF") && start.startsWith("WEBP", 8)
                                        ? "webp"
                                        : start.contains("<svg") ? "svg+xml" : null;
        if (type == null) {
            throw new InvalidInput("site.badLogo");
        }
        return new Logo("image/" + type, content);
    }

    public byte[] bytes() {
        byte[] bytes = new byte[content.remaining()];
        content.duplicate().get(bytes);
        return bytes;
    }
}
