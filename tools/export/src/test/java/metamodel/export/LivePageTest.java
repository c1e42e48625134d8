package metamodel.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.StringWriter;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import metamodel.api.Revision;
import org.junit.After;
import org.junit.Before;
import org.junit.Test;

/** The live page against a server on loopback that hangs and restarts. */
public class LivePageTest extends InBrowser {
    private static final Revision LIBRARY = Domains.library();

    private HttpServer server;
    private volatile Served served = new Served("first", LIBRARY);
    private volatile Hang hang = Hang.NEVER;

    private record Served(String id, Revision revision) {}

    private enum Hang {
        NEVER,
        BEFORE_ANSWERING,
        WITHIN_THE_MODEL
    }

    private void serveOn(int port) throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), port), 0);
        server.createContext("/", this::answer);
        server.start();
    }

    /** An exchange that is not closed leaves the browser waiting. */
    private void answer(HttpExchange exchange) throws IOException {
        Served now = served;
        if (hang == Hang.BEFORE_ANSWERING) {
            return;
        }
        String path = exchange.getRequestURI().getPath();
        StringWriter text = new StringWriter();
        switch (path) {
            case "/model.json" -> LivePage.writeModel(now.revision(), List.of(), text);
            case "/revision.txt" -> text.write(now.id());
            default -> LivePage.writePage(text);
        }
        byte[] body = text.toString().getBytes(UTF_8);
        exchange.sendResponseHeaders(200, body.length);
        if (hang == Hang.WITHIN_THE_MODEL && path.equals("/model.json")) {
            exchange.getResponseBody().write(body, 0, body.length / 2);
            exchange.getResponseBody().flush();
            return;
        }
        exchange.getResponseBody().write(body);
        exchange.close();
    }

    @Before
    public void visitAMember() throws IOException {
        serveOn(0);
        browser.visit("http://127.0.0.1:" + server.getAddress().getPort() + "/#element/library.Book%23isbn");
        browser.await("#verdict.valid", "valid");
    }

    @After
    public void stopTheServer() {
        server.stop(0);
    }

    @Test
    public void aServerThatDoesNotAnswerTakesTheVerdictAway() throws IOException {
        hang = Hang.BEFORE_ANSWERING;
        browser.await("#verdict.could-not-check", "not connected");
        hang = Hang.NEVER;
        browser.await("#verdict.valid", "valid");
    }

    @Test
    public void soDoesOneThatStopsHalfwayThroughTheModel() throws IOException {
        hang = Hang.WITHIN_THE_MODEL;
        served = new Served("second", LIBRARY);
        browser.await("#verdict.could-not-check", "not connected");
    }

    @Test
    public void theReadersPlaceOutlastsARestartInWhichTheTypeComesLate() throws IOException {
        browser.click("[data-element='library.Book#lend()'] summary");
        browser.awaitAddress("#element/library.Book%23lend()");
        browser.evaluate("document.querySelector('main').scrollTop = 333");
        int port = server.getAddress().getPort();
        server.stop(0);
        browser.await("#verdict", "not connected");

        served = new Served("without the library", Domains.withOrphan());
        serveOn(port);
        browser.await("h1", "No such type");
        served = new Served("with it", LIBRARY);
        browser.await("#verdict.valid", "valid");
        assertThat(ofEach("details[open]", "dataset.element"))
                .containsExactly("library.Book#isbn", "library.Book#lend()");
        assertThat(scrolling()).isEqualTo(333);
        assertThat(ofEach("#results [aria-selected]", "title")).containsExactly("library.Book");
    }
}
