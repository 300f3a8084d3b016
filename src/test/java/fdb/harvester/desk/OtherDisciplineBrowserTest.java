package fdb.harvester.desk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.microsoft.playwright.Page;
import fdb.harvester.accounts.Accounts;
import fdb.harvester.accounts.Role;
import fdb.harvester.cli.TestApp;
import fdb.harvester.testing.Chromium;
import fdb.harvester.testing.Dara;
import fdb.harvester.testing.Db;
import fdb.harvester.testing.Endpoint;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Follows docs/another-discipline.md. */
class OtherDisciplineBrowserTest {
    private static String record(int number, String flag, String units) {
        return Dara.study(number)
                .without("universe")
                .without("sampling")
                .note("Erhebungseinheit: " + units)
                .toString()
                .replace("VerbundFDB", flag);
    }

    @Test
    void anAdminSetsUpANetworkOfNursingResearch() throws IOException {
        String table =
                Files.readString(Path.of("docs/another-discipline.md")).replaceFirst("(?s).*```csv\n(.*?)```.*", "$1");
        try (Chromium chromium = new Chromium();
                TestApp app = new TestApp(Db.H2).serve();
                Endpoint endpoint = new Endpoint()) {
            endpoint.put("r1", Endpoint.DAY_ONE, record(1, "Pflegenetz", "Pfleger; Patienten"));
            endpoint.put("r2", Endpoint.DAY_ONE, record(2, "Pflegenetz", "Pflegende"));
            endpoint.put("r3", Endpoint.DAY_ONE, record(3, "VerbundFDB", "Schüler"));
            app.get(Accounts.class).add("admin", Role.ADMIN, "correct horse");
            Page page = Chromium.signIn(chromium.open(app.url(), "en-GB", 1200, true), "admin", "correct horse");

            go(page, "Profiles", "New profile");
            page.fill("#name", "pflege");
            page.getByLabel("Unit of observation").selectOption("required");
            go(page, "Save", "Vocabularies", "Unit of observation");
            page.getByText("Load terms from a file").click();
            page.setInputFiles("#file", Files.writeString(app.folder.resolve("einheiten.csv"), table));
            page.getByLabel("Retire all terms that are not in the file").check();
            go(page, "Show the preview", "Save it like this", "Sources", "Add a source");
            page.fill("#name", "pflege");
            page.fill("#url", endpoint.url());
            page.selectOption("#profile", "pflege");
            page.fill("#flag", "Pflegenetz");
            go(page, "Save");
            app.run();

            go(page, "Unknown terms", "Means \"Nurses\"", "Look");
            page.fill("[name=start-en]", "Data for nursing research");
            page.fill("#colour", "#7a1f3d");
            go(page, "Save");
            await().pollInSameThread().atMost(Duration.ofSeconds(60)).untilAsserted(() -> {
                page.navigate("/");
                assertThat(page.locator(".facets a[href*='unit.any']").allTextContents())
                        .containsExactly("Nurses 2", "Patients 1");
            });
            assertThat(page.locator("main").innerText()).contains("Data for nursing research", "2 studies");
            Chromium.assertSound(page);

            page.setViewportSize(360, 800);
            for (String path :
                    List.of("terms?field=keywords&lang=de", "vocabularies/unit", "sources/1/rules", "records/fetch")) {
                page.navigate("/admin/" + path);
                Chromium.assertSound(page);
            }
            assertThat(chromium.complaints).isEmpty();
        }
    }

    private static void go(Page page, String... steps) {
        for (String step : steps) {
            Chromium.press(page, step);
            Chromium.assertSound(page);
        }
    }
}
