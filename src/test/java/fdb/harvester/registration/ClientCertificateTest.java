package fdb.harvester.registration;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpsConfigurator;
import com.sun.net.httpserver.HttpsParameters;
import com.sun.net.httpserver.HttpsServer;
import fdb.harvester.cli.TestApp;
import fdb.harvester.http.Http;
import fdb.harvester.http.HttpPolicy;
import fdb.harvester.http.PinnedCertificate;
import fdb.harvester.http.Reply;
import fdb.harvester.jobs.Job;
import fdb.harvester.testing.Dara;
import fdb.harvester.testing.Db;
import fdb.harvester.testing.HandleServer;
import fdb.harvester.testing.SelfSigned;
import fdb.harvester.testing.Visitor;
import fdb.harvester.text.Refusal;
import java.io.ByteArrayInputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.cert.CertificateFactory;
import java.security.interfaces.RSAPublicKey;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import javax.net.ssl.SSLParameters;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Against a stand-in that demands a certificate. If RegistrarTest's variables name a real Handle server, also against that,
 * whose user FDZ then has a public key in place of its password.
 */
class ClientCertificateTest {

    private static final String PREFIX = System.getenv().getOrDefault("HANDLE_PREFIX", "21.T11998");
    private static final String USER = "300:" + PREFIX + "/FDZ";

    @TempDir
    static Path folder;

    private static SelfSigned client;
    private static SelfSigned server;

    private final List<String> puts = new CopyOnWriteArrayList<>();
    private HttpsServer standIn;

    @BeforeAll
    static void makeCertificates() throws Exception {
        client = SelfSigned.in(folder, "UID=" + USER);
        server = SelfSigned.in(folder);
    }

    @BeforeEach
    void start() throws Exception {
        standIn = HttpsServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        standIn.setHttpsConfigurator(new HttpsConfigurator(server.demanding(client)) {
            @Override
            public void configure(HttpsParameters parameters) {
                SSLParameters demands = getSSLContext().getDefaultSSLParameters();
                demands.setNeedClientAuth(true);
                parameters.setSSLParameters(demands);
            }
        });
        standIn.createContext("/", exchange -> {
            try (exchange) {
                puts.add(exchange.getRequestHeaders().getFirst("Authorization") + " "
                        + new String(exchange.getRequestBody().readAllBytes(), UTF_8));
                exchange.sendResponseHeaders(201, -1);
            }
        });
        standIn.start();
    }

    @AfterEach
    void stop() {
        standIn.stop(0);
    }

    private TestApp installation(String kind, Object certificate, Object key) {
        return new TestApp(
                Db.H2,
                "harvester.pid.prefix=" + PREFIX,
                "harvester.pid.registrar.kind=" + kind,
                "harvester.pid.registrar.url=https://127.0.0.1:"
                        + standIn.getAddress().getPort(),
                "harvester.pid.registrar.certificate=" + server.pem(),
                "harvester.pid.registrar.client-certificate=" + certificate,
                "harvester.pid.registrar.client-key=" + key);
    }

    private static void addStudy(TestApp app) {
        app.deliveredSource("own");
        app.deliver("own", Dara.study(1));
        app.run(Job.PERFORM, Job.IMPORT);
    }

    private static String register(TestApp app, String landingPage) {
        String request = HandleServer.request(HandleServer.variable("10.5072/Test.1", "age", landingPage, ""));
        Registrations registrations = app.get(Registrations.class);
        RegistrationJob job = registrations
                .submit(Submission.ofJson(UTF_8.encode(request)), Requester.staff("test"))
                .job();
        app.get(Workers.class).round();
        return registrations.at(job, 0).orElseThrow().result().key();
    }

    @ParameterizedTest
    @ValueSource(strings = {"handle", "epic"})
    void theCertificateStandsInForThePasswordAndNamesTheHandlesAdmin(String kind) {
        try (TestApp app = installation(kind, client.pem(), client.keyPem())) {
            addStudy(app);

            assertThat(register(app, "https://example.org/age")).isEqualTo("registration.created");

            assertThat(puts).singleElement().asString().startsWith("Handle clientCert=\"true\" ");
            assertThat(puts.get(0).contains(PREFIX + "/FDZ")).isEqualTo(kind.equals("handle"));
        }
    }

    @Test
    void aMistakeInTheFilesIsNamed() {
        Map<String, List<Object>> mistakes = Map.of(
                "does not belong to", List.of(client.pem(), server.keyPem()),
                "client-key", List.of(client.pem(), ""),
                "absent.pem", List.of(folder.resolve("absent.pem"), client.keyPem()),
                "key.pem", List.of(client.keyPem(), client.pem()));
        mistakes.forEach((words, files) -> {
            try (TestApp app = installation("handle", files.get(0), files.get(1))) {
                assertThatThrownBy(() -> app.get(Workers.class).testConnection())
                        .isInstanceOf(Refusal.class)
                        .hasMessageContaining(words);
            }
        });
        assertThat(puts).isEmpty();
    }

    /** As the server's admin, gives a Handle these values in JSON, or adds them. */
    private static void administer(String handleAndQuery, String values) {
        Map<String, String> real = System.getenv();
        Reply reply = new Http(
                        new HttpPolicy(Duration.ofSeconds(20), Duration.ZERO, 0, "test"),
                        new PinnedCertificate(Path.of(real.get("HANDLE_CERTIFICATE"))))
                .send(
                        "PUT",
                        URI.create(real.get("HANDLE_HTTPS") + "/api/handles/" + handleAndQuery),
                        List.of(
                                new Http.Header(
                                        "Authorization",
                                        Visitor.basic("300%3A" + PREFIX + "/ADMIN", real.get("HANDLE_PASSWORD"))),
                                new Http.Header("Content-Type", "application/json")),
                        "{\"values\": [" + values + "]}",
                        10_000);
        assertThat(reply.status()).as(reply.text()).isIn(200, 201);
    }

    @Test
    @EnabledIfEnvironmentVariable(named = "HANDLE_HTTPS", matches = ".+")
    void aRealHandleServerLetsItCreateAndChangeAHandle() throws Exception {
        RSAPublicKey key = (RSAPublicKey) CertificateFactory.getInstance("X.509")
                .generateCertificate(new ByteArrayInputStream(Files.readAllBytes(client.pem())))
                .getPublicKey();
        administer(PREFIX + "/FDZ?index=300", """
                {"index": 300, "type": "HS_PUBKEY", "data": {"format": "key", "value": {"kty": "RSA", "e": "AQAB", "n": "%s"}}}""".formatted(Base64.getUrlEncoder()
                .withoutPadding()
                .encodeToString(key.getModulus().toByteArray())));
        try (TestApp app = installation("handle", client.pem(), client.keyPem())
                .set(
                        "harvester.pid.registrar.url=" + System.getenv("HANDLE_HTTPS"),
                        "harvester.pid.registrar.certificate=" + System.getenv("HANDLE_CERTIFICATE"))) {
            addStudy(app);
            app.get(Workers.class).testConnection();

            assertThat(register(app, "https://example.org/age")).isEqualTo("registration.created");
            assertThat(register(app, "https://example.org/moved")).isEqualTo("registration.updated");

            SelfSigned stranger = SelfSigned.in(folder, "UID=300:" + PREFIX + "/NOBODY");
            app.set(
                            "harvester.pid.registrar.client-certificate=" + stranger.pem(),
                            "harvester.pid.registrar.client-key=" + stranger.keyPem())
                    .stop();
            assertThatThrownBy(() -> app.get(Workers.class).testConnection()).isInstanceOf(Refusal.class);
        }
    }
}
