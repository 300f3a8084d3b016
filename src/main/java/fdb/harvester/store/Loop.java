package fdb.harvester.store;

import fdb.harvester.text.Message;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.context.SmartLifecycle;

/** A background thread that looks in the database for work. It is never interrupted, since that closes H2's file. */
public abstract class Loop implements SmartLifecycle {

    private static final Logger log = LoggerFactory.getLogger(Loop.class);
    private static final Duration IDLE = Duration.ofMillis(400);
    private static final Duration AFTER_FAILURE = Duration.ofSeconds(5);
    private static final Duration SHUTDOWN_PATIENCE = Duration.ofSeconds(20);

    private final Thread thread;
    private final CountDownLatch stopping = new CountDownLatch(1);

    protected Loop(String name) {
        thread = new Thread(this::run, name);
        thread.setDaemon(true);
    }

    /** Does a short piece of work. False if there was none. */
    protected abstract boolean step();

    private void run() {
        try {
            Duration pause;
            do {
                try {
                    pause = step() ? Duration.ZERO : IDLE;
                } catch (RuntimeException | OutOfMemoryError e) {
                    log.warn(
                            "The {} work failed and is tried again: {}",
                            thread.getName(),
                            Message.causeOf(e).english());
                    pause = AFTER_FAILURE;
                }
            } while (!stopping.await(pause.toMillis(), TimeUnit.MILLISECONDS));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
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
