package fdb.harvester.staging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import fdb.harvester.accounts.Accounts;
import fdb.harvester.accounts.Role;
import fdb.harvester.catalogue.Studies;
import fdb.harvester.catalogue.Study;
import fdb.harvester.cli.TestApp;
import fdb.harvester.http.WebAddress;
import fdb.harvester.testing.Db;
import fdb.harvester.testing.Endpoint;
import fdb.harvester.testing.Visitor;
import java.time.Instant;

/** A served installation with one source and a signed-in curator, who reads English. */
public final class DeskScene implements AutoCloseable {

    public final Endpoint endpoint = new Endpoint();
    public final TestApp app;
    public final Decisions decisions;
    public final Visitor visitor;
    public final Visitor curator;
    private Instant stamp = Instant.parse(Endpoint.DAY_ONE);

    public DeskScene(Db db) {
        app = new TestApp(db).serve();
        endpoint.pageSize = 100;
        app.source("dara", endpoint.url());
        decisions = app.get(Decisions.class);
        visitor = new Visitor(app.url());
        visitor.get("/?lang=en");
        curator = signIn("ada");
    }

    public Visitor signIn(String name) {
        return signIn(name, Role.CURATOR);
    }

    public Visitor signInAsAdmin() {
        return signIn("root", Role.ADMIN);
    }

    private Visitor signIn(String name, Role role) {
        app.get(Accounts.class).add(name, role, "correct horse");
        Visitor signedIn = new Visitor(app.url()).signIn(name, "correct horse");
        signedIn.get("/?lang=en");
        return signedIn;
    }

    /** Has the source say something new, and runs all jobs. A null payload deletes the record. */
    public void harvest(String oaiId, Object payload) {
        offer(oaiId, payload);
        app.run();
    }

    public void offer(String oaiId, Object payload) {
        stamp = stamp.plusSeconds(1);
        endpoint.put(oaiId, stamp.toString(), payload);
    }

    public Study study(long id) {
        return app.get(Studies.class).find(id).orElseThrow();
    }

    /** Gives the decision's id. */
    public long join(String kept, String other) {
        decisions.join(
                app.study(kept).id(),
                app.study(kept).version(),
                app.study(other).id(),
                app.study(other).version(),
                "ada");
        return app.lastDecision();
    }

    /** Gives the decision's id. */
    public long newVersion(String record, String of) {
        decisions.makeNewVersion(
                app.seen(record), app.study(of).id(), app.study(of).version(), "ada");
        return app.lastDecision();
    }

    public String deskPage(long studyId) {
        return curator.get("/admin/studies/" + studyId).page().select("main").text();
    }

    /** Presses the first button with these words on a page of the desk, and gives what the desk then says. */
    public String press(String path, String button) {
        String selector = "button:contains(" + button + ")";
        org.jsoup.nodes.Element form = curator.get(path).page().selectFirst("form:has(" + selector + ")");
        assertThat(form).as("%s on %s", button, path).isNotNull();
        return curator.follow(curator.press(form, selector))
                .page()
                .select(".alert")
                .text();
    }

    /** The ids of the studies that the portal's search gives, once it has caught up. */
    public void assertFinds(String words, long... ids) {
        await().untilAsserted(() -> assertThat(visitor.get("/api/v1/studies?q=" + WebAddress.encode(words))
                        .json()
                        .path("items")
                        .valueStream()
                        .mapToLong(item -> item.path("id").asLong())
                        .toArray())
                .as(words)
                .containsExactly(ids));
    }

    @Override
    public void close() {
        app.close();
        endpoint.close();
    }
}
