package conformance.benchmark;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import conformance.Io;
import conformance.Processes;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.DoubleStream;

/** Runs {@code validate --watch} on a copy of a domain. Each edit mends one planted fault, or puts it back. */
final class WatchedFolder implements AutoCloseable {
    private static final Duration IDLE = Duration.ofSeconds(60);

    private final Process process;
    private final BufferedReader out;
    private final Path edited;
    private final byte[] faulty;
    private final byte[] mended;
    private final int faults;
    private boolean isMended;

    WatchedFolder(GeneratedDomain domain) throws IOException {
        Path folder = Io.scratch();
        Io.entries(domain.classes(), "").forEach((path, bytes) -> Io.write(folder.resolve(path), bytes));
        edited = folder.resolve(domain.faulty().first().replace('.', '/') + ".class");
        faulty = Io.bytes(edited);
        mended = new String(faulty, ISO_8859_1)
                .replace("hideRenamedAway", "showRenamedAway")
                .getBytes(ISO_8859_1);
        faults = domain.faulty().size();
        process = new ProcessBuilder("bin/metamodel", "validate", "--watch", folder.toString())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        out = process.inputReader(UTF_8);
    }

    /** Returns the median time in seconds from the write of the class to the summary line. */
    double timeEdits(int count) throws IOException {
        List<Double> times = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            isMended = !isMended;
            long start = System.nanoTime();
            Io.write(edited, isMended ? mended : faulty);
            awaitVerdict();
            times.add((System.nanoTime() - start) / 1e9);
        }
        return Table.median(times);
    }

    void awaitVerdict() throws IOException {
        String line = out.readLine();
        while (line != null && !line.matches("(valid|invalid|could not check)\\b.*")) {
            line = out.readLine();
        }
        if (line == null || !line.startsWith("invalid: " + (isMended ? faults - 1 : faults) + " deficiencies")) {
            throw new IllegalStateException("the watch gave a wrong verdict: " + line);
        }
    }

    double percentOfACoreWhenIdle() throws InterruptedException {
        Duration before = process.info().totalCpuDuration().orElseThrow();
        if (process.waitFor(IDLE.toSeconds(), TimeUnit.SECONDS)) {
            throw new IllegalStateException("the watch has ended");
        }
        return 100.0
                * process.info().totalCpuDuration().orElseThrow().minus(before).toMillis()
                / IDLE.toMillis();
    }

    /** The serial collector leaves some dead objects in place, except in every fourth full collection. */
    double retainedMegabytes() {
        return DoubleStream.generate(this::megabytesAfterACollection)
                .limit(4)
                .min()
                .orElseThrow();
    }

    /** The histogram collects the garbage first, and ends in the total of bytes. */
    private double megabytesAfterACollection() {
        String jcmd = Path.of(System.getProperty("java.home"), "bin", "jcmd").toString();
        String histogram = Processes.run(List.of(jcmd, String.valueOf(process.pid()), "GC.class_histogram"))
                .requireSuccess()
                .out()
                .strip();
        return Long.parseLong(histogram.substring(histogram.lastIndexOf(' ') + 1)) / 1048576.0;
    }

    @Override
    public void close() {
        process.destroy();
        process.onExit().join();
    }
}
