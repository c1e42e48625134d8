package metamodel.export;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import metamodel.api.spi.Names;

/** Writes changes as GitHub's and GitLab's Markdown. */
final class Markdown {
    private static final Pattern BACKTICKS = Pattern.compile("`+");

    /** A word that could be taken for markup, a link, an emoji, or a mention of a user or an issue. */
    private static final Pattern ACTIVE = Pattern.compile("[\\\\`*_~\\[\\]<>&@#$!|%^]|\\S[:./]\\S|^:");

    private Markdown() {}

    static void write(Changes changes, Writer out) throws IOException {
        if (changes.count() == 0) {
            out.write("### The model has not changed\n");
            return;
        }
        int breaking = changes.countBreaking();
        out.write("### " + Text.count(changes.count(), "change", "changes") + " to the model, "
                + (breaking == 0 ? "none" : breaking) + " breaking\n");
        writeList(
                "Breaking",
                changes.list().stream()
                        .filter(change -> change.breaks() != null)
                        .toList(),
                out);
        writeList(
                "Compatible",
                changes.list().stream()
                        .filter(change -> change.breaks() == null)
                        .toList(),
                out);
    }

    private static void writeList(String title, List<Change> changes, Writer out) throws IOException {
        out.write(changes.isEmpty() ? "" : "\n#### " + title + "\n\n");
        for (Change change : changes) {
            out.write(
                    "- " + (change.subject().isEmpty() ? "" : code(change.subject()) + ": ") + prose(change.sentence())
                            + (change.breaks() == null ? "" : ". **" + prose(Names.capitalize(change.breaks())) + ".**")
                            + "\n");
        }
    }

    /** A backslash would stop markup, but neither a link nor a mention. A code span stops all three. */
    private static String prose(String text) {
        return Stream.of(Text.escapeControls(text).split(" ", -1))
                .map(word -> word.equals("->") ? "\u2192" : ACTIVE.matcher(word).find() ? code(word) : word)
                .collect(Collectors.joining(" "));
    }

    private static String code(String text) {
        int longest = BACKTICKS
                .matcher(text)
                .results()
                .mapToInt(run -> run.end() - run.start())
                .max()
                .orElse(0);
        String fence = "`".repeat(longest + 1);
        String gap = longest == 0 ? "" : " ";
        return fence + gap + Text.escapeControls(text) + gap + fence;
    }
}
