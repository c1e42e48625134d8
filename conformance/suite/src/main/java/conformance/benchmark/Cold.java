package conformance.benchmark;

import conformance.Io;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One whole process: how long it took, the most memory that it held, and what it printed. */
record Cold(double seconds, double peakMegabytes, String out) {
    /** Returns the run with the median time. Peak memory is read from {@code /proc}, and is 0 where there is none. */
    static Cold median(int runs, List<String> command) throws IOException, InterruptedException {
        List<Cold> all = new ArrayList<>();
        for (int i = 0; i < runs; i++) {
            all.add(once(command));
        }
        all.sort(Comparator.comparingDouble(Cold::seconds));
        return all.get(runs / 2);
    }

    private static Cold once(List<String> command) throws IOException, InterruptedException {
        Path out = Io.scratch().resolve("out");
        long start = System.nanoTime();
        Process process = new ProcessBuilder(command)
                .redirectOutput(out.toFile())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        double peak = 0;
        while (!process.waitFor(20, TimeUnit.MILLISECONDS)) {
            peak = Math.max(peak, highWaterMark(process));
        }
        return new Cold((System.nanoTime() - start) / 1e9, peak, Io.read(out));
    }

    private static double highWaterMark(Process process) {
        try {
            Matcher mark = Pattern.compile("VmHWM:\\s+(\\d+)")
                    .matcher(Files.readString(Path.of("/proc", String.valueOf(process.pid()), "status")));
            return mark.find() ? Long.parseLong(mark.group(1)) / 1024.0 : 0;
        } catch (IOException endedOrNoProc) {
            return 0;
        }
    }

    /** Returns the median of the numbers that follow the key in the output, leaving out the first as a warm-up if there are several. */
    double figure(String key) {
        List<Double> all = out.lines()
                .filter(line -> line.startsWith(key + "\t"))
                .map(line -> Double.parseDouble(line.substring(key.length() + 1)))
                .toList();
        if (all.isEmpty()) {
            throw new IllegalStateException("no " + key + " in: " + out);
        }
        List<Double> warm = all.stream().skip(all.size() > 1 ? 1 : 0).sorted().toList();
        return warm.get(warm.size() / 2);
    }
}
