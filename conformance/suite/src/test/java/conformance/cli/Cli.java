package conformance.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import conformance.Processes;
import conformance.Processes.Outcome;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;

/** Runs {@code bin/metamodel} as a user would. */
final class Cli {
    static final String LAUNCHER = Path.of("bin/metamodel").toAbsolutePath().toString();
    static final Path LIBRARY = example("library");
    static final Path NAMING_RULES = example("naming-rules");

    private Cli() {}

    private static Path example(String name) {
        return Path.of("examples", name, "target", name + ".jar").toAbsolutePath();
    }

    static ProcessBuilder command(Object... arguments) {
        return new ProcessBuilder(
                Stream.concat(Stream.of(LAUNCHER), Stream.of(arguments).map(Object::toString))
                        .toList());
    }

    static Outcome run(Object... arguments) {
        return Processes.run(command(arguments), "");
    }

    static void assertRefused(Outcome outcome, String... words) {
        assertThat(outcome.err())
                .hasLineCount(1)
                .startsWith("metamodel: ")
                .contains(words)
                .doesNotContain("Exception");
        assertThat(outcome.out()).isEmpty();
        assertThat(outcome.exitCode()).isEqualTo(2);
    }

    static Optional<Path> onPath(String program) {
        return Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
                .map(folder -> Path.of(folder).resolve(program))
                .filter(Files::isExecutable)
                .findFirst();
    }

    static JsonNode json(String text) {
        try {
            return new ObjectMapper().readTree(text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
