package metamodel.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.util.Objects;

/** Writes the page: its style, its script, and the model as JSON that the script shows. */
final class Html {
    private Html() {}

    static void write(Selection selection, Writer out) throws IOException {
        String[] around = resource("page.html")
                .replace("/*style*/", resource("page.css"))
                .replace("/*script*/", resource("page.js"))
                .split("/\\*model\\*/", 2);
        out.write(around[0]);
        ModelJson.write(selection, false, out);
        out.write(around[1]);
    }

    private static String resource(String name) throws IOException {
        try (InputStream in = Objects.requireNonNull(Html.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), UTF_8);
        }
    }
}
