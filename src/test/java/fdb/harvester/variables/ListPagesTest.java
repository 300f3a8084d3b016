package fdb.harvester.variables;

import static org.assertj.core.api.Assertions.assertThat;

import fdb.harvester.accounts.Accounts;
import fdb.harvester.accounts.Role;
import fdb.harvester.cli.TestApp;
import fdb.harvester.jobs.Job;
import fdb.harvester.store.Database;
import fdb.harvester.testing.Db;
import fdb.harvester.testing.Endpoint;
import fdb.harvester.testing.Loopback;
import fdb.harvester.testing.Visitor;
import java.util.function.Function;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;

class ListPagesTest {
    private static final String PASSWORD = "correct horse";
    private static final String LIST =
            "dataset,name,label_fr,label_it,description,url,Notiz\nd,v,Année,Anno,See [the <b>paper</b>](https://example.org/a_(b)) or [x](javascript:y),https://example.org/v,";

    @Test
    void onlyAnAdminHasAListFetchedFromLoopbackAndItsPageShowsEveryLanguageAndLink() {
        try (Endpoint endpoint = new Endpoint().withStudies(1);
                Loopback feed = new Loopback();
                TestApp app = new TestApp(Db.H2).serve()) {
            app.source("dara", endpoint.url());
            app.run();
            feed.on(request -> Loopback.answer(200, LIST));
            Function<Role, String> setUrlAs = role -> {
                Visitor visitor = new Visitor(app.url())
                        .signIn(
                                app.get(Accounts.class)
                                        .add(role.key(), role, PASSWORD)
                                        .name(),
                                PASSWORD);
                return visitor.get(visitor.submit("/admin/variables/1", "url", feed.url())
                                .header("Location"))
                        .page()
                        .select(".alert")
                        .text();
            };
            assertThat(setUrlAs.apply(Role.CURATOR)).contains("private oder lokale Adresse");
            assertThat(feed.requests).isEmpty();
            assertThat(setUrlAs.apply(Role.ADMIN)).contains("nicht übernommen: Notiz");

            Document page = new Visitor(app.url()).get("/variables/1").page();
            assertThat(page.select("dd [lang=fr], dd [lang=it]").eachText()).containsExactly("fr Année", "it Anno");
            assertThat(page.select("dd a[href^=http]").eachAttr("href"))
                    .containsExactly("https://example.org/a_(b)", "https://example.org/v");
            assertThat(page.text()).contains("See the <b>paper</b> or [x](javascript:y)");

            app.get(Database.class).update("update variable_feed set public_only = true");
            assertThat(TestApp.problems(app.run(Job.RESOLVE).get(0)))
                    .as("a name that has come to lead inside")
                    .contains("private or loopback");
            assertThat(feed.requests).hasSize(1);
        }
    }
}
