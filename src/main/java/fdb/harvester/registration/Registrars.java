package fdb.harvester.registration;

import static java.util.Objects.requireNonNull;

import fdb.harvester.handle.Registrar;
import fdb.harvester.http.ClientCertificate;
import fdb.harvester.http.Http;
import fdb.harvester.http.PinnedCertificate;
import fdb.harvester.settings.Settings;
import fdb.harvester.text.Message;
import fdb.harvester.text.Refusal;
import java.io.IOException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.time.Clock;
import org.springframework.boot.ssl.pem.PemContent;

/** Makes the registrar's client from the settings. Its files are read each time, so a renewed certificate needs no restart. */
final class Registrars {

    private Registrars() {}

    static Registrar of(Settings settings, Clock clock) {
        Settings.Registration config = settings.pid().registrar();
        Registrar.Kind kind = requireNonNull(config.kind());
        PinnedCertificate pinned = config.certificate().isBlank()
                ? null
                : new PinnedCertificate(Path.of(config.certificate().strip()));
        if (config.clientCertificate().isBlank() && config.clientKey().isBlank()) {
            return new Registrar(
                    kind,
                    config.url(),
                    config.user(),
                    config.password(),
                    new Http(settings.httpPolicy(), pinned),
                    clock);
        }
        ClientCertificate client = clientCertificate(
                config.clientCertificate().strip(), config.clientKey().strip());
        return Registrar.withClientCertificate(
                kind,
                config.url(),
                config.user().isBlank() ? client.subject() : config.user(),
                new Http(settings.httpPolicy(), pinned, client),
                clock);
    }

    private static ClientCertificate clientCertificate(String certificate, String key) {
        if (certificate.isEmpty() || key.isEmpty()) {
            throw new Refusal("registration.certificateAndKey");
        }
        try {
            return new ClientCertificate(
                    PemContent.load(Path.of(certificate)).getCertificates(),
                    requireNonNull(PemContent.load(Path.of(key)).getPrivateKey()));
        } catch (IOException | GeneralSecurityException | RuntimeException e) {
            throw new Refusal("registration.badClientCertificate", certificate, key, Message.causeOf(e));
        }
    }
}
