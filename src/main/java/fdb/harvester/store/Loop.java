package fdb.harvester.store;

import fdb.harvester.text.Message;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.context.SmartLifecycle;

/**
 * A background thread that looks in the database for work. Whatever goes wrong in a step, it tries again, and tells of the
 * trouble until a step works. It is never interrupted, since that closes H2's file.
 */
public abstract class Loop implements SmartLifecycle {

    private static final Logger log = LoggerFactory.getLogger(Loop.class);
    private static final Duration IDLE = Duration.ofMillis(400);
    private static final Duration AFTER_FAILURE = Duration.ofSeconds(5);
    private static final Duration SHUTDOWN_PATIENCE = Duration.ofSeconds(20);

    private final Thread thread;
    private final CountDownLatch stopping = new CountDownLatch(1);

    private final AtomicLong failures = new AtomicLong();
    private volatile @Nullable Trouble trouble;

    /**
     * Steps that have failed in a row.
     *
     * @param cause that of the latest
     */
    public record Trouble(Instant since, Message cause) {}

    /** @param name the label in the metrics; with hyphens for its spaces, the end of the message key {@code background.NAME} */
    protected Loop(String name) {
        thread = new Thread(this::run, name);
        thread.setDaemon(true);
    }

    /** Does a short piece of work. False if there was none. */
    protected abstract boolean step();

    private void run() {
        Duration pause;
        do {
            try {
                pause = step() ? Duration.ZERO : IDLE;
                trouble = null;
            } catch (RuntimeException | Error failure) {
                note(failure);
                pause = AFTER_FAILURE;
            }
        } while (!isStoppedWithin(pause));
    }

    private void note(Throwable failure) {
        Trouble before = trouble;
        Message cause = Message.causeOf(failure);
        failures.incrementAndGet();
        trouble = new Trouble(before == null ? Instant.now() : before.since(), cause);
        log.warn("The {} work failed and is tried again: {}", name(), cause.english());
    }

    private boolean isStoppedWithin(Duration pause) {
        try {
            return stopping.await(pause.toMillis(), TimeUnit.MILLISECONDS);
        } catch (InterruptedException notFromUs) {
            return false;
        }
    }

    public String name() {
        return thread.getName();
    }

    /** Empty if the last step has worked. */
    public Optional<Trouble> trouble() {
        return Optional.ofNullable(trouble);
    }

    /** How many steps have failed since the start. */
    public long failures() {
        return failures.get();
    }

    @Override
    public void start() {
        thread.start();
    }

    @Override
    public void stop() {
        stopping.countDown();
        try {
            thread.join(SHUTDOWN_PATIENCE.toMillis());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public boolean isRunning() {
        return thread.isAlive();
    }
}
