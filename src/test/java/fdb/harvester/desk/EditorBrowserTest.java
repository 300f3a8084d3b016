package fdb.harvester.desk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.microsoft.playwright.Page;
import fdb.harvester.metadata.Description;
import fdb.harvester.metadata.Field;
import fdb.harvester.metadata.Value;
import fdb.harvester.staging.DeskScene;
import fdb.harvester.testing.Chromium;
import fdb.harvester.testing.Dara;
import fdb.harvester.testing.Db;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class EditorBrowserTest {
    private Chromium chromium;
    private DeskScene scene;
    private int number;

    @BeforeAll
    void start() {
        chromium = new Chromium();
        scene = new DeskScene(Db.H2);
    }

    @AfterAll
    void stop() {
        Stream.ofNullable(chromium).forEach(Chromium::close);
        Stream.ofNullable(scene).forEach(DeskScene::close);
    }

    private Page editor(String locale, int width, boolean javaScript) {
        scene.harvest("r" + ++number, Dara.study(number).summary("Lesen und nochmals Lesen."));
        Page page = Chromium.signIn(chromium.open(scene.app.url(), locale, width, javaScript), "ada", "correct horse");
        page.navigate("/admin/studies/" + scene.app.study("r" + number).id() + "/edit");
        return page;
    }

    private static void click(Page page, String selector) {
        page.evaluate("document.body.dataset.left = 'yes'");
        page.locator(selector).click();
        page.locator("body:not([data-left]) footer").waitFor();
    }

    @ParameterizedTest
    @CsvSource({"de-DE, 1200", "en-GB, 360"})
    void thePreviewFollowsTheTypingAndSelectedWordsAreStyled(String locale, int width) {
        Page page = editor(locale, width, true);
        page.locator("#abstract-de + details summary").click();
        page.fill("#abstract-de", "Lesen und nochmals Lesen.\n\n- p < .05**");
        page.locator("#preview-abstract-de li:text-is('p < .05**')").waitFor();
        page.locator("#abstract-de").evaluate("box => box.setSelectionRange(19, 24)");
        page.locator("#abstract-de").press("Shift");
        click(page, "[name='abstract-de.style'][value=bold]");
        assertThat(page.locator("#preview-abstract-de").innerHTML())
                .contains("Lesen und nochmals <strong>Lesen</strong>.");
        Chromium.assertSound(page);

        page.locator("#preview-abstract-de strong").dblclick();
        assertThat(page.inputValue("[name='abstract-de.words']") + page.inputValue("[name='abstract-de.skipped']"))
                .isEqualTo("Lesen1");
        page.locator(".actions a").dispatchEvent("click");
        page.waitForCondition(() -> chromium.complaints.remove("dialog "));

        page.fill("#title-de", "Mein Titel");
        scene.app.editStudy("r" + number, Field.TITLE, "Ihr Titel");
        click(page, ".actions button");
        Chromium.assertSound(page);
        page.locator("[value=mine]").check();
        page.locator(".actions button").dblclick();
        page.locator(".alert-success").waitFor();
        assertThat(scene.app.description("r" + number))
                .extracting(Description::title, study -> study.first(Field.ABSTRACT))
                .containsExactly(
                        "Mein Titel",
                        "<p>Lesen und nochmals <strong>Lesen</strong>.</p><ul><li>p &lt; .05**</li></ul>");
        assertThat(chromium.complaints).isEmpty();
    }

    @Test
    void rowsAreAddedMovedAndRemovedWithoutJavaScriptAndEnterSaves() {
        Page page = editor("de-DE", 1200, false);
        page.fill("[name='creator.2.name']", "Neu, Nora");
        click(page, "[name='creator.more']");
        assertThat(page.locator("[autofocus]").getAttribute("name")).isEqualTo("creator.3.name");
        page.fill("[name='creator.3.name']", "Dritte, Dora");
        click(page, "[name='creator.1.down']");
        click(page, "[name='creator.1.remove']");
        page.fill("[name='creator.1.name']", "Muster, Erik");
        page.keyboard().press("Enter");
        page.locator(".alert-success").waitFor();
        assertThat(scene.app.description("r" + number).get(Field.CREATOR))
                .extracting(Value::text, Value::code)
                .containsExactly(tuple("Muster, Erik", "0000-0002-1825-0097"), tuple("Dritte, Dora", null));
    }
}
