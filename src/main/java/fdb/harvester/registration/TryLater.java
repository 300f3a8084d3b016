package fdb.harvester.registration;

import fdb.harvester.text.Refusal;

/** The request may be sound, but cannot be taken now. */
public final class TryLater extends Refusal {

    TryLater(String key, Object... arguments) {
        super(key, arguments);
    }
}
