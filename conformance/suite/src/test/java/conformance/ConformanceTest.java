package conformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.junit.runners.Parameterized;

/** Our facts differ from the recorded ones by exactly the listed differences, each of which the docs explain. */
@RunWith(Parameterized.class)
public class ConformanceTest {
    private static final Pattern HEADING = Pattern.compile("# (.+)");

    private static final String ALONE = "alone\t";

    private final Sample sample;

    public ConformanceTest(Sample sample) {
        this.sample = sample;
    }

    @Parameterized.Parameters(name = "{0}")
    public static List<Sample> samples() {
        return Sample.all();
    }

    private List<String> listed() {
        return Files.exists(sample.listedDifferences())
                ? Io.read(sample.listedDifferences())
                        .lines()
                        .filter(line -> !line.isEmpty())
                        .toList()
                : List.of();
    }

    @Test
    public void factsAgreeWithOrWithoutAClassPathAndEnhancement() {
        // A line that begins with "alone" is a difference only where there is no class path.
        List<String> expected = listed().stream()
                .filter(line -> !line.startsWith("#") && !line.startsWith(ALONE))
                .toList();
        List<String> alone = listed().stream()
                .filter(line -> !line.startsWith("#"))
                .map(line -> line.replace(ALONE, ""))
                .toList();
        List<Path> inputs = sample.inputs();
        Agreement agreement =
                sample.compare(Domains.ENGINE, inputs, sample.peer().classPath());

        assertThat(agreement.shared()).isGreaterThan(50);
        assertThat(agreement.differences()).containsExactlyInAnyOrderElementsOf(expected);
        assertThat(sample.compare(Domains.ENGINE, inputs, List.of()).differences())
                .as("without a class path")
                .containsExactlyInAnyOrderElementsOf(alone);
        assertThat(sample.compare(Domains.ENGINE, sample.enhance(inputs), List.of())
                        .differences())
                .as("enhanced")
                .containsExactlyInAnyOrderElementsOf(alone);
        if (sample.name().equals("secman")) {
            assertThat(agreement.percent()).isGreaterThan(99);
        }
    }

    @Test
    public void eachDifferenceStandsUnderAHeadingOfTheDocs() {
        String docs = Io.read(Path.of("docs/differences.md"));
        List<String> lines = listed();

        assertThat(lines.isEmpty() || lines.get(0).startsWith("# "))
                .as("the list begins with a heading")
                .isTrue();
        lines.stream()
                .map(HEADING::matcher)
                .filter(Matcher::matches)
                .forEach(heading -> assertThat(docs).contains("| " + heading.group(1) + " |"));
    }
}
