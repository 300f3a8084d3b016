package fdb.harvester.registration;

import static java.util.Objects.requireNonNullElse;

import fdb.harvester.accounts.Account;
import fdb.harvester.metadata.Doi;
import fdb.harvester.sources.Centre;
import fdb.harvester.text.Plain;
import java.util.List;

/**
 * Who asks for registrations.
 *
 * @param owner whose the PIDs will be: a provider's name, or {@link #INSTALLATION}
 * @param namespace what suffixes must begin with; may be empty
 * @param doiPrefixes empty for no limit
 * @param centres those whose studies it may register on; empty for no limit
 */
public record Requester(String name, String owner, String namespace, List<String> doiPrefixes, List<Centre> centres) {

    public Requester(String name, String owner, String namespace, List<String> doiPrefixes) {
        this(name, owner, namespace, doiPrefixes, List.of());
    }

    /** Owns what is registered from the desk and the command line. No account can have this name. */
    static final String INSTALLATION = ":installation";

    public static Requester provider(Account account) {
        return new Requester(
                account.name(),
                account.name(),
                requireNonNullElse(account.pidNamespace(), ""),
                Plain.split(requireNonNullElse(account.doiPrefixes(), ""), ","));
    }

    public Requester tiedTo(List<Centre> own) {
        return new Requester(name, owner, namespace, doiPrefixes, own);
    }

    public static Requester staff(String name) {
        return new Requester(name, INSTALLATION, "", List.of());
    }

    /** Centres may share a DOI prefix, so that does not tell whose a study is. */
    boolean mayUseStudyOf(Centre centre) {
        return centres.isEmpty() || centres.stream().anyMatch(own -> own.includes(centre));
    }

    boolean mayUse(String doi) {
        return doiPrefixes.isEmpty()
                || doiPrefixes.stream()
                        .anyMatch(prefix ->
                                Doi.key(doi).startsWith(Doi.key(prefix.contains("/") ? prefix : prefix + "/")));
    }
}
