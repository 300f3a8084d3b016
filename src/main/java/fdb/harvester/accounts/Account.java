package fdb.harvester.accounts;

import fdb.harvester.text.Digest;
import org.jspecify.annotations.Nullable;
import org.springframework.data.annotation.Id;
import org.springframework.data.annotation.Version;

/**
 * @param name in lower case
 * @param passwordHash null for someone who signs in through OIDC only
 * @param pidNamespace what the suffixes of a provider's PIDs must begin with; null for no limit
 * @param doiPrefixes the DOI prefixes that a provider may register variables for, between commas; null for no limit
 */
public record Account(
        @Id long id,
        String name,
        @Nullable String passwordHash,
        Role role,
        boolean enabled,
        @Nullable String pidNamespace,
        @Nullable String doiPrefixes,
        @Version long version) {

    /** Changes with whatever should end the account's sessions and tokens. */
    public String stamp() {
        return Digest.hex(id + " " + passwordHash + " " + role + " " + enabled);
    }

    boolean isActiveAdmin() {
        return enabled && role == Role.ADMIN;
    }

    @Override
    public String toString() {
        return name;
    }
}
