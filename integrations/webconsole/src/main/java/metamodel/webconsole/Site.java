package metamodel.webconsole;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import metamodel.export.LivePage;

/**
 * What the plugin serves, in terms of neither servlet API. It needs no authentication of its own, because only the Web
 * Console calls it, after the login.
 */
final class Site {
    private final History history;

    /**
     * Revision numbers start again when the runtime restarts. This id is sent with the number, so that the page notices
     * a restart too.
     */
    private final String run = UUID.randomUUID().toString();

    interface Body {
        void writeTo(Writer out) throws IOException;
    }

    /** The page, or a file that it fetches. */
    record Resource(String mediaType, Body body) {
        Map<String, String> headers() {
            return Map.of(
                    "Content-Type",
                    mediaType + ";charset=UTF-8",
                    "Cache-Control",
                    "no-store",
                    "X-Content-Type-Options",
                    "nosniff");
        }

        /**
         * Takes the response's stream, because the Web Console replaces each <code>${name}</code> in text that goes
         * through its writer.
         */
        void writeTo(OutputStream stream) throws IOException {
            Writer out = new OutputStreamWriter(stream, UTF_8);
            body.writeTo(out);
            out.flush();
        }
    }

    Site(History history) {
        this.history = history;
    }

    /**
     * The Web Console wraps a response in its own page unless the path has an extension other than {@code .html}. That
     * is why the page is called {@code page.htm}.
     */
    Optional<Resource> resourceAt(String path) {
        History.State state = history.state();
        return Optional.ofNullable(
                switch (path.substring(path.lastIndexOf('/') + 1)) {
                    case "page.htm" -> new Resource("text/html", LivePage::writePage);
                    case "model.json" ->
                        new Resource(
                                "application/json", out -> LivePage.writeModel(state.revision(), state.changes(), out));
                    case "revision.txt" ->
                        new Resource(
                                "text/plain",
                                out -> out.write(run + " " + state.revision().getNumber()));
                    default -> null;
                });
    }

    /** Returns what the console shows in its own page, for a path that is no resource. */
    static String frameAt(String path) {
        return "<iframe title=\"Metamodel\" data-shares-address style=\"width:100%;height:85vh;border:0\" src=\""
                + (path.endsWith("/") ? "" : "metamodel/") + "page.htm\"></iframe>";
    }
}
