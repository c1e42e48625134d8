package metamodel.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import metamodel.api.Revision;
import metamodel.support.Browser;
import org.junit.After;
import org.junit.BeforeClass;
import org.junit.Rule;
import org.junit.rules.Timeout;

/** The base of the page's tests. They share one browser, which exits when this JVM does. */
public abstract class InBrowser {
    static Browser browser;

    @Rule
    public final Timeout timeout = Timeout.seconds(180);

    @BeforeClass
    public static void startTheBrowser() throws IOException {
        if (browser == null) {
            browser = Browser.start();
            browser.resize(1280, 800);
        }
    }

    @After
    public void thePageRaisedNoErrorAndAnExportAskedForNothing() throws IOException {
        browser.resize(1280, 800);
        assertThat(browser.events("Runtime.exceptionThrown")).isEmpty();
        if (browser.evaluate("location.protocol").asText().equals("file:")) {
            assertThat(browser.events("Network.requestWillBeSent"))
                    .allMatch(each -> each.get("type").asText().equals("Document"));
            assertThat(browser.events("Log.entryAdded")).isEmpty();
        }
    }

    static void open(Revision revision, String... packages) throws IOException {
        browser.open(Output.of(revision, ModelFormat.HTML, packages));
        browser.await("h1", "Overview");
    }

    /** Goes to an address as if it were typed, and returns once the page has seen it. */
    static void follow(String hash) throws IOException {
        browser.evaluate("new Promise((done) => { onhashchange = () => done(); location.hash = '" + hash + "'; })");
    }

    static List<String> texts(String selector) throws IOException {
        return ofEach(selector, "textContent");
    }

    static List<String> ofEach(String selector, String property) throws IOException {
        List<String> values = new ArrayList<>();
        browser.evaluate("[...document.querySelectorAll(`" + selector + "`)].map((each) => each." + property + ")")
                .forEach(each -> values.add(each.asText()));
        return values;
    }

    static double number(String script) throws IOException {
        return browser.evaluate(script).asDouble();
    }

    static double scrolling() throws IOException {
        return number("document.querySelector('main').scrollTop");
    }

    /** Tells whether the element is there, within the window, and neither scrolled away nor covered. */
    static boolean isInSight(String selector) throws IOException {
        return browser.evaluate("""
                { const node = document.querySelector(`%s`), box = node?.getBoundingClientRect();
                  node && box.right <= innerWidth
                    && [box.top + 2, box.bottom - 2].every((y) => node.contains(document.elementFromPoint(box.x + box.width / 2, y))) }""".formatted(selector)).asBoolean();
    }
}
