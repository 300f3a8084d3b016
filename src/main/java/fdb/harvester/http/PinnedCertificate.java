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
import javax.net.ssl.TrustManager;
import javax.net.ssl.X509TrustManager;

/** The one certificate that a server may show. It need not name the host, nor be signed by anyone. */
public final class PinnedCertificate {
    private final Certificate pinned;

    /** @param file in PEM or DER */
    public PinnedCertificate(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            pinned = CertificateFactory.getInstance("X.509").generateCertificate(in);
        } catch (IOException | GeneralSecurityException e) {
            throw new Refusal("http.badCertificateFile", file, Message.causeOf(e));
        }
    }

    TrustManager[] trust() {
        return new TrustManager[] {new OnlyThis(pinned)};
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
