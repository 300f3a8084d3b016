package fdb.harvester.web;

import static org.assertj.core.api.Assertions.assertThat;

import fdb.harvester.accounts.AccountAddresses;
import fdb.harvester.accounts.Accounts;
import fdb.harvester.accounts.PasswordResets;
import fdb.harvester.accounts.Role;
import fdb.harvester.cli.TestApp;
import fdb.harvester.testing.Db;
import fdb.harvester.testing.Endpoint;
import fdb.harvester.testing.Visitor;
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
}
