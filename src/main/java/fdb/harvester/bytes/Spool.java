package fdb.harvester.bytes;

import fdb.harvester.text.Message;
import fdb.harvester.text.Refusal;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Collects bytes up to a limit: on the heap while they are few, then in a temporary file that is mapped. */
public final class Spool implements AutoCloseable {

    public static final int MEGABYTE = 1024 * 1024;

    private static final Object LARGE_WORK = new Object();
    static final int HEAP_LIMIT = 8 * MEGABYTE;

    private final int limit;
    private ByteBuffer heap;
    private @Nullable FileChannel file;
    private int size;

    public Spool(int limit) {
        this(limit, 0);
    }

    /** @param expected how many bytes are likely to come */
    public Spool(int limit, long expected) {
        this.limit = limit;
        this.heap = ByteBuffer.allocate(expected > 0 && expected <= HEAP_LIMIT ? (int) expected : 16 * 1024);
    }

    public static ByteBuffer read(InputStream in, int limit) throws IOException {
        try (Spool spool = new Spool(limit)) {
            byte[] chunk = new byte[64 * 1024];
            for (int n = in.read(chunk); n >= 0; n = in.read(chunk)) {
                spool.write(ByteBuffer.wrap(chunk, 0, n));
            }
            return spool.content();
        }
    }

    /** Reads a user's file, which may be a pipe. */
    public static ByteBuffer read(Path path, int limit) {
        if (!Files.exists(path) || Files.isDirectory(path)) {
            throw new Refusal("input.noFile", path);
        }
        try (InputStream in = Files.newInputStream(path)) {
            if (Files.size(path) > limit) {
                throw tooLarge(limit);
            }
            return read(in, limit);
        } catch (IOException e) {
            throw new Refusal("input.unreadable", path, Message.causeOf(e));
        }
    }

    public static Refusal tooLarge(int limit) {
        return new Refusal("input.tooLarge", limit / MEGABYTE);
    }

    /** Work on large content takes several times its size in memory, so only one thread does such work at a time. */
    public static <T> T oneLargeAtATime(ByteBuffer content, Supplier<T> work) {
        if (content.remaining() <= 2 * MEGABYTE) {
            return work.get();
        }
        synchronized (LARGE_WORK) {
            return work.get();
        }
    }

    public static InputStream stream(ByteBuffer content) {
        ByteBuffer rest = content.duplicate();
        return new InputStream() {
            @Override
            public int read() {
                return rest.hasRemaining() ? rest.get() & 0xFF : -1;
            }

            @Override
            public int read(byte[] target, int offset, int length) {
                int n = Math.min(length, rest.remaining());
                rest.get(target, offset, n);
                return n == 0 && length > 0 ? -1 : n;
            }

            @Override
            public int available() {
                return rest.remaining();
            }
        };
    }

    public void write(ByteBuffer bytes) throws IOException {
        if (bytes.remaining() > limit - size) {
            throw tooLarge(limit);
        }
        size += bytes.remaining();
        if (file == null && size > HEAP_LIMIT) {
            file = temporaryFile();
            drain(heap.flip(), file);
        }
        if (file != null) {
            drain(bytes, file);
            return;
        }
        if (bytes.remaining() > heap.remaining()) {
            heap = ByteBuffer.allocate(Math.min(HEAP_LIMIT, Math.max(size, heap.capacity() * 4)))
                    .put(heap.flip());
        }
        heap.put(bytes);
    }

    private static void drain(ByteBuffer bytes, FileChannel target) throws IOException {
        while (bytes.hasRemaining()) {
            target.write(bytes);
        }
    }

    static FileChannel temporaryFile() throws IOException {
        return FileChannel.open(
                Files.createTempFile("harvester", ".spool"),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE);
    }

    /** Stays valid after {@link #close}. */
    public ByteBuffer content() throws IOException {
        return file == null ? heap.duplicate().flip() : file.map(FileChannel.MapMode.READ_ONLY, 0, size);
    }

    @Override
    public void close() throws IOException {
        if (file != null) {
            file.close();
        }
    }
}
