package conformance;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Records the facts of the named samples, or of all, from the real frameworks, and prints where ours differ. */
public final class Recorder {
    private Recorder() {}

    public static void main(String[] names) {
        try (Engine engine = new Engine()) {
            for (Sample sample : Sample.all()) {
                if (names.length == 0 || List.of(names).contains(sample.toString())) {
                    List<Path> inputs = sample.enhance(sample.inputs());
                    String configuration = "-Dconfig="
                            + sample.configuration().map(Path::toString).orElse("");
                    Io.write(
                            sample.recordedFacts(),
                            Processes.run(sample.peer().boot(inputs, configuration))
                                    .requireSuccess()
                                    .out());
                    if (sample.hasLayouts()) {
                        Io.write(
                                sample.recordedLayouts(),
                                Processes.run(sample.peer().boot(inputs, "-Dlayouts=true"))
                                        .requireSuccess()
                                        .out()
                                        .lines()
                                        .sorted(Comparator.comparing(line -> line.split("\t", 2)[0]))
                                        .collect(Collectors.joining("\n", "", "\n")));
                    }
                    Agreement agreement =
                            sample.compare(engine, inputs, sample.peer().classPath());
                    agreement.differences().forEach(System.out::println);
                    System.out.printf(
                            Locale.ROOT,
                            "%s: %d facts shared, %d differ, %.2f%% agree%n",
                            sample,
                            agreement.shared(),
                            agreement.differences().size(),
                            agreement.percent());
                }
            }
        }
    }
}
