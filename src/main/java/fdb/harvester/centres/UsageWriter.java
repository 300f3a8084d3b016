package fdb.harvester.centres;

import fdb.harvester.store.Loop;
import java.time.Duration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.stereotype.Component;

/** Stores the counts of use once a minute, and when the server stops. */
@Component
@ConditionalOnWebApplication
class UsageWriter extends Loop {
    private static final Duration INTERVAL = Duration.ofMinutes(1);

    private final Usage usage;
    private long savedAt = System.nanoTime();

    UsageWriter(Usage usage) {
        super("usage");
        this.usage = usage;
    }

    @Override
    protected boolean step() {
        if (System.nanoTime() - savedAt >= INTERVAL.toNanos()) {
            usage.save();
            savedAt = System.nanoTime();
        }
        return false;
    }

    @Override
    public void stop() {
        super.stop();
        usage.save();
    }

    /** It stops after the web server, whose last requests still count. */
    @Override
    public int getPhase() {
        return 0;
    }
}
