package metamodel.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import java.util.zip.GZIPOutputStream;
import metamodel.api.spec.ObjectSpecification;

/** Writes the page: its style, its script, and the model as JSON that the script shows. */
final class Html {
    /** The files of the script. They share one scope, and only the last uses the others as it loads. */
    private static final List<String> SCRIPTS = List.of(
            "dom",
            "model",
            "names",
            "folds",
            "findings",
            "neighbours",
            "layout",
            "type",
            "views",
            "places",
            "navigation",
            "search",
            "list",
            "live",
            "start");

    /** A model with more members, about a megabyte of them, is compressed. A smaller one stays text to search. */
    private static final int MOST_PLAIN_MEMBERS = 2000;

    private Html() {}

    static void write(Selection selection, Writer out) throws IOException {
        String[] around = page().split("/\\*model\\*/", 2);
        out.write(around[0]);
        if (selection.types().stream()
                        .flatMap(ObjectSpecification::streamMembers)
                        .count()
                > MOST_PLAIN_MEMBERS) {
            writeCompressed(selection, out);
        } else {
            ModelJson.writeEmbedded(selection, out);
        }
        out.write(around[1]);
    }

    private static void writeCompressed(Selection selection, Writer out) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Writer zipped = new OutputStreamWriter(new GZIPOutputStream(bytes), UTF_8)) {
            ModelJson.writeEmbedded(selection, zipped);
        }
        try (Json json = new Json(out, false)) {
            json.field("gzip", Base64.getEncoder().encodeToString(bytes.toByteArray()));
        }
    }

    /** Writes the page without a model, which makes its script fetch the model from the server. */
    static void writeLive(Writer out) throws IOException {
        out.write(page().replace("/*model*/", "")
                .replace("default-src 'none';", "default-src 'none'; connect-src 'self';"));
    }

    private static String page() throws IOException {
        StringBuilder script = new StringBuilder();
        for (String name : SCRIPTS) {
            script.append('\n').append(resource(name + ".js"));
        }
        return resource("page.html").replace("/*style*/", resource("page.css")).replace("/*script*/", script);
    }

    private static String resource(String name) throws IOException {
        try (InputStream in = Objects.requireNonNull(Html.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), UTF_8);
        }
    }
}
