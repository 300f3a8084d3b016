package fdb.harvester.web;

import fdb.harvester.rules.Appearance;
import fdb.harvester.rules.AppearanceStore;
import fdb.harvester.variables.Releases;
import org.springframework.dao.DataAccessException;
import org.springframework.stereotype.Component;

/** What the frame of every page needs to know about this installation. An error page gets the usual look if the database is away. */
@Component
class SiteLook {
    private final AppearanceStore store;
    private final Releases releases;

    SiteLook(AppearanceStore store, Releases releases) {
        this.store = store;
        this.releases = releases;
    }

    /** @param edition stands in the addresses of the logo and the colour, so that browsers may keep them */
    record Look(Appearance appearance, long edition, boolean hasVariables) {}

    Look current() {
        try {
            long edition = store.edition();
            return new Look(store.current(), edition, releases.any());
        } catch (DataAccessException unreachable) {
            return new Look(Appearance.USUAL, 0, false);
        }
    }
}
