package fdb.harvester.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import fdb.harvester.accounts.Accounts;
import java.security.MessageDigest;
import java.util.Optional;
import java.util.UUID;
import org.springframework.stereotype.Component;

/** The one-time way to the first admin. Its secret lives in this process only, and is void once there is an admin. */
@Component
public class Setup {

    private final String secret = UUID.randomUUID().toString();
    private final Accounts accounts;

    Setup(Accounts accounts) {
        this.accounts = accounts;
    }

    public Optional<String> path() {
        return accounts.hasAdmin() ? Optional.empty() : Optional.of("/setup?token=" + secret);
    }

    boolean admits(String token) {
        return MessageDigest.isEqual(secret.getBytes(UTF_8), token.getBytes(UTF_8)) && !accounts.hasAdmin();
    }
}
