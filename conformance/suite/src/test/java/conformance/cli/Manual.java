package conformance.cli;

import static org.assertj.core.api.Assertions.assertThat;

import conformance.Io;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** The examples of the manual. */
final class Manual {
    private Manual() {}

    static List<String> blocks(String text, String language) {
        return Pattern.compile("(?s)```" + language + "\n(.*?)```")
                .matcher(text)
                .results()
                .map(found -> found.group(1))
                .toList();
    }

    /** Returns the first block in the language that follows a heading. */
    static String block(String page, String heading, String language) {
        String text = Io.read(Path.of("docs", page));
        assertThat(text).contains("# " + heading + "\n");
        return blocks(text.substring(text.indexOf("# " + heading + "\n")), language)
                .get(0);
    }
}
