package fdb.harvester.bytes;

import java.lang.ref.Cleaner;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * One object for each thread, which is closed some time after the thread has ended. Zstandard's contexts hold native memory
 * that nothing else would free, and every run starts threads of its own.
 */
final class PerThread<T> {
    private static final Cleaner CLEANER = Cleaner.create();

    /** Only the thread refers to it, so it is collected when the thread is gone. */
    private record Holder<T>(T held) {}

    private final ThreadLocal<Holder<T>> holders;

    PerThread(Supplier<T> open, Consumer<T> close) {
        holders = ThreadLocal.withInitial(() -> {
            T opened = open.get();
            Holder<T> holder = new Holder<>(opened);
            CLEANER.register(holder, () -> close.accept(opened));
            return holder;
        });
    }

    T get() {
        return holders.get().held();
    }
}
