package conformance.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import conformance.Engine;
import conformance.Io;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.PrintStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import metamodel.cli.embed.Embedded;
import metamodel.support.Browser;
import org.junit.AfterClass;
import org.junit.BeforeClass;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.Timeout;
import org.osgi.framework.Bundle;
import org.osgi.util.tracker.ServiceTracker;

/** The plugin in the real Web Consoles 4 and 5, on loopback, in a real browser. */
public class WebConsoleTest {
    private static final String LIBRARIES = "(commons-(fileupload|io)|encoder)-.*";
    private static final String CONSOLE_4 = "org\\.apache\\.felix\\.(webconsole|http|inventory).*";
    private static final Path CONSOLE_5 =
            Path.of("conformance/suite/target/web-console-5").toAbsolutePath();
    private static final String LOGIN = "Basic " + Base64.getEncoder().encodeToString("admin:admin".getBytes(UTF_8));

    private static Browser browser;

    @Rule
    public final Timeout timeout = Timeout.seconds(180);

    @BeforeClass
    public static void startTheBrowser() throws IOException {
        browser = Browser.start();
        browser.sendHeader("Authorization", LOGIN);
    }

    @AfterClass
    public static void stopTheBrowser() throws IOException {
        if (browser != null) {
            browser.close();
        }
    }

    private static Stream<Path> onTheClassPath(String names) {
        return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .map(Path::of)
                .filter(jar -> String.valueOf(jar.getFileName()).matches(names));
    }

    private static Embedded framework(Stream<Path> console) {
        Path bundles = Engine.DISTRIBUTION.resolve("bundles");
        Stream<Path> runtime = Io.files(bundles, ".jar").stream()
                .filter(jar -> bundles.equals(jar.getParent())
                        || jar.endsWith("metamodel.export.jar")
                        || jar.endsWith("jackson-core.jar")
                        || jar.endsWith("org.apache.felix.log.jar"));
        Stream<Path> plugin = Io.files(Path.of("integrations/webconsole/target"), ".jar").stream()
                .map(Path::toAbsolutePath);
        return new Embedded(
                Stream.of(runtime, onTheClassPath(LIBRARIES), console, plugin)
                        .flatMap(jars -> jars)
                        .toList(),
                Map.of("org.apache.felix.http.host", "127.0.0.1", "org.osgi.service.http.port", "*"));
    }

    private static Bundle bundle(Embedded framework, String name) {
        return Stream.of(framework.context().getBundles())
                .filter(each -> name.equals(each.getSymbolicName()))
                .findFirst()
                .orElseThrow();
    }

    /** Returns the address of the plugin, once it answers there. */
    private static String awaitPlugin(Embedded framework) throws Exception {
        ServiceTracker<Object, Object> http = new ServiceTracker<>(
                framework.context(),
                framework
                        .context()
                        .createFilter(
                                "(&(objectClass=org.osgi.service.http.runtime.HttpServiceRuntime)(org.osgi.service.http.port>=1))"),
                null);
        http.open(true);
        assertThat(http.waitForService(60_000)).isNotNull();
        String plugin = "http://127.0.0.1:" + http.getServiceReference().getProperty("org.osgi.service.http.port")
                + "/system/console/metamodel";
        // Poll, since the console takes a moment to register itself and the plugin, and sends no event when it is done.
        while (status("GET", plugin + "/revision.txt", LOGIN) == HttpURLConnection.HTTP_NOT_FOUND) {
            Thread.onSpinWait();
        }
        return plugin;
    }

    private static int status(String method, String address, String login) throws IOException {
        HttpURLConnection connection =
                (HttpURLConnection) URI.create(address).toURL().openConnection(java.net.Proxy.NO_PROXY);
        connection.setRequestMethod(method);
        connection.setRequestProperty("Authorization", login);
        return connection.getResponseCode();
    }

    @Test
    public void inConsole4ThePageFollowsSwapsAndARestartAndKeepsTheReadersPlace() throws Exception {
        try (Embedded framework = framework(onTheClassPath(CONSOLE_4))) {
            framework.install(Cli.LIBRARY);
            framework.start();
            framework.revision();
            String plugin = awaitPlugin(framework);
            assertOnlyReadsBehindTheLogin(plugin);
            assertTheConsolesAddressIsThePages(plugin);

            browser.visit(plugin + "/page.htm#element/library.Book%23isbn");
            browser.await("details[open]", "must match");
            browser.evaluate("document.querySelector('main').scrollTop = 120");
            Bundle rule = framework.install(Path.of("examples/isbn-rule/target/isbn-rule.jar"));
            rule.start();
            browser.await("#verdict", "invalid \u00b7 1 error");
            assertThat(place()).isEqualTo("library.Book#isbn 120");

            bundle(framework, "metamodel.core").stop();
            browser.await("#verdict", "not connected");
            bundle(framework, "metamodel.core").start();
            framework.revision();
            browser.await("#verdict", "invalid \u00b7 1 error");
            assertThat(place()).isEqualTo("library.Book#isbn 120");

            browser.click("#revisions");
            rule.uninstall();
            browser.await("main details", "examples.isbn-rule uninstalled");
            browser.click("main summary");
            browser.await("main details", "- deficiency library.BookRepository#findByIsbn()");
            framework
                    .install(Path.of("examples/isbn-rule/target/isbn-rule.jar"))
                    .start();
            browser.await("main details", "examples.isbn-rule started");
            assertThat(browser.events("Runtime.exceptionThrown")).isEmpty();
            browser.visit("about:blank");
        }
    }

    @Test
    public void console5TakesThePluginWithoutAWarningWhicheverStartsFirst() throws Exception {
        PrintStream err = System.err;
        ByteArrayOutputStream log = new ByteArrayOutputStream();
        System.setErr(new PrintStream(log, true, UTF_8));
        Path console = CONSOLE_5.resolve("org.apache.felix.webconsole.jar");
        try (Embedded framework = framework(Io.files(CONSOLE_5, ".jar").stream().filter(jar -> !jar.equals(console)))) {
            framework.install(Cli.LIBRARY);
            framework.start();
            framework.revision();
            assertThat(servletsOf(framework)).containsExactly("javax.servlet.Servlet");
            framework.install(console).start();
            assertOnlyReadsBehindTheLogin(awaitPlugin(framework));

            bundle(framework, "metamodel.webconsole").stop();
            bundle(framework, "metamodel.webconsole").start();
            String plugin = awaitPlugin(framework);
            assertThat(log.toString(UTF_8))
                    .contains("bridge enabled")
                    .doesNotContainIgnoringCase("legacy webconsole plugin");
            assertThat(servletsOf(framework)).containsExactly("jakarta.servlet.Servlet");
            assertTheConsolesAddressIsThePages(plugin);
            browser.visit("about:blank");
        } finally {
            System.setErr(err);
        }
    }

    private static List<String> servletsOf(Embedded framework) throws Exception {
        return Stream.of(framework.context().getAllServiceReferences(null, "(felix.webconsole.label=metamodel)"))
                .flatMap(service -> Stream.of((String[]) service.getProperty("objectClass")))
                .toList();
    }

    /** Returns the first open fold, and how far the view is scrolled. */
    private static String place() throws IOException {
        return browser.inPage(
                        "document.querySelector('details[open]').dataset.element + ' ' + document.querySelector('main').scrollTop")
                .asText();
    }

    private static void assertOnlyReadsBehindTheLogin(String plugin) throws IOException {
        assertThat(status("GET", plugin + "/model.json", LOGIN)).isEqualTo(200);
        assertThat(status("GET", plugin + "/model.json", "")).isEqualTo(401);
        assertThat(status("POST", plugin + "/model.json", LOGIN)).isEqualTo(405);
    }

    private static void assertTheConsolesAddressIsThePages(String plugin) throws IOException {
        String isbn = "#element/library.Book%23isbn";
        browser.visit(plugin + "#element/library.Member");
        assertThat(browser.evaluate("frames[0].location.href").asText()).isEqualTo(plugin + "/page.htm");
        browser.await("h1", "Member");
        browser.click("#results a[title='library.Book']");
        browser.awaitAddress("#element/library.Book");
        browser.click("[data-element='library.Book#isbn'] summary");
        browser.awaitAddress(isbn);
        String place = place();

        browser.reload();
        browser.await("details[open]", "must match");
        assertThat(place()).isEqualTo(place);
        browser.evaluate("history.back()");
        browser.await("h1", "Member");
        browser.evaluate("history.forward()");
        browser.await("details[open]", "must match");

        browser.evaluate("document.querySelector(\"#navmenu a[href='#']\").click()");
        browser.awaitAddress(isbn);
        assertThat(place()).isEqualTo(place);
    }
}
