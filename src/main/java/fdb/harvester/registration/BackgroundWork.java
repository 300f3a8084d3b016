package fdb.harvester.registration;

import fdb.harvester.store.Loop;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.stereotype.Component;

/** Keeps the workers going under {@code serve}. */
@Component
@ConditionalOnWebApplication
class BackgroundWork extends Loop {

    private final Workers workers;

    BackgroundWork(Workers workers) {
        super("registration");
        this.workers = workers;
    }

    @Override
    protected boolean step() {
        return workers.round();
    }
}
