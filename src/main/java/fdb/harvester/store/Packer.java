package fdb.harvester.store;

import fdb.harvester.bytes.Compression;
import fdb.harvester.bytes.Dictionary;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import org.jspecify.annotations.Nullable;
import org.springframework.transaction.support.TransactionSynchronizationManager;

/**
 * Packs documents of one kind for {@link Documents}. The first ones are packed each on its own, and serve as samples
 * for the {@link Dictionary} with which all later ones are packed.
 */
public final class Packer {
    private static final int SAMPLES = 200;
    private static final int LARGEST_SAMPLE_BYTES = 32 * 1024;

    private final String kind;
    private final Dictionaries dictionaries;
    private final BlockingQueue<byte[]> samples = new ArrayBlockingQueue<>(SAMPLES);
    private volatile @Nullable Dictionary dictionary;

    Packer(String kind, Dictionaries dictionaries) {
        this.kind = kind;
        this.dictionaries = dictionaries;
        dictionary = dictionaries.ofKind(kind).orElse(null);
    }

    /** Does not touch the database, so any thread may call it. */
    public byte[] pack(byte[] plain) {
        Dictionary known = dictionary;
        if (known != null) {
            return known.pack(plain);
        }
        if (plain.length <= LARGEST_SAMPLE_BYTES) {
            samples.offer(plain);
        }
        return Compression.pack(plain);
    }

    /**
     * Makes and stores the dictionary once there are enough samples. Inside a transaction it does nothing: if that were
     * rolled back, later documents would depend on a dictionary that was never stored.
     */
    public void learn() {
        if (dictionary == null
                && samples.remainingCapacity() == 0
                && !TransactionSynchronizationManager.isActualTransactionActive()) {
            List<byte[]> taken = new ArrayList<>();
            samples.drainTo(taken);
            Dictionary.trainedOn(taken).ifPresent(content -> {
                dictionary = dictionaries.add(kind, content);
                samples.clear();
            });
        }
    }
}
