package fdb.harvester.accounts;

import fdb.harvester.text.InvalidInput;
import fdb.harvester.text.Plain;

public enum Role {
    /** A curator who also manages sources, users and schedules. */
    ADMIN,
    CURATOR,
    /** A data centre that registers PIDs. It has no access to the desk. */
    PROVIDER;

    public String key() {
        return Plain.key(this);
    }

    public static Role named(String key) {
        return Plain.constant(Role.class, key).orElseThrow(() -> new InvalidInput("account.badRole", key));
    }
}
