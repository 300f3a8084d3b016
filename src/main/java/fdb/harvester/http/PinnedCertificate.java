package fdb.harvester.http;

import fdb.harvester.text.Message;
import fdb.harvester.text.Refusal;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.cert.Certificate;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.security.cert.X509Certificate;
import javax.net.ssl.HttpsURLConnection;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLSocketFactory;
import javax.net.ssl.TrustManager;
import javax.net.ssl.X509TrustManager;

/** The one certificate that a server may show. It need not name the host, nor be signed by anyone. */
public final class PinnedCertificate {
    private final SSLSocketFactory sockets;

    /** @param file in PEM or DER */
    public PinnedCertificate(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            SSLContext context = SSLContext.getInstance("TLS");
            context.init(
                    null,
                    new TrustManager[] {
                        new OnlyThis(CertificateFactory.getInstance("X.509").generateCertificate(in))
                    },
                    null);
            sockets = context.getSocketFactory();
        } catch (IOException | GeneralSecurityException e) {
            throw new Refusal("http.badCertificateFile", file, Message.causeOf(e));
        }
    }

    void applyTo(HttpsURLConnection connection) {
        connection.setSSLSocketFactory(sockets);
        // The certificate has been compared whole by then, which says more than a name in it could.
        connection.setHostnameVerifier((host, session) -> session.isValid());
    }

    private record OnlyThis(Certificate pinned) implements X509TrustManager {
        @Override
        public void checkServerTrusted(X509Certificate[] chain, String authType) throws CertificateException {
            if (chain.length == 0 || !chain[0].equals(pinned)) {
                throw new CertificateException("it is not the pinned certificate");
            }
        }

        @Override
        public void checkClientTrusted(X509Certificate[] chain, String authType) throws CertificateException {
            throw new CertificateException("no client is trusted");
        }

        @Override
        public X509Certificate[] getAcceptedIssuers() {
            return new X509Certificate[0];
        }
    }
}
