package fdb.harvester.bytes;

import com.github.luben.zstd.Zstd;
import com.github.luben.zstd.ZstdCompressCtx;
import com.github.luben.zstd.ZstdDecompressCtx;
import com.github.luben.zstd.ZstdInputStreamNoFinalizer;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.Arrays;

/** The stored form of documents: one Zstandard frame with its size and a checksum, at the fastest usual level. */
public final class Compression {

    /** Setting a context up costs more than packing a record with it. */
    private static final PerThread<ZstdCompressCtx> PACKER =
            new PerThread<>(() -> new ZstdCompressCtx().setLevel(1).setChecksum(true), ZstdCompressCtx::close);

    private static final PerThread<ZstdDecompressCtx> UNPACKER =
            new PerThread<>(ZstdDecompressCtx::new, ZstdDecompressCtx::close);

    private Compression() {}

    public static byte[] pack(byte[] plain) {
        return pack(ByteBuffer.wrap(plain));
    }

    public static byte[] pack(ByteBuffer plain) {
        int room = Math.toIntExact(Zstd.compressBound(plain.remaining()));
        if (plain.isDirect()) {
            // A very large page lies in a mapped file, and stays off the heap until it is small.
            ByteBuffer target = ByteBuffer.allocateDirect(room);
            byte[] packed = new byte[PACKER.get().compress(target, plain.duplicate())];
            target.get(0, packed);
            return packed;
        }
        byte[] target = new byte[room];
        int start = plain.arrayOffset() + plain.position();
        return Arrays.copyOf(
                target, PACKER.get().compressByteArray(target, 0, room, plain.array(), start, plain.remaining()));
    }

    public static InputStream unpacking(byte[] packed) {
        try {
            return new ZstdInputStreamNoFinalizer(new ByteArrayInputStream(packed));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static byte[] unpack(byte[] packed) {
        return UNPACKER.get().decompress(packed, Math.toIntExact(unpackedSize(packed)));
    }

    public static long unpackedSize(byte[] packed) {
        return Zstd.getFrameContentSize(packed);
    }
}
