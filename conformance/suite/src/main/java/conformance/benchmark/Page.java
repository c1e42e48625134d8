package conformance.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import conformance.Engine;
import java.io.IOException;
import metamodel.export.ModelFormat;
import metamodel.support.Browser;
import org.junit.AssumptionViolatedException;

/** Times the HTML export of a large domain in Chromium. */
final class Page {
    private static final double MOST_MB = 3;
    private static final double MOST_MS_TO_LOAD = 3_000;
    private static final double MOST_MS_TO_FIND = 3_000;

    private Page() {}

    /** Returns the size and the times as a sentence, and throws if one is past its limit. */
    static String time(GeneratedDomain domain) throws IOException {
        try (Browser browser = Browser.start();
                Engine engine = new Engine()) {
            String page = Engine.export(engine.check(domain.jar()), ModelFormat.HTML);
            double size = page.getBytes(UTF_8).length / 1e6;
            browser.open(page);
            browser.await("h1", "Overview");
            double loading = browser.evaluate("document.body.offsetHeight, performance.now()")
                    .asDouble();
            long started = System.nanoTime();
            browser.search("Entity999");
            browser.await("h1", "999");
            double finding = (System.nanoTime() - started) / 1e6;
            String times = "The HTML page of 1,000 entities is " + Table.amount(size, "MB") + ", opens in "
                    + Table.amount(loading, "ms") + ", and finds and shows one in " + Table.amount(finding, "ms") + ".";
            if (size > MOST_MB || loading > MOST_MS_TO_LOAD || finding > MOST_MS_TO_FIND) {
                throw new IllegalStateException("too large or too slow: " + times);
            }
            return times;
        } catch (AssumptionViolatedException noChromium) {
            return "The HTML page was not timed: there is no Chromium.";
        }
    }
}
