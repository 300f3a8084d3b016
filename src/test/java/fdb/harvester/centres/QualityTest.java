package fdb.harvester.centres;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.sun.net.httpserver.HttpServer;
import fdb.harvester.cli.TestApp;
import fdb.harvester.jobs.Job;
import fdb.harvester.staging.DeskScene;
import fdb.harvester.testing.Dara;
import fdb.harvester.testing.Db;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.ProxySelector;
import java.net.SocketAddress;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class QualityTest {
    /** Reserved for examples. Requests for it go to the test's own server, which acts as their proxy. */
    private static final String PUBLIC = "192.0.2.";

    @Test
    void eachFigureLeadsToTheStudiesThatLackIt() {
        try (DeskScene scene = new DeskScene(Db.H2)) {
            scene.offer("r1", Dara.study(1).with("rights", "<rights><licenseType>CC.BY.4.0</licenseType></rights>"));
            scene.offer("r2", Dara.study(2));
            scene.harvest("r3", Dara.study(3));
            scene.app.deliveredSource("eigene");
            scene.app.deliver("eigene", Dara.study(4));
            scene.app.run();
            await().untilAsserted(() -> assertThat(scene.curator
                            .get("/admin/quality")
                            .page()
                            .selectFirst(".qualities .panel")
                            .text())
                    .isEqualTo("Licence 25% 1 of 4 3 without a licence"));

            Element row = scene.curator.get("/admin/quality").page().selectFirst("#centres tbody tr:contains(dara)");
            Element figure = scene.curator
                    .get(row.selectFirst("th a").attr("href"))
                    .page()
                    .selectFirst(".qualities .panel");
            assertThat(figure.text()).contains("1 of 3");
            assertThat(scene.visitor
                            .get(figure.select("a").attr("href"))
                            .page()
                            .select(".hit h2 a, .hit .members a")
                            .eachAttr("href"))
                    .containsExactlyInAnyOrder("/studies/2", "/studies/3");
            assertThat(scene.curator
                            .submit("/admin/quality/links", "on", "true")
                            .status())
                    .isEqualTo(403);
        }
    }

    @ParameterizedTest
    @EnumSource(Db.class)
    void aLinkIsDeadOnlyAfterSeveralDaysAndPrivateAddressesAreNeverAsked(Db db) throws IOException {
        List<String> asked = new CopyOnWriteArrayList<>();
        AtomicInteger pageStatus = new AtomicInteger(500);
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        String loopback = "http://127.0.0.1:" + server.getAddress().getPort();
        server.createContext("/", exchange -> {
            String path = exchange.getRequestURI().getPath();
            asked.add(path);
            exchange.getResponseHeaders()
                    .add("Location", path.endsWith("Test.1") ? "http://" + PUBLIC + "1/page" : loopback + "/private");
            exchange.sendResponseHeaders(path.startsWith("/10.") ? 302 : pageStatus.get(), -1);
            exchange.close();
        });
        server.start();
        ProxySelector usual = ProxySelector.getDefault();
        ProxySelector.setDefault(new ProxySelector() {
            @Override
            public List<Proxy> select(URI uri) {
                return List.of(
                        String.valueOf(uri.getHost()).startsWith(PUBLIC)
                                ? new Proxy(Proxy.Type.HTTP, server.getAddress())
                                : Proxy.NO_PROXY);
            }

            @Override
            public void connectFailed(URI uri, SocketAddress address, IOException failure) {}
        });
        try (TestApp app = new TestApp(db, "harvester.pid.doi-resolver=" + loopback)) {
            app.deliveredSource("eigene");
            app.deliver("eigene", Dara.study(1).without("dataURLs"));
            app.deliver(
                    "eigene",
                    Dara.study(2).with("dataURLs", "<dataURLs><dataURL>" + loopback + "/private</dataURL></dataURLs>"));
            app.run();
            assertThat(asked).as("while it is off").isEmpty();
            LinkCheck links = app.get(LinkCheck.class);
            links.turn(true);
            for (int night = 0; night < 3; night++) {
                assertThat(links.dead()).isEmpty();
                assertThat(app.run(Job.RESOLVE).get(0).problems()).isEmpty();
                app.advance(Duration.ofHours(37));
            }
            assertThat(links.dead())
                    .singleElement()
                    .satisfies(dead -> assertThat(
                                    dead.address() + " " + dead.cause().english())
                            .isEqualTo("https://doi.org/10.5072/Test.1 192.0.2.1 answers with the status 500."));
            assertThat(asked).doesNotContain("/private").containsOnlyOnce("/10.5072/Test.2");

            pageStatus.set(403);
            app.run(Job.RESOLVE);
            assertThat(links.dead()).isEmpty();

            server.stop(0);
            app.advance(Duration.ofDays(31));
            assertThat(TestApp.problems(app.run(Job.RESOLVE).get(0))).contains("the DOI resolver does not answer");
        } finally {
            ProxySelector.setDefault(usual);
            server.stop(0);
        }
    }
}
