package fdb.harvester.bytes;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Text decoded from what its bytes show, since labels are often wrong or absent.
 *
 * @param damaged whether bytes were not UTF-8 where UTF-8 was due; each then stands as a lone low surrogate, which
 *     {@link #mended} turns into the Windows-1252 character that it most likely was
 */
public record Decoded(CharBuffer text, boolean damaged) {

    private static final Charset WESTERN = WesternCharsets.WINDOWS;
    private static final Pattern DECLARED = Pattern.compile("<\\?xml[^>]*encoding\\s*=\\s*[\"']([\\w.:-]+)");
    private static final Pattern STRAY = Pattern.compile("[\\x{DC80}-\\x{DCFF}]");

    /** An editor saves a whole file in one encoding and leaves the declaration as it was, so that is no damage. */
    public static Decoded file(ByteBuffer bytes) {
        return decode(bytes, null, false);
    }

    public static Decoded response(ByteBuffer bytes, @Nullable String httpCharset) {
        return decode(bytes, httpCharset, true);
    }

    private static Decoded decode(ByteBuffer bytes, @Nullable String httpCharset, boolean holdToLabel) {
        byte[] head = new byte[Math.min(bytes.remaining(), 400)];
        bytes.duplicate().get(head);
        Charset wide = wideCharset(head);
        if (wide != null) {
            return as(wide, bytes);
        }
        CharBuffer text = room(bytes.remaining());
        ByteBuffer rest = bytes.duplicate();
        CharsetDecoder utf8 = UTF_8.newDecoder();
        int strays = 0;
        while (utf8.decode(rest, text, true).isError()) {
            text.put((char) (0xDC00 | (rest.get() & 0xFF)));
            strays++;
        }
        text.flip();
        if (strays == 0) {
            return new Decoded(withoutMark(text), false);
        }
        Matcher declared = DECLARED.matcher(new String(head, ISO_8859_1));
        List<Charset> labels = Stream.of(declared.find() ? declared.group(1) : null, httpCharset)
                .flatMap(name -> narrowCharset(name).stream())
                .toList();
        Optional<Charset> other =
                labels.stream().filter(label -> !label.equals(UTF_8)).findFirst();
        int continuationBytes = bytes.remaining() - text.remaining();
        if (other.isPresent() && continuationBytes < strays) {
            return as(other.get(), bytes);
        }
        if (!holdToLabel && continuationBytes < strays) {
            Charset likeliest = WesternCharsets.likeliest(bytes);
            if (!likeliest.equals(WESTERN)) {
                return as(likeliest, bytes);
            }
        }
        if (continuationBytes == 0 && (labels.isEmpty() || !holdToLabel)) {
            return as(WESTERN, bytes);
        }
        return new Decoded(withoutMark(text), true);
    }

    private static @Nullable Charset wideCharset(byte[] head) {
        if (head.length < 4) {
            return null;
        }
        boolean littleMark = head[0] == (byte) 0xFF && head[1] == (byte) 0xFE;
        if (head[2] == 0 && head[3] == 0 && (littleMark || head[1] == 0)) {
            return Charset.forName("UTF-32LE");
        }
        if (head[0] == 0 && head[1] == 0) {
            return Charset.forName("UTF-32BE");
        }
        if (littleMark || (head[1] == 0 && head[3] == 0)) {
            return UTF_16LE;
        }
        return (head[0] == (byte) 0xFE && head[1] == (byte) 0xFF) || (head[0] == 0 && head[2] == 0) ? UTF_16BE : null;
    }

    private static Optional<Charset> narrowCharset(@Nullable String name) {
        if (name == null || name.matches("(?i)(utf|ucs)-?(16|32|2|4).*")) {
            return Optional.empty();
        }
        try {
            Charset charset = Charset.forName(name);
            return Optional.of(charset.equals(ISO_8859_1) || charset.equals(US_ASCII) ? WESTERN : charset);
        } catch (IllegalArgumentException unknown) {
            return Optional.empty();
        }
    }

    private static Decoded as(Charset charset, ByteBuffer bytes) {
        CharBuffer text = room(bytes.remaining());
        charset.newDecoder()
                .onMalformedInput(CodingErrorAction.REPLACE)
                .onUnmappableCharacter(CodingErrorAction.REPLACE)
                .decode(bytes.duplicate(), text, true);
        return new Decoded(withoutMark(text.flip()), false);
    }

    private static CharBuffer withoutMark(CharBuffer text) {
        return text.hasRemaining() && text.get(0) == 0xFEFF ? text.position(1).slice() : text;
    }

    private static CharBuffer room(int chars) {
        if (chars <= Spool.HEAP_LIMIT) {
            return CharBuffer.allocate(chars);
        }
        try (FileChannel file = Spool.temporaryFile()) {
            // Written out first: a full disk is then an exception, where a sparse mapping would crash.
            ByteBuffer zeros = ByteBuffer.allocate(Spool.MEGABYTE);
            while (file.size() < 2L * chars) {
                file.write(zeros.clear());
            }
            return file.map(FileChannel.MapMode.READ_WRITE, 0, 2L * chars).asCharBuffer();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static boolean hasStrayBytes(CharSequence text) {
        return STRAY.matcher(text).find();
    }

    public static String mended(String text) {
        return STRAY.matcher(text)
                .replaceAll(stray -> new String(new byte[] {(byte) stray.group().charAt(0)}, WESTERN));
    }

    /** Reads the parts one after another, without copying them first. */
    public static Reader reader(CharBuffer... parts) {
        Deque<CharBuffer> rest = new ArrayDeque<>();
        Arrays.stream(parts).filter(CharBuffer::hasRemaining).forEach(part -> rest.add(part.duplicate()));
        return new Reader() {
            @Override
            public int read(char[] target, int offset, int length) {
                CharBuffer part = rest.peek();
                if (part == null) {
                    return -1;
                }
                int n = Math.min(length, part.remaining());
                part.get(target, offset, n);
                if (!part.hasRemaining()) {
                    rest.remove();
                }
                return n;
            }

            @Override
            public void close() {}
        };
    }
}
