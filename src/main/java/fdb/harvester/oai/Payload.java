package fdb.harvester.oai;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;

/**
 * A stretch of a page, copied only when it is needed.
 *
 * @param inherited the namespace declarations that the envelope makes for it, as attributes
 * @param linesBefore how many lines of a file without an envelope stand before it; else 0
 */
public record Payload(CharBuffer text, String inherited, int linesBefore) {

    public Payload(CharBuffer text, String inherited) {
        this(text, inherited, 0);
    }

    static final Payload NONE = new Payload(CharBuffer.allocate(0), "");

    /** In UTF-8, exactly as it stood in the page. */
    public byte[] asWritten() {
        return text.toString().getBytes(UTF_8);
    }

    /** Makes a document that stands alone out of what {@link #asWritten} gave. */
    public byte[] standalone(byte[] asWritten) {
        if (inherited.isEmpty()) {
            return asWritten;
        }
        int nameEnd = 0;
        while ((asWritten[nameEnd] & 0xFF) > ' ' && asWritten[nameEnd] != '>' && asWritten[nameEnd] != '/') {
            nameEnd++;
        }
        byte[] declarations = inherited.getBytes(UTF_8);
        return ByteBuffer.allocate(asWritten.length + declarations.length)
                .put(asWritten, 0, nameEnd)
                .put(declarations)
                .put(asWritten, nameEnd, asWritten.length - nameEnd)
                .array();
    }

    public String xml() {
        return new String(standalone(asWritten()), UTF_8);
    }
}
