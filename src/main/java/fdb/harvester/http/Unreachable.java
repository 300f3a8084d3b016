package fdb.harvester.http;

import fdb.harvester.text.Refusal;

/** No whole response came. Trying again may help. */
public final class Unreachable extends Refusal {

    Unreachable(String key, Object... arguments) {
        super(key, arguments);
    }
}
