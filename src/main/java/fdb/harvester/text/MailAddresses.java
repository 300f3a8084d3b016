package fdb.harvester.text;

import jakarta.mail.internet.AddressException;
import jakarta.mail.internet.InternetAddress;
import java.net.IDN;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Checks mail addresses as people type them. */
public final class MailAddresses {
    private static final int LONGEST = 2000;

    private MailAddresses() {}

    /** Null for an empty text. */
    public static @Nullable String one(String typed) {
        List<String> addresses = split(typed);
        if (addresses.size() > 1) {
            throw new InvalidInput("agent.badAddress", typed);
        }
        return addresses.isEmpty() ? null : addresses.get(0);
    }

    /** The addresses without their names, between commas. Null for an empty text. */
    public static @Nullable String several(String typed) {
        return Plain.lineOrNull(String.join(", ", split(typed)));
    }

    /** Commas or semicolons stand between the addresses. */
    public static List<String> split(String typed) {
        if (typed.strip().lines().count() > 1 || typed.length() > LONGEST) {
            throw new InvalidInput("agent.badAddress", typed);
        }
        try {
            List<String> addresses = new ArrayList<>();
            for (InternetAddress parsed : InternetAddress.parse(typed.replace(';', ','), true)) {
                String address = parsed.getAddress();
                String sendable = inAscii(address);
                if (parsed.isGroup() || !sendable.matches("[!-~]+@[!-~]+")) {
                    throw new InvalidInput("agent.badAddress", address);
                }
                new InternetAddress(sendable, true).validate();
                if (addresses.stream().noneMatch(address::equalsIgnoreCase)) {
                    addresses.add(address);
                }
            }
            return addresses;
        } catch (AddressException e) {
            throw new InvalidInput("agent.badAddress", typed);
        }
    }

    /** As mail servers take it: a domain with umlauts is written as {@code xn--…}. */
    public static String inAscii(String address) {
        int domain = address.lastIndexOf('@') + 1;
        if (address.indexOf('ß', domain) >= 0) {
            // Java follows the older standard, which turns it into ss. That is another domain.
            throw new InvalidInput("agent.sharpS", address);
        }
        try {
            return address.substring(0, domain) + IDN.toASCII(address.substring(domain));
        } catch (IllegalArgumentException noDomain) {
            throw new InvalidInput("agent.badAddress", address);
        }
    }
}
