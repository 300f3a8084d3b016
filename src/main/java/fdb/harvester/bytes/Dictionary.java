package fdb.harvester.bytes;

import com.github.luben.zstd.Zstd;
import com.github.luben.zstd.ZstdCompressCtx;
import com.github.luben.zstd.ZstdDecompressCtx;
import com.github.luben.zstd.ZstdDictCompress;
import com.github.luben.zstd.ZstdDictDecompress;
import com.github.luben.zstd.ZstdDictTrainer;
import com.github.luben.zstd.ZstdException;
import java.util.List;
import java.util.Optional;

/**
 * What documents of one kind have in common, as a Zstandard dictionary. A record that is packed with it takes half the
 * room, and cannot be unpacked without it.
 */
public final class Dictionary {
    private static final int BYTES = 64 * 1024;
    private static final int LEVEL = 3;
    private static final PerThread<ZstdCompressCtx> PACKER =
            new PerThread<>(() -> new ZstdCompressCtx().setChecksum(true), ZstdCompressCtx::close);
    private static final PerThread<ZstdDecompressCtx> UNPACKER =
            new PerThread<>(ZstdDecompressCtx::new, ZstdDecompressCtx::close);

    private final long id;
    private final ZstdDictCompress forPacking;
    private final ZstdDictDecompress forUnpacking;

    /** @param content as {@link #trainedOn} gave it */
    public Dictionary(byte[] content) {
        id = Zstd.getDictIdFromDict(content);
        forPacking = new ZstdDictCompress(content, LEVEL);
        forUnpacking = new ZstdDictDecompress(content);
    }

    /** The content of a dictionary for documents like these. Empty if there is too little to learn from. */
    public static Optional<byte[]> trainedOn(List<byte[]> samples) {
        ZstdDictTrainer trainer = new ZstdDictTrainer(
                samples.stream().mapToInt(sample -> sample.length).sum(), BYTES, LEVEL);
        samples.forEach(trainer::addSample);
        try {
            return Optional.of(trainer.trainSamples());
        } catch (ZstdException tooLittle) {
            return Optional.empty();
        }
    }

    /** The id of the dictionary that a document was packed with; 0 if {@link Compression} can unpack it. */
    public static long neededFor(byte[] packed) {
        return Zstd.getDictIdFromFrame(packed);
    }

    public long id() {
        return id;
    }

    public byte[] pack(byte[] plain) {
        return PACKER.get().loadDict(forPacking).compress(plain);
    }

    public byte[] unpack(byte[] packed) {
        return UNPACKER.get()
                .loadDict(forUnpacking)
                .decompress(packed, Math.toIntExact(Compression.unpackedSize(packed)));
    }
}
