package fdb.harvester.http;

import fdb.harvester.text.Refusal;
import java.io.IOException;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.PrivateKey;
import java.security.Signature;
import java.security.cert.X509Certificate;
import java.util.List;
import java.util.stream.Stream;
import javax.naming.InvalidNameException;
import javax.naming.ldap.LdapName;
import javax.naming.ldap.Rdn;
import javax.net.ssl.KeyManager;
import javax.net.ssl.KeyManagerFactory;

/** A certificate by which we sign in at a server, and its key. */
public final class ClientCertificate {

    private final X509Certificate certificate;
    private final KeyManager[] keys;

    /**
     * @param chain our own certificate first
     * @throws GeneralSecurityException if the key cannot be used
     */
    public ClientCertificate(List<X509Certificate> chain, PrivateKey key) throws GeneralSecurityException, IOException {
        certificate = chain.get(0);
        if (!fits(key, certificate)) {
            throw new Refusal("http.otherKey");
        }
        char[] noPassword = {};
        KeyStore store = KeyStore.getInstance("PKCS12");
        store.load(null, null);
        store.setKeyEntry("client", key, noPassword, chain.toArray(X509Certificate[]::new));
        KeyManagerFactory factory = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
        factory.init(store, noPassword);
        keys = factory.getKeyManagers();
    }

    /** A server would only break off the handshake, without saying why. */
    private static boolean fits(PrivateKey key, X509Certificate certificate) throws GeneralSecurityException {
        if (!key.getAlgorithm().equals(certificate.getPublicKey().getAlgorithm())) {
            return false;
        }
        Signature signature = Signature.getInstance(
                switch (key.getAlgorithm()) {
                    case "RSA", "DSA" -> "SHA256with" + key.getAlgorithm();
                    case "EC" -> "SHA256withECDSA";
                    default -> key.getAlgorithm();
                });
        signature.initSign(key);
        byte[] signed = signature.sign();
        signature.initVerify(certificate.getPublicKey());
        return signature.verify(signed);
    }

    /** Whom it names: its UID, else its common name, as a Handle server takes it; else empty. */
    public String subject() {
        try {
            List<Rdn> parts = new LdapName(certificate.getSubjectX500Principal().getName()).getRdns();
            return Stream.of("UID", "CN")
                    .flatMap(
                            type -> parts.stream().filter(part -> part.getType().equalsIgnoreCase(type)))
                    .map(part -> part.getValue().toString())
                    .findFirst()
                    .orElse("");
        } catch (InvalidNameException unreadable) {
            return "";
        }
    }

    KeyManager[] keys() {
        return keys.clone();
    }
}
