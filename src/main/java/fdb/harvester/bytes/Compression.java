package fdb.harvester.bytes;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.zip.DataFormatException;
import java.util.zip.Deflater;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;

/** zlib at its fastest level: stored XML shrinks nearly as much as at the default, in a third of the time. */
public final class Compression {

    private static final ThreadLocal<Deflater> DEFLATER =
            ThreadLocal.withInitial(() -> new Deflater(Deflater.BEST_SPEED));

    private Compression() {}

    public static byte[] pack(byte[] plain) {
        return pack(ByteBuffer.wrap(plain));
    }

    public static byte[] pack(ByteBuffer plain) {
        Deflater deflater = DEFLATER.get();
        ByteArrayOutputStream packed = new ByteArrayOutputStream(plain.remaining() / 4 + 64);
        byte[] chunk = new byte[Math.min(32 * 1024, plain.remaining() + 64)];
        try {
            deflater.setInput(plain.duplicate());
            deflater.finish();
            while (!deflater.finished()) {
                packed.write(chunk, 0, deflater.deflate(chunk));
            }
        } finally {
            deflater.reset();
        }
        return packed.toByteArray();
    }

    public static InputStream unpacking(byte[] packed) {
        return new InflaterInputStream(new ByteArrayInputStream(packed));
    }

    public static byte[] unpack(byte[] packed) {
        Inflater inflater = new Inflater();
        try {
            inflater.setInput(packed);
            byte[] plain = new byte[packed.length * 4 + 64];
            int size = 0;
            while (!inflater.finished()) {
                if (size == plain.length) {
                    plain = Arrays.copyOf(plain, size * 2);
                } else if (inflater.needsInput()) {
                    throw new DataFormatException("cut short");
                }
                size += inflater.inflate(plain, size, plain.length - size);
            }
            return Arrays.copyOf(plain, size);
        } catch (DataFormatException e) {
            throw new IllegalStateException("A stored document is damaged", e);
        } finally {
            inflater.end();
        }
    }
}
