package fdb.harvester.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import fdb.harvester.accounts.Accounts;
import fdb.harvester.accounts.Role;
import fdb.harvester.centres.CentreAccounts;
import fdb.harvester.cli.TestApp;
import fdb.harvester.testing.Db;
import fdb.harvester.testing.Visitor;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;

@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class AccessTest {

    private static final String PASSWORD = "correct horse";
    private static final Pattern PUBLIC = Pattern.compile(
            "/(|login.*|setup|error|check|variables|oai|logo|pid/?|robots.txt|sitemap.*|about|help.*|colour.css|template.\\w+|centres.*|projects.*|studies.\\w+|(studies|variables|api/v1(?!/deliveries))/.*)");

    private final TestApp app = new TestApp(Db.POSTGRES);

    @BeforeAll
    void start() {
        assertThat(app.commandWithInput(PASSWORD + "\n", "user", "add", "admin", "--role", "admin")
                        .exit())
                .isZero();
        app.serve();
        Stream.of(Role.CURATOR, Role.PROVIDER)
                .forEach(role -> app.get(Accounts.class).add(role.key(), role, PASSWORD));
        app.deliveredSource("own");
        app.get(CentreAccounts.class).tie(app.get(Accounts.class).named("provider"), "own", "");
    }

    @AfterAll
    void stop() {
        app.close();
    }

    @ParameterizedTest
    @ValueSource(strings = {"anonymous", "provider", "curator"})
    void everyRouteAdmitsOnlyThoseItIsFor(String who) {
        Visitor visitor =
                who.equals("anonymous") ? new Visitor(app.url()) : new Visitor(app.url()).signIn(who, PASSWORD);
        Set<String> walked = new TreeSet<>();
        app.context()
                .getBean("requestMappingHandlerMapping", RequestMappingHandlerMapping.class)
                .getHandlerMethods()
                .keySet()
                .forEach(mapping -> mapping.getPatternValues()
                        .forEach(pattern -> mapping.getMethodsCondition()
                                .getMethods()
                                .forEach(method -> {
                                    String path = pattern.replaceAll("\\{\\w+:([a-z]+)\\|[^}]*}", "$1")
                                            .replaceAll("\\{number:.*}", "1")
                                            .replaceAll("\\{\\w+}", "999");
                                    boolean api =
                                            path.matches("/api/(register/.*|variable/.*|konsortswd/.*|v1/deliveries)");
                                    Visitor.Got got = api && !who.equals("anonymous")
                                            ? visitor.send(
                                                    method.name(),
                                                    path,
                                                    null,
                                                    "Authorization",
                                                    Visitor.basic(who, PASSWORD))
                                            : method.name().equals("GET")
                                                    ? visitor.get(path)
                                                    : visitor.submit(path, "job", "none");
                                    boolean allowed = PUBLIC.matcher(path).matches()
                                            || (api ? who.equals("provider") : isFor(who, method.name(), path));
                                    boolean admitted = got.status() != 401
                                            && got.status() != 403
                                            && !got.header("Location").endsWith("/login");
                                    assertThat(admitted)
                                            .as("%s %s as %s gave %d", method, path, who, got.status())
                                            .isEqualTo(allowed);
                                    assertThat(got.status())
                                            .as("%s %s", method, path)
                                            .isNotEqualTo(500);
                                    walked.add(path);
                                })));
        assertThat(walked).hasSizeGreaterThan(55);
    }

    /** Of the pages behind the sign-in. The form without a source is the desk's own. */
    private static boolean isFor(String who, String method, String path) {
        if (path.startsWith("/centre/records") || (path.equals("/centre/form") && method.equals("GET"))) {
            return who.equals("curator");
        }
        if (path.matches("/(account|centre).*")) {
            return !who.equals("anonymous");
        }
        return who.equals("curator")
                && !path.matches(
                        "/admin/(users|sources|terms|vocabularies|profiles|site|quality/links|schedule|registrations/\\d+/claims|backup|outbox/test).*");
    }

    @Test
    void aFormWithoutItsTokenIsRefusedAndPagesForbidForeignScripts() {
        Visitor admin = new Visitor(app.url()).signIn("admin", PASSWORD);
        assertThat(admin.post("/admin/users", "name", "eve", "role", "admin", "password", PASSWORD)
                        .status())
                .isEqualTo(403);
        assertThat(admin.get("/admin").header("Content-Security-Policy"))
                .contains("default-src 'none'", "script-src 'self';");
        assertThat(app.get(Accounts.class).named("admin").passwordHash()).startsWith("{bcrypt}");
        assertThat(Stream.of("/", "/check")
                        .map(path -> new Visitor(app.url()).get(path).header("Set-Cookie")))
                .as("the public gets no session")
                .containsOnly("");
    }

    @Test
    void guessingIsThrottledForAWhile() {
        app.get(Accounts.class).add("target", Role.CURATOR, PASSWORD);
        Visitor guesser = new Visitor(app.url());
        IntStream.range(0, 5)
                .forEach(i -> assertThat(guesser.submit("/login", "username", "target", "password", "guess" + i)
                                .header("Location"))
                        .endsWith("?error"));
        assertThat(guesser.submit("/login", "username", "Target", "password", PASSWORD)
                        .header("Location"))
                .endsWith("?throttled");
        app.advance(Duration.ofMinutes(15));
        guesser.signIn("target", PASSWORD);
    }

    @Test
    void aNewPasswordEndsTheOtherSessionsAndTheLastAdminStays() {
        app.get(Accounts.class).add("mover", Role.CURATOR, PASSWORD);
        Visitor here = new Visitor(app.url()).signIn("mover", PASSWORD);
        Visitor elsewhere = new Visitor(app.url()).signIn("mover", PASSWORD);
        here.submit("/account", "current", PASSWORD, "password", "battery staple", "repeated", "battery staple");
        assertThat(Stream.of(here, elsewhere)
                        .map(visitor -> visitor.get("/admin").status()))
                .containsExactly(200, 302);
        assertThatThrownBy(() -> app.get(Accounts.class)
                        .change(app.get(Accounts.class).named("admin"), Role.CURATOR, true, null, null))
                .hasMessageContaining("admin must remain");
        assertThat(app.get(Accounts.class).hasAdmin()).isTrue();
    }

    @Test
    void metricsNeedALoginAndHealthTellsOnlyUp() {
        app.source("never", "http://127.0.0.1:9");
        Visitor scraper = new Visitor(app.url());
        assertThat(scraper.get("/actuator/health").body()).isEqualTo("{\"status\":\"UP\"}");
        assertThat(scraper.get("/actuator/prometheus").status()).isEqualTo(401);
        await().atMost(Duration.ofSeconds(60))
                .untilAsserted(() -> assertThat(
                                scraper.get("/actuator/prometheus", "Authorization", Visitor.basic("curator", PASSWORD))
                                        .body())
                        .contains(
                                "harvester_source_last_success_age_seconds{source=\"never\"} +Inf",
                                "harvester_queue_length{queue=\"registration\"} 0"));
    }

    @ParameterizedTest
    @CsvSource({
        "portal.example.org:8443,,portal.example.org:8443",
        "portal.example.org:8443,9443,portal.example.org:9443",
        "portal.example.org:443,,portal.example.org"
    })
    void aProxyKeepsItsPort(String host, String port, String expected) {
        String[] proxy = {
            "X-Forwarded-Proto",
            "https",
            "X-Forwarded-Host",
            host,
            "X-Forwarded-Prefix",
            "/fdb",
            port == null ? "X-Other" : "X-Forwarded-Port",
            String.valueOf(port)
        };
        Visitor visitor = new Visitor(app.url());
        assertThat(visitor.get("/robots.txt", proxy).body())
                .contains("Disallow: /fdb/admin\n", "https://" + expected + "/fdb/sitemap.xml");
        assertThat(visitor.get("/api/v1/openapi", proxy).body()).contains("\"https://" + expected + "/fdb\"");
    }

    @Test
    void linksAreRightBehindAProxyWithAPathPrefix() {
        String[] proxy = {
            "X-Forwarded-Proto", "https", "X-Forwarded-Host", "portal.example.org", "X-Forwarded-Prefix", "/fdb"
        };
        Visitor visitor = new Visitor(app.url());
        assertThat(visitor.get("/admin", proxy).header("Location")).matches("(https://portal.example.org)?/fdb/login");
        assertThat(visitor.get("/oai?verb=Identify", proxy).body())
                .contains("<baseURL>https://portal.example.org/fdb/oai</baseURL>");
        assertThat(visitor.get("/api/v1/studies/999", proxy).header("Content-Type"))
                .contains("problem+json");
        for (String path : List.of("/login", "/", "/check", "/nowhere")) {
            assertThat(visitor.get(path, proxy).page().select("[href^=/], [src^=/], [action^=/]"))
                    .as(path)
                    .isNotEmpty()
                    .allMatch(link -> (link.attr("href") + link.attr("src") + link.attr("action")).startsWith("/fdb/"));
        }
    }
}
