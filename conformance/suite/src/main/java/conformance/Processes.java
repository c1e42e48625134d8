package conformance;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Runs other programs to their end. */
public final class Processes {
    /** How a program ended, what it printed, and how long it took. */
    public record Outcome(int exitCode, String out, String err, Duration elapsed) {
        public Outcome requireSuccess() {
            if (exitCode != 0) {
                throw new IllegalStateException("exit code " + exitCode + "\n" + err + out);
            }
            return this;
        }
    }

    private Processes() {}

    public static String java() {
        return Path.of(System.getProperty("java.home"), "bin", "java").toString();
    }

    public static Outcome run(List<String> command) {
        return run(new ProcessBuilder(command), "");
    }

    public static Outcome run(ProcessBuilder builder, String input) {
        Path folder = Io.scratch();
        Path out = folder.resolve("out");
        Path err = folder.resolve("err");
        builder.redirectInput(Io.write(folder.resolve("in"), input).toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        try {
            long start = System.nanoTime();
            Process process = builder.start();
            if (!process.waitFor(20, TimeUnit.MINUTES)) {
                process.destroyForcibly();
                throw new IllegalStateException("did not end: " + builder.command());
            }
            Duration elapsed = Duration.ofNanos(System.nanoTime() - start);
            return new Outcome(
                    process.exitValue(), new String(Io.bytes(out), UTF_8), new String(Io.bytes(err), UTF_8), elapsed);
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }
}
