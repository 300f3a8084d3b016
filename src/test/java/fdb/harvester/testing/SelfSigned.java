package fdb.harvester.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.security.cert.CertificateFactory;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import javax.net.ssl.KeyManager;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;

/** A certificate such as a Handle server makes for itself: for CN=anonymous, and naming no host. */
public record SelfSigned(SSLContext tls, Path pem, Path keyPem, List<KeyManager> keys) {
    public static SelfSigned in(Path folder) throws Exception {
        return in(folder, "CN=anonymous");
    }

    /** @param options for keytool */
    public static SelfSigned in(Path folder, String name, String... options) throws Exception {
        Path store = Files.createTempDirectory(folder, "certificate").resolve("keys.p12");
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "keytool").toString(),
                "-genkeypair",
                "-alias",
                "server",
                "-keyalg",
                "RSA",
                "-dname",
                name,
                "-keystore",
                store.toString(),
                "-storepass",
                "changeit"));
        command.addAll(List.of(options));
        Process keytool = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        assertThat(keytool.waitFor()).isZero();
        KeyStore keys = KeyStore.getInstance(store.toFile(), "changeit".toCharArray());
        KeyManagerFactory managers = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
        managers.init(keys, "changeit".toCharArray());
        SSLContext tls = SSLContext.getInstance("TLS");
        tls.init(managers.getKeyManagers(), null, null);
        String pem = "-----BEGIN CERTIFICATE-----\n"
                + Base64.getMimeEncoder()
                        .encodeToString(keys.getCertificate("server").getEncoded()) + "\n-----END CERTIFICATE-----\n";
        String key = "-----BEGIN PRIVATE KEY-----\n"
                + Base64.getMimeEncoder()
                        .encodeToString(
                                keys.getKey("server", "changeit".toCharArray()).getEncoded())
                + "\n-----END PRIVATE KEY-----\n";
        return new SelfSigned(
                tls,
                Files.writeString(store.resolveSibling("certificate.pem"), pem),
                Files.writeString(store.resolveSibling("key.pem"), key),
                List.of(managers.getKeyManagers()));
    }

    /** For a server that shows this certificate, and takes only that one from its clients. */
    public SSLContext demanding(SelfSigned client) throws Exception {
        KeyStore trusted = KeyStore.getInstance(KeyStore.getDefaultType());
        trusted.load(null, null);
        try (InputStream in = Files.newInputStream(client.pem())) {
            trusted.setCertificateEntry(
                    "client", CertificateFactory.getInstance("X.509").generateCertificate(in));
        }
        TrustManagerFactory trust = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
        trust.init(trusted);
        SSLContext both = SSLContext.getInstance("TLS");
        both.init(keys.toArray(KeyManager[]::new), trust.getTrustManagers(), null);
        return both;
    }
}
