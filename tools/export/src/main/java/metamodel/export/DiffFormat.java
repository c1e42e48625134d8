package metamodel.export;

import java.io.IOException;
import java.io.Writer;
import java.util.Optional;

/**
 * The formats in which {@link Changes} are written.
 *
 * @since 1.2
 */
public enum DiffFormat {
    /** A line for each thing that was added ({@code +}), removed ({@code -}) or changed ({@code ~}); nothing if there is none. */
    TEXT,
    /** A comment for a pull request, with the breaking changes first. */
    MARKDOWN,
    /** JSON with a format version. */
    JSON;

    /** Writes the changes. */
    public void write(Changes changes, Writer out) throws IOException {
        switch (this) {
            case TEXT -> out.write(textOf(changes));
            case MARKDOWN -> Markdown.write(changes, out);
            case JSON -> writeJson(changes, out);
        }
        out.flush();
    }

    static String textOf(Changes changes) {
        StringBuilder text = new StringBuilder();
        for (Change change : changes.list()) {
            String subject = change.subject().isEmpty() ? "" : change.subject() + ": ";
            text.append(Text.escapeControls(change.sign().mark + " " + subject + change.sentence()))
                    .append('\n');
            if (change.breaks() != null) {
                text.append("    BREAKING: ")
                        .append(Text.escapeControls(change.breaks()))
                        .append('\n');
            }
        }
        return text.toString();
    }

    private static void writeJson(Changes changes, Writer out) throws IOException {
        try (Json json = new Json(out, true)) {
            json.field("formatVersion", Json.FORMAT_VERSION);
            json.field("breaking", changes.countBreaking());
            json.objects("changes", changes.list(), change -> {
                json.field("change", Text.of(change.sign()));
                json.field("element", change.subject());
                json.field("description", change.words());
                json.optional("breaks", Optional.ofNullable(change.breaks()));
                json.strings("alsoIn", change.alsoIn());
            });
        }
    }
}
