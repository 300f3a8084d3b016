package fdb.harvester.http;

import java.security.GeneralSecurityException;
import javax.net.ssl.HttpsURLConnection;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLSocketFactory;
import org.jspecify.annotations.Nullable;

/** HTTPS that differs from the JVM's in whom it trusts, or in what it shows of itself. */
final class Tls {

    private final SSLSocketFactory sockets;
    private final boolean pinned;

    Tls(@Nullable PinnedCertificate server, @Nullable ClientCertificate client) {
        try {
            // A Handle server asks for the certificate by renegotiating, which TLS 1.3 has done away with.
            SSLContext context = SSLContext.getInstance(client == null ? "TLS" : "TLSv1.2");
            context.init(client == null ? null : client.keys(), server == null ? null : server.trust(), null);
            sockets = context.getSocketFactory();
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
        pinned = server != null;
    }

    void applyTo(HttpsURLConnection connection) {
        connection.setSSLSocketFactory(sockets);
        if (pinned) {
            // The certificate has been compared whole by then, which says more than a name in it could.
            connection.setHostnameVerifier((host, session) -> session.isValid());
        }
    }
}
