package conformance.benchmark;

import conformance.Io;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One whole process: how long it took, the most memory that it held, and what it printed.
 *
 * @param peakMegabytes read from {@code /proc}, and 0 where there is none
 */
record ProcessRun(double seconds, double peakMegabytes, String out) {
    private static final Pattern HIGH_WATER_MARK = Pattern.compile("VmHWM:\\s+(\\d+)");

    static ProcessRun of(List<String> command) throws IOException, InterruptedException {
        Path out = Io.scratch().resolve("out");
        long start = System.nanoTime();
        Process process = new ProcessBuilder(command)
                .redirectOutput(out.toFile())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        double peak = 0;
        while (!process.waitFor(50, TimeUnit.MILLISECONDS)) {
            peak = Math.max(peak, highWaterMark(process));
        }
        return new ProcessRun((System.nanoTime() - start) / 1e9, peak, Io.read(out));
    }

    private static double highWaterMark(Process process) {
        try {
            Matcher mark = HIGH_WATER_MARK.matcher(
                    Files.readString(Path.of("/proc", String.valueOf(process.pid()), "status")));
            return mark.find() ? Long.parseLong(mark.group(1)) / 1024.0 : 0;
        } catch (IOException endedOrNoProc) {
            return 0;
        }
    }

    /** Returns the median of the numbers that follow the key in the output. Of several, the first is a warm-up. */
    double figure(String key) {
        List<Double> all = out.lines()
                .filter(line -> line.startsWith(key + "\t"))
                .map(line -> Double.parseDouble(line.substring(key.length() + 1)))
                .toList();
        if (all.isEmpty()) {
            throw new IllegalStateException("no " + key + " in: " + out);
        }
        return Table.median(all.subList(all.size() > 1 ? 1 : 0, all.size()));
    }
}
