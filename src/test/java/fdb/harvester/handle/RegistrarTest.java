package fdb.harvester.handle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fdb.harvester.http.Http;
import fdb.harvester.http.HttpPolicy;
import fdb.harvester.http.PinnedCertificate;
import fdb.harvester.store.Json;
import fdb.harvester.testing.HandleServer;
import fdb.harvester.testing.SelfSigned;
import java.net.URI;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/**
 * What a Handle server does, and the stand-in has to do as well. With the environment that docs/architecture.md names, the same tests run against a real one.
 */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class RegistrarTest {
    private static final HttpPolicy POLICY = new HttpPolicy(Duration.ofSeconds(20), Duration.ZERO, 0, "test");
    private static final String PAGE = "https://example.org/page";

    private record Server(String https, String http, String prefix, String user, String password, Path certificate) {}

    private final List<HandleServer> standIns = new ArrayList<>();
    private Server server;
    private Path otherCertificate;

    @BeforeAll
    void start(@TempDir Path folder) throws Exception {
        otherCertificate = SelfSigned.in(folder).pem();
        Map<String, String> real = System.getenv();
        if (real.containsKey("HANDLE_HTTPS")) {
            String prefix = real.get("HANDLE_PREFIX");
            server = new Server(
                    real.get("HANDLE_HTTPS"),
                    real.get("HANDLE_HTTP"),
                    prefix,
                    "300:" + prefix + "/FDZ",
                    real.get("HANDLE_PASSWORD"),
                    Path.of(real.get("HANDLE_CERTIFICATE")));
            return;
        }
        SelfSigned own = SelfSigned.in(folder);
        standIns.addAll(List.of(new HandleServer(own.tls()), new HandleServer()));
        standIns.get(1).refusesWrites = true;

        server = new Server(
                standIns.get(0).url(),
                standIns.get(1).url(),
                "21.T11998",
                HandleServer.USER,
                HandleServer.PASSWORD,
                own.pem());
    }

    @AfterAll
    void stop() {
        standIns.forEach(HandleServer::close);
    }

    private static Http pinning(Path certificate) {
        return new Http(POLICY, certificate == null ? null : new PinnedCertificate(certificate));
    }

    private Registrar registrar(String url, String password, Path certificate) {
        return new Registrar(
                Registrar.Kind.HANDLE, url, server.user(), password, pinning(certificate), Clock.systemUTC());
    }

    @ParameterizedTest
    @ValueSource(strings = {"plain", "dzhw:gra2005_stu01:1.0.0", "a/b c+d%ä?#"})
    void aHandleIsCreatedWithItsAdminAndUpdatedWithoutLosingIt(String suffix) {
        Registrar registrar = registrar(server.https(), server.password(), server.certificate());
        String handle = server.prefix() + "/" + suffix;
        assertThat(List.of(registrar.create(handle, PAGE), registrar.create(handle, PAGE + "/other")))
                .containsExactly(true, false);
        registrar.update(handle, PAGE + "/moved");
        assertThat(registrar.landingPage(handle)).contains(PAGE + "/moved");
        JsonNode values = HandleResolver.json(pinning(server.certificate())
                        .get(
                                URI.create(server.https() + "/api/handles/" + Handles.path(handle) + "?auth=true"),
                                100_000))
                .get("values");
        assertThat(values.valueStream()
                        .filter(value -> value.get("type").asString().equals("HS_ADMIN"))
                        .map(value -> value.at("/data/value"))
                        .map(admin ->
                                admin.get("index") + ":" + admin.get("handle").asString() + " "
                                        + admin.get("permissions").asString()))
                .containsExactly(server.user() + " 011111110011");
    }

    @Test
    void theConnectionTestNamesWhatIsWrong() {
        assertThatCode(() -> registrar(server.https(), server.password(), server.certificate())
                        .test(server.prefix()))
                .doesNotThrowAnyException();
        assertThatThrownBy(() ->
                        registrar(server.https(), "wrong", server.certificate()).test(server.prefix()))
                .hasMessageContaining("credentials");
        assertThatThrownBy(() -> registrar(server.https(), server.password(), server.certificate())
                        .test("21.T0"))
                .hasMessageContaining("not responsible for the prefix");
        assertThatThrownBy(
                        () -> registrar(server.https(), server.password(), null).test(server.prefix()))
                .hasMessageContaining("harvester.pid.registrar.certificate");
        assertThatThrownBy(() -> registrar(server.https(), server.password(), otherCertificate)
                        .test(server.prefix()))
                .hasMessageContaining("not the pinned certificate");
        assertThatThrownBy(
                        () -> registrar(server.http(), server.password(), null).test(server.prefix()))
                .hasMessageContaining("need HTTPS");
        assertThatThrownBy(() -> pinning(Path.of("pom.xml")))
                .hasMessageContaining("pom.xml cannot be read as a certificate");
    }

    @Test
    void epicGetsASlashInASuffixEncodedAndKeepsTheOtherValues() {
        try (HandleServer epic = new HandleServer()) {
            Registrar registrar = new Registrar(
                    Registrar.Kind.EPIC,
                    epic.url(),
                    HandleServer.USER,
                    HandleServer.PASSWORD,
                    POLICY,
                    Clock.systemUTC());
            assertThat(registrar.create("21.T11998/a/b", PAGE)).isTrue();
            List<JsonNode> others = List.of(
                    Json.read("{\"idx\":2,\"type\":\"EMAIL\",\"parsed_data\":\"a@example.org\"}", JsonNode.class));
            epic.otherValues.put("21.t11998/a/b", others);
            registrar.update("21.T11998/a/b", PAGE + "/moved");
            assertThat(epic.landingPages).containsEntry("21.t11998/a/b", PAGE + "/moved");
            assertThat(epic.otherValues).containsEntry("21.t11998/a/b", others);
        }
    }
}
