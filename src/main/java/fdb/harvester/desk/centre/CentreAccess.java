package fdb.harvester.desk.centre;

import fdb.harvester.accounts.Accounts;
import fdb.harvester.accounts.Role;
import fdb.harvester.catalogue.AgentNames;
import fdb.harvester.centres.CentreAccounts;
import fdb.harvester.sources.Centre;
import fdb.harvester.sources.Source;
import fdb.harvester.sources.Sources;
import fdb.harvester.staging.RecordStanding;
import fdb.harvester.staging.Standings;
import fdb.harvester.text.Plain;
import fdb.harvester.web.NotFound;
import java.security.Principal;
import java.util.List;
import java.util.Optional;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import org.springframework.web.server.ResponseStatusException;

/** Finds the centre or the record that a request means, for those who may see it. */
@Component
class CentreAccess {
    private final Accounts accounts;
    private final CentreAccounts centres;
    private final Sources sources;
    private final Standings standings;
    private final AgentNames names;

    CentreAccess(Accounts accounts, CentreAccounts centres, Sources sources, Standings standings, AgentNames names) {
        this.accounts = accounts;
        this.centres = centres;
        this.sources = sources;
        this.standings = standings;
        this.names = names;
    }

    Optional<Centre> own(Principal user) {
        return centres.of(accounts.named(user.getName()));
    }

    /** None for a curator. */
    List<Centre> pages(Principal user) {
        return centres.pagesOf(accounts.named(user.getName()));
    }

    /** @param agent empty for as much of the source as the user may see */
    Centre centre(Principal user, long sourceId, String agent) {
        String key = Optional.ofNullable(Plain.lineOrNull(agent))
                .or(() -> pages(user).stream()
                        .filter(own -> own.source().id() == sourceId)
                        .findFirst()
                        .map(Centre::agent))
                .orElse(null);
        return sources.find(sourceId)
                .map(source -> new Centre(source, key))
                .filter(centre -> admits(user, centre))
                .orElseThrow(() -> refusal(user));
    }

    RecordStanding record(Principal user, long id) {
        return standings
                .find(id)
                .filter(standing -> admits(user, centreOf(standing)))
                .orElseThrow(() -> refusal(user));
    }

    Centre centreOf(RecordStanding standing) {
        Source source = sources.byId().get(standing.record().sourceId());
        return new Centre(source, standing.finding().agent());
    }

    String nameOf(Centre centre) {
        return centre.agent() == null
                ? centre.source().publicName()
                : names.lookup().apply(centre.source().endpoint(), centre.agent());
    }

    boolean admits(Principal user, Centre centre) {
        return centres.admits(accounts.named(user.getName()), centre);
    }

    boolean mayDeliver(Principal user, Source source) {
        Centre whole = new Centre(source, null);
        return whole.mayDeliver() && admits(user, whole);
    }

    /** A provider gets the same answer for what is another's and for what does not exist. */
    private ResponseStatusException refusal(Principal user) {
        return accounts.named(user.getName()).role() == Role.PROVIDER
                ? new ResponseStatusException(HttpStatus.FORBIDDEN)
                : new NotFound();
    }
}
