package fdb.harvester.text;

import jakarta.mail.internet.AddressException;
import jakarta.mail.internet.InternetAddress;
import org.jspecify.annotations.Nullable;

/** Checks mail addresses as people type them. */
public final class MailAddresses {
    private MailAddresses() {}

    /** Null for an empty text. */
    public static @Nullable String one(String typed) {
        if (typed.isBlank()) {
            return null;
        }
        try {
            InternetAddress address = new InternetAddress(typed.strip(), true);
            if (address.isGroup()
                    || !address.getAddress().matches("[!-~]+@[!-~]+")
                    || typed.strip().lines().count() > 1) {
                throw new InvalidInput("agent.badAddress", typed);
            }
            return address.getAddress();
        } catch (AddressException e) {
            throw new InvalidInput("agent.badAddress", typed);
        }
    }
}
