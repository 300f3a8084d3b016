package fdb.harvester.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.deque.html.axecore.playwright.AxeBuilder;
import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import fdb.harvester.text.Plain;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;

/** Chromium from PATH, or from the CHROMIUM variable. Without it a test is skipped, or fails if REQUIRE_BROWSER is set. */
public final class Chromium implements AutoCloseable {

    /** What the pages logged as errors, violations of the content security policy among them, and any dialog. */
    public final List<String> complaints = new CopyOnWriteArrayList<>();

    private final Playwright playwright;
    private final Browser browser;

    public Chromium() {
        Optional<Path> executable = Stream.concat(
                        Stream.ofNullable(System.getenv("CHROMIUM")).map(Path::of),
                        Plain.split(System.getenv("PATH"), File.pathSeparator).stream()
                                .map(folder -> Path.of(folder, "chromium")))
                .filter(Files::isExecutable)
                .findFirst();
        if (System.getenv("REQUIRE_BROWSER") != null) {
            assertThat(executable).as("Chromium").isPresent();
        }
        assumeTrue(executable.isPresent(), "Chromium is not installed");
        playwright = Playwright.create();
        browser = playwright
                .chromium()
                .launch(new BrowserType.LaunchOptions()
                        .setExecutablePath(executable.get())
                        .setArgs(
                                List.of("--disable-quic", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1")));
    }

    public Page open(String baseUrl, String locale, int width, boolean javaScript) {
        Page page = browser.newContext(new Browser.NewContextOptions()
                        .setBaseURL(baseUrl)
                        .setLocale(locale)
                        .setViewportSize(width, 900)
                        .setJavaScriptEnabled(javaScript))
                .newPage();
        page.onConsoleMessage(message -> {
            if (message.type().equals("error") && !message.text().contains("status of 4")) {
                complaints.add(page.url() + ": " + message.text());
            }
        });
        page.onDialog(dialog -> {
            complaints.add("dialog " + dialog.message());
            dialog.dismiss();
        });
        return page;
    }

    /** By keyboard alone. */
    public static Page signIn(Page page, String name, String password) {
        page.navigate("/login");
        page.locator("#username").fill(name);
        page.keyboard().press("Tab");
        page.keyboard().type(password);
        page.keyboard().press("Enter");
        page.waitForURL(url -> !url.endsWith("/login"));
        return page;
    }

    /** Presses a button or follows a link by keyboard, and waits for the next page. */
    public static void press(Page page, String text) {
        page.evaluate("document.body.dataset.left = 'yes'");
        page.locator("button, a")
                .filter(new Locator.FilterOptions().setHasText(text))
                .first()
                .press("Enter");
        page.locator("body:not([data-left]) footer").waitFor();
    }

    /** No violation of WCAG 2.1 AA that axe can find, no untranslated key, and nothing wider than the window. */
    public static void assertSound(Page page) {
        // The other mode opens a second page each time, for the sake of frames, which no page has.
        assertThat(new AxeBuilder(page)
                        .setLegacyMode(true)
                        .withTags(List.of("wcag2a", "wcag2aa", "wcag21a", "wcag21aa"))
                        .analyze()
                        .getViolations())
                .as(page.url())
                .extracting(rule -> rule.getId() + " " + rule.getNodes().get(0).getHtml())
                .isEmpty();
        assertThat(page.content()).as(page.url()).doesNotContain("??");
        assertThat(page.evaluate("document.documentElement.scrollWidth <= window.innerWidth"))
                .as("%s fits", page.url())
                .isEqualTo(true);
    }

    @Override
    public void close() {
        playwright.close();
    }
}
