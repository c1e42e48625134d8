package conformance.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A process whose output a test waits for, piece by piece. */
final class Running implements AutoCloseable {
    private final Process process;
    private final BlockingQueue<String> lines = new LinkedBlockingQueue<>();

    Running(ProcessBuilder builder) throws IOException {
        process = builder.redirectErrorStream(true).start();
        Thread reader = new Thread(() -> {
            try {
                process.inputReader(UTF_8).lines().forEach(lines::add);
            } catch (UncheckedIOException closed) {
                lines.add(closed.toString());
            }
        });
        reader.setDaemon(true);
        reader.start();
    }

    void type(String text) throws IOException {
        process.getOutputStream().write(text.getBytes(UTF_8));
        process.getOutputStream().flush();
    }

    void endInput() throws IOException {
        process.getOutputStream().close();
    }

    /** Returns what was printed, up to the next line that contains a match. */
    String await(String pattern) throws InterruptedException {
        StringBuilder seen = new StringBuilder();
        while (true) {
            String line = lines.poll(60, TimeUnit.SECONDS);
            assertThat(line).as("waiting for '%s' after:%n%s", pattern, seen).isNotNull();
            seen.append(line).append('\n');
            if (Pattern.compile(pattern).matcher(line).find()) {
                return seen.toString();
            }
        }
    }

    @Override
    public void close() {
        List<ProcessHandle> all = Stream.concat(process.descendants(), Stream.of(process.toHandle()))
                .toList();
        all.forEach(ProcessHandle::destroy);
        process.onExit().orTimeout(60, TimeUnit.SECONDS).join();
    }
}
