package fdb.harvester.web;

import static org.assertj.core.api.Assertions.assertThat;

import fdb.harvester.accounts.AccountAddresses;
import fdb.harvester.accounts.Accounts;
import fdb.harvester.accounts.PasswordResets;
import fdb.harvester.accounts.Role;
import fdb.harvester.cli.TestApp;
import fdb.harvester.store.Database;
import fdb.harvester.testing.Db;
import fdb.harvester.testing.Endpoint;
import fdb.harvester.testing.Visitor;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Pages that answer a form: one that was refused, and one that came after the sign-in had ended. */
class ReturnedFormsTest {

    private final Endpoint endpoint = new Endpoint().withStudies(1);
    private final TestApp app = new TestApp(Db.H2).serve();
    private final Visitor visitor = new Visitor(app.url());

    @AfterEach
    void close() {
        app.close();
        endpoint.close();
    }

    private void signIn() {
        app.source("dara", endpoint.url());
        app.run();
        app.get(Accounts.class).add("admin", Role.ADMIN, "correct horse");
        visitor.signIn("admin", "correct horse");
    }

    /** Sends a page's form as a browser would, with some fields typed over: names and values in turn. */
    private Visitor.Got send(Visitor.Got page, String... typed) {
        org.jsoup.nodes.FormElement form =
                (org.jsoup.nodes.FormElement) page.page().selectFirst("main form[method=post]");
        for (int i = 0; i < typed.length; i += 2) {
            form.selectFirst("[name=" + typed[i] + "]").val(typed[i + 1]);
        }
        return visitor.post(
                form.attr("action"),
                form.formData().stream()
                        .flatMap(field -> Stream.of(field.key(), field.value()))
                        .toArray(String[]::new));
    }

    private void assertLanguageLinkLeadsBack(String path, String... mistakes) {
        Visitor.Got form = visitor.get(path + (path.contains("?") ? "&" : "?") + "lang=de");
        Visitor.Got returned = send(send(form, mistakes), mistakes);
        assertThat(returned.page().select(".alert-danger")).as(path).isNotEmpty();

        String link = returned.page().selectFirst("a[hreflang=en]").attr("href");
        Visitor.Got english =
                visitor.get(link.startsWith("?") ? returned.response().uri().getPath() + link : link);

        assertThat(english.status()).as(path).isEqualTo(200);
        assertThat(english.page().selectFirst("html").attr("lang")).isEqualTo("en");
        assertThat(english.page().select("main [name]").eachAttr("name"))
                .isEqualTo(form.page().select("main [name]").eachAttr("name"));
    }

    @Test
    void theLanguageLinkOfEveryReturnedFormLeadsToThatForm() {
        assertLanguageLinkLeadsBack(
                app.get(Setup.class).path().orElseThrow(), "name", "a", "password", "one", "repeated", "two");
        signIn();
        assertLanguageLinkLeadsBack("/admin/agent?source=1&key=138", "email", "no address");
        assertLanguageLinkLeadsBack("/admin/sources/new?delivered=true", "name", "/");
        assertLanguageLinkLeadsBack("/admin/sources/1", "url", "no address");
        assertLanguageLinkLeadsBack("/admin/studies/1/edit", "title-de", "");
        assertLanguageLinkLeadsBack("/check", "xml", "");
        app.get(AccountAddresses.class).setEmail(app.get(Accounts.class).named("admin"), "admin@example.org");
        String secret = app.get(PasswordResets.class).issue("admin").get(0).secret();
        assertLanguageLinkLeadsBack("/login/reset?token=" + secret, "password", "one", "repeated", "two");
    }

    private void endTheSession() {
        app.get(Database.class).update("delete from spring_session");
    }

    @Test
    void whatWasTypedOutlastsAnExpiredSignInAndIsSavedOnlyWhenItIsSentAgain() {
        signIn();
        Visitor.Got form = visitor.get("/admin/studies/1/edit?lang=en");
        endTheSession();

        Visitor.Got expired = send(form, "title-de", "Mühsam <b>getippt</b>");

        assertThat(expired.status()).isEqualTo(403);
        assertThat(expired.page().select("main").text()).contains("Mühsam <b>getippt</b>", "has not been saved");
        Visitor.Got login = visitor.get(expired.page().selectFirst("main a.btn").attr("href"));
        String next =
                send(login, "username", "admin", "password", "correct horse").header("Location");
        Visitor.Got kept = visitor.get(next + "?lang=de");
        assertThat(app.study("r1").edited()).isFalse();

        assertThat(send(kept).header("Location")).endsWith("/admin/studies/1");
        assertThat(app.study("r1").heading().title()).contains("Mühsam", "getippt");
        assertThat(visitor.get(next).header("Location"))
                .as("it is offered once")
                .endsWith("/admin");
    }

    @Test
    void neitherAPasswordNorAFormFromAnotherSiteIsKept() {
        signIn();
        Visitor.Got form = visitor.get("/admin/users/1");
        endTheSession();
        Visitor.Got expired = send(form, "password", "battery staple", "email", "typed@example.org");
        visitor.signIn("admin", "correct horse");

        assertThat(List.of(expired.body(), visitor.get("/account/unsaved").body()))
                .allSatisfy(
                        page -> assertThat(page).contains("typed@example.org").doesNotContain("battery"));

        Visitor other = new Visitor(app.url()).signIn("admin", "correct horse");
        for (String[] from : new String[][] {{"Sec-Fetch-Site", "cross-site"}, {"Origin", "https://example.org"}}) {
            Visitor.Got forged = other.send(
                    "POST",
                    "/admin/users",
                    "_csrf=x&name=intruder",
                    "Content-Type",
                    "application/x-www-form-urlencoded",
                    from[0],
                    from[1]);
            assertThat(forged.status()).isEqualTo(403);
            assertThat(forged.body() + other.get("/account/unsaved").body()).doesNotContain("intruder");
        }
    }

    @Test
    void aSignInPageThatWasOpenTooLongAsksAgain() {
        signIn();
        Visitor.Got form = visitor.get("/login?lang=en");
        endTheSession();

        String next =
                send(form, "username", "admin", "password", "correct horse").header("Location");

        assertThat(visitor.get(next).body()).contains("was open for too long", "name=\"password\"");
    }
}
