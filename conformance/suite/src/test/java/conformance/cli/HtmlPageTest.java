package conformance.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.Assume.assumeTrue;

import conformance.Engine;
import conformance.Generator;
import conformance.Peer;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import metamodel.export.ModelFormat;
import org.junit.After;
import org.junit.AfterClass;
import org.junit.BeforeClass;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.Timeout;

public class HtmlPageTest {
    private static Browser browser;
    private static Engine engine;

    @Rule
    public final Timeout timeout = Timeout.seconds(180);

    @BeforeClass
    public static void start() throws IOException {
        String reason = "The HTML export is not tested: there is no chromium on the PATH, and CHROMIUM names none";
        if (Browser.find().isEmpty()) {
            System.err.println(reason);
        }
        assumeTrue(reason, Browser.find().isPresent());
        browser = new Browser(Browser.find().orElseThrow());
        engine = new Engine();
    }

    @AfterClass
    public static void stop() throws IOException {
        if (browser != null) {
            browser.close();
        }
        if (engine != null) {
            engine.close();
        }
    }

    @After
    public void thePageAskedForNothingAndRaisedNoError() {
        assertThat(browser.events("Network.requestWillBeSent")).hasSize(1);
        assertThat(browser.events("Runtime.exceptionThrown")).isEmpty();
        assertThat(browser.events("Log.entryAdded")).isEmpty();
    }

    private static void open(Path domain) throws IOException {
        browser.open(Engine.export(engine.check(domain), ModelFormat.HTML));
    }

    private static void search(String text) throws IOException {
        browser.press("/");
        browser.type(text);
        browser.press("Enter");
    }

    private static void click(String selector) throws IOException {
        browser.evaluate("document.querySelector(`" + selector + "`).click()");
    }

    @Test
    public void theKeyboardFindsAMemberWithItsFacetsAndTheirOrigins() throws IOException {
        open(Cli.LIBRARY);
        search("borrower");
        assertThat(browser.await("details[open]", "Installed by"))
                .contains("overrode mandatory", "metamodel.facets.default");
        browser.press("Enter");
        assertThat(browser.evaluate("document.querySelectorAll('details[open]').length")
                        .asInt())
                .isZero();
        browser.press("/");
        browser.type("book");
        browser.press("ArrowDown");
        browser.press("Enter");
        browser.await("h1", "Book Repository");
    }

    @Test
    public void theKeyboardFollowsTheDiagramAndBackReturns() throws IOException {
        open(Cli.LIBRARY);
        search("genre");
        assertThat(browser.await("svg .centre", "Genre")).contains("value");
        browser.press("Tab");
        browser.press("Enter");
        browser.await("h1", "Book");
        browser.evaluate("history.back()");
        browser.await("h1", "Genre");
    }

    @Test
    public void aDeficiencyLinksToItsElementAndRulesAreListedByBundle() throws IOException {
        open(Domains.withOrphan());
        click("#verdict");
        assertThat(browser.await("main .finding", "hideNumbr")).contains("Order.java:4");
        click("main .finding a");
        browser.await("h1", "Order");
        click("nav a:last-child");
        assertThat(browser.await("main", "metamodel.validators 1.1.0")).contains("orphaned-method");
    }

    @Test
    public void hostileTextStaysText() throws IOException {
        open(Domains.hostile());
        click("#verdict");
        browser.await("main .finding", Domains.HOSTILE);
        search("Evil#");
        browser.await("h1", Domains.HOSTILE);
        browser.await("details[open] .prose", Domains.HOSTILE);
        assertThat(browser.evaluate("document.images.length + ' ' + document.scripts.length")
                        .asText())
                .isEqualTo("0 2");
    }

    @Test
    public void aThousandEntitiesStayQuick() throws IOException {
        open(new Generator(Peer.ISIS, 1000, 50).compile());
        double loading = browser.evaluate("performance.getEntriesByType('navigation')[0].domComplete")
                .asDouble();
        long started = System.nanoTime();
        search("Entity999");
        browser.await("h1", "999");
        Duration finding = Duration.ofNanos(System.nanoTime() - started);
        System.out.printf("1,000 entities: loaded in %.0f ms; found and shown in %d ms%n", loading, finding.toMillis());
        // The time limits are loose, to allow for a busy machine. The real guard is the number of DOM elements, checked
        // below.
        assertThat(loading).isLessThan(10_000);
        assertThat(finding).isLessThan(Duration.ofSeconds(3));
        browser.press("/");
        browser.type("e");
        assertThat(browser.evaluate("document.querySelectorAll('*').length").asInt())
                .isLessThan(2000);
    }

    @Test
    public void servicesAndEntitiesLeadAMixinFollowsItsTargetAndASortFilters() throws Exception {
        open(Cli.LIBRARY);
        String names =
                "[...document.querySelectorAll('#results a')].map((row) => row.childNodes[1].textContent).join()";
        assertThat(browser.evaluate(names).asText()).isEqualTo("Book Repository,Book,giveBack,Member,Genre");
        browser.evaluate(
                "const filter = document.getElementById('sort'); filter.value = 'entity'; filter.dispatchEvent(new Event('change'))");
        assertThat(browser.evaluate(names).asText()).isEqualTo("Book,Member");
    }

    @Test
    public void aTypeShowsItsLayoutAndTheMenusHaveAPage() throws Exception {
        open(Cli.LIBRARY);
        search("member");
        assertThat(browser.await(".part.field-set", "Email")).startsWith("Other");
        click("nav a[href='#menus']");
        browser.await(".part.menu", "Find By Isbn");
    }
}
